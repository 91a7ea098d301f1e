import { tokens } from '@fluentui/react-components';
import { formatQuantity } from '../../../engine/model/units';
import type { Wall } from '../../../engine/model/wall';
import { type Member, pointAlong, reachOf, toGround } from '../../../tables/spills/wall-geometry';
import type { Outcome } from '../outcome';
import { type Frame, frameOf, HEIGHT, WALL_X, WIDTH } from './frame';
import { Ground, LayerCaptions } from './Ground';
import { Loads } from './Loads';
import { arrow, FAINT, INK, type Point, pointsOf, SOFT_HALO } from './pens';
import { SlipSurface } from './SlipSurface';

function Dimension({
  x,
  top,
  bottom,
  text,
}: {
  x: number;
  top: number;
  bottom: number;
  text: string;
}) {
  const middle = (top + bottom) / 2;
  return (
    <g>
      <path
        d={`${arrow([x, middle], [x, top])}${arrow([x, middle], [x, bottom])}M${x - 4},${top}h8M${x - 4},${bottom}h8`}
        stroke={FAINT}
        fill="none"
      />
      <text {...SOFT_HALO} x={x + 5} y={middle + 3.5}>
        {text}
      </text>
    </g>
  );
}

function SupportMember({
  member,
  number,
  wall,
  frame,
}: {
  member: Member;
  number: number;
  wall: Wall;
  frame: Frame;
}) {
  const { type, depth, angle, length, unbonded } = member;
  const along = (distance: number): Point => {
    const [behind, below] = pointAlong(member, distance);
    return [frame.x(behind), frame.y(below)];
  };
  const toPad = toGround(member, wall);
  const known = reachOf(member, wall);
  const end = along(known ?? wall.height / 2);
  const hasBond = type === 'Tieback' && length !== undefined && unbonded !== undefined;
  return (
    <g data-part="support" stroke={INK}>
      <polyline
        points={pointsOf([along(0), end])}
        strokeWidth={type === 'Tieback' ? 1.25 : 3}
        strokeDasharray={type === 'Tieback' && !known ? '4 3' : undefined}
      />
      {hasBond && (
        <polyline
          points={pointsOf([along(unbonded), end])}
          strokeWidth={5}
          strokeLinecap="round"
          stroke={FAINT}
        />
      )}
      {toPad !== undefined && (
        <path d="M0,-7v14" transform={`translate(${end}) rotate(${-angle})`} strokeWidth={4} />
      )}
      <rect x={WALL_X - 6} y={frame.y(depth) - 3} width={4} height={6} />
      <text
        x={WALL_X - 9}
        y={frame.y(depth) + (type === 'Tieback' ? 3.5 : -4)}
        textAnchor="end"
        stroke="none"
        fontWeight={600}
      >
        {number}
      </text>
    </g>
  );
}

/** The wall to scale. Without a result it has no tip, and the pile is dashed below the excavation. */
export function WallSection({ outcome: { wall, solution } }: { outcome: Outcome }) {
  const { height, units } = wall;
  const sheet = {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: 'img',
    fontSize: 10,
    fill: INK,
    style: {
      display: 'block',
      maxHeight: 340,
      margin: '0 auto',
      width: '100%',
      maxWidth: (340 * WIDTH) / HEIGHT,
    },
  };
  if (height === undefined) {
    const note = 'The section needs a height.';
    return (
      <svg {...sheet} aria-label={note}>
        <rect width={WIDTH} height={HEIGHT} fill={tokens.colorNeutralBackground2} />
        <text x={WIDTH / 2} y={HEIGHT / 2} textAnchor="middle" fontSize={12}>
          {note}
        </text>
      </svg>
    );
  }
  const frame = frameOf(wall, solution);
  const { y, design, theoretical } = frame;
  const length = (feet: number) => formatQuantity(feet, 'length', units);
  const tip = y(height + (design ?? 0));
  const embedded = design === undefined ? '' : `, embedded ${length(design)}`;
  const section = (solution?.pile.sectionName ?? '').slice(0, 18);
  const diameter = solution?.pile.holeDiameter ?? wall.holeDiameter;
  const hole = diameter && y(diameter / 12) - y(0);
  return (
    <svg {...sheet} aria-label={`Section of the wall: ${length(height)} high${embedded}`}>
      <Ground wall={wall} frame={frame} />
      {hole && (
        <rect
          x={WALL_X - hole / 2}
          y={y(height)}
          width={hole}
          height={tip - y(height)}
          fill={FAINT}
          opacity={0.45}
        />
      )}
      <Loads wall={wall} frame={frame} />
      {frame.members.map((member, i) => (
        <SupportMember key={i} number={i + 1} {...{ member, wall, frame }} />
      ))}
      {solution?.stability?.critical && (
        <SlipSurface slip={solution.stability.critical} frame={frame} />
      )}
      <LayerCaptions wall={wall} frame={frame} />
      <line
        data-part="pile"
        x1={WALL_X}
        x2={WALL_X}
        y1={y(0)}
        y2={tip}
        stroke={INK}
        strokeWidth={4}
      />
      <text x={WALL_X - 5} y={y(0) - 5} textAnchor="end" fontWeight={600}>
        {section}
      </text>
      <Dimension x={8} top={y(0)} bottom={y(height)} text={`H ${length(height)}`} />
      {design === undefined ? (
        <path d={`M${WALL_X},${tip}v40`} stroke={FAINT} strokeWidth={4} strokeDasharray="4 4" />
      ) : (
        <>
          <Dimension x={8} top={y(height)} bottom={tip} text={`D ${length(design)}`} />
          <text x={WALL_X} y={tip + 11} textAnchor="middle">
            design tip
          </text>
        </>
      )}
      {theoretical !== undefined && theoretical !== design && (
        <g transform={`translate(${WALL_X} ${y(height + theoretical)})`}>
          <path d="M-12,0h24" stroke={INK} />
          <text {...SOFT_HALO} x={15} y={3.5}>
            theoretical {length(theoretical)}
          </text>
        </g>
      )}
    </svg>
  );
}
