import { formatQuantity, type UnitSystem } from '../../../engine/model/units';
import type { Load, Wall } from '../../../engine/model/wall';
import { lateralEnd } from '../../../engine/soil/applied-loads';
import { coversGround } from '../../../engine/soil/surcharges';
import { FIELDS } from '../../../tables/fields';
import { dimensionOf } from '../../../tables/fields/field';
import { isOnWall } from '../../../tables/spills/wall-geometry';
import { HALO } from '../../controls/Plot';
import { blankLoadValue } from '../form/load-fields';
import { type Frame, TIER, TIERS, WALL_X, WIDTH } from './frame';
import { arrow, LOAD, type Point, pointsOf, spread } from './pens';

/** The width of the greatest lateral pressure. */
const PRESSURE_WIDTH = 24;
const FACE = WALL_X + 3;

interface Props {
  wall: Wall;
  frame: Frame;
}

const valueOf = (load: Load) => load.value || blankLoadValue(load.type);

function captionOf(load: Load, units: UnitSystem): string {
  if (load.type === 'Railroad') return `Cooper E${valueOf(load)}`;
  return `${load.type} ${formatQuantity(valueOf(load), dimensionOf(FIELDS.loads.value, load), units)}`;
}

function SurfaceLoad({ load, tier, wall, frame }: Props & { load: Load; tier: number }) {
  const xOf = (distance: number) => Math.min(WIDTH - 3, frame.x(distance));
  const isOffDrawing = frame.x(load.from) > WIDTH;
  const from = Math.max(FACE, xOf(load.type === 'Uniform' ? 0 : load.from));
  const runsOn = coversGround(load);
  const to = Math.max(from, xOf(runsOn ? Infinity : load.type === 'Strip' ? (load.to ?? 0) : 0));
  const bears = (x: number) =>
    !runsOn && load.depth !== 0 ? frame.y(load.depth) : frame.groundAt(x) - TIER * tier;
  const tail = (x: number): Point => [x, bears(x) - 9];
  const arrows = (to > from ? spread(from, to, 14) : [from]).map((x) =>
    arrow(tail(x), [x, to > from || load.depth !== 0 ? bears(x) : frame.groundAt(x)]),
  );
  const bends = frame.surface.map(([x]) => x).filter((x) => x > from && x < to);
  const isLeft = from < WIDTH - 90;
  const caption =
    captionOf(load, wall.units) +
    (isOffDrawing ? ` at ${formatQuantity(load.from, 'length', wall.units)}` : '');
  const above = Math.min(bears(from), bears(isLeft ? from + 80 : from));
  return (
    <g data-part="load">
      <path
        d={`${arrows.join('')}M${[from, ...bends, to].map(tail).join('L')}`}
        stroke={LOAD}
        fill="none"
        strokeWidth={to > from ? 1 : 1.75}
      />
      <text
        x={isLeft ? from : WIDTH - 2}
        y={Math.max(9, above - 12)}
        textAnchor={isLeft ? 'start' : 'end'}
        fill={LOAD}
        {...HALO}
      >
        {caption}
      </text>
    </g>
  );
}

const isByPoints = ({ type }: Load) => type === 'Profile' || type === 'Envelope';

/** Lateral loads as [depth, pressure] outlines. Consecutive Profile rows make one. */
function outlinesOf({ loads, height }: Wall): { load: Load; points: Point[] }[] {
  const outlines: { load: Load; points: Point[] }[] = [];
  loads.forEach((load, i) => {
    const [before, value] = [loads[i - 1], valueOf(load)];
    const last = outlines[outlines.length - 1];
    if (isByPoints(load) && before?.type === load.type && load.from >= before.from) {
      last!.points.push([load.from, value]);
      if (value > last!.load.value) last!.load = load;
    } else if (load.type === 'Seismic') {
      const [top, base] = [load.shape !== 'Triangle', load.shape !== 'Inverted triangle'];
      outlines.push({
        load,
        points: [
          [0, top ? value : 0],
          [height, base ? value : 0],
        ],
      });
    } else if (isByPoints(load) || load.type === 'Force') {
      outlines.push({ load, points: [[load.from, value]] });
    } else if (isOnWall(load)) {
      const [from, to] =
        load.type === 'Minimum'
          ? [0, height]
          : [load.from, lateralEnd(load) ?? Math.max(load.from, height)];
      outlines.push({
        load,
        points: [
          [from, value],
          [to, value],
        ],
      });
    }
  });
  return outlines;
}

/** Each load where it is applied. What it does below the excavation is in the pressure diagram. */
export function Loads({ wall, frame }: Props) {
  const surface = wall.loads.filter((load) => load.type && !isOnWall(load));
  const outlines = outlinesOf(wall);
  const greatest = Math.max(
    1,
    ...outlines.map(({ load }) => (load.type === 'Force' ? 0 : valueOf(load))),
  );
  const notDrawn = Math.max(0, surface.length - TIERS);
  return (
    <>
      {outlines.map(({ load, points }, i) => {
        const outline = points.map(([depth, value]): Point => [
          FACE + PRESSURE_WIDTH * (load.type === 'Force' ? 1 : value / greatest),
          frame.y(depth),
        ]);
        const [first, last] = [outline[0]!, outline[outline.length - 1]!];
        const tails =
          load.type !== 'Lateral' && load.type !== 'Minimum'
            ? outline
            : spread(first[1], last[1], 14).map((y): Point => [first[0], y]);
        const arrows = tails
          .filter(([x]) => x > FACE + 5)
          .map((tail) => arrow(tail, [FACE, tail[1]]));
        return (
          <g key={i} data-part="load">
            <polygon
              points={pointsOf([[FACE, first[1]], ...outline, [FACE, last[1]]])}
              fill={LOAD}
              fillOpacity={0.1}
              stroke={LOAD}
              strokeWidth={0.75}
            />
            <path d={arrows.join('')} stroke={LOAD} fill="none" strokeWidth={0.75} />
            <text x={FACE + PRESSURE_WIDTH + 4} y={frame.y(0) + 12 + 11 * i} fill={LOAD}>
              {captionOf(load, wall.units)}
            </text>
          </g>
        );
      })}
      {surface.slice(0, TIERS).map((load, tier) => (
        <SurfaceLoad key={tier} {...{ load, tier, wall, frame }} />
      ))}
      {notDrawn > 0 && (
        <text y={10} fill={LOAD}>
          {notDrawn} more not drawn
        </text>
      )}
    </>
  );
}
