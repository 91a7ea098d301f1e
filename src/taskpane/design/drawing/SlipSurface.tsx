import { tokens } from '@fluentui/react-components';
import type { CriticalSlip } from '../../../engine/checks/stability/analyse';
import { levelAt, pointOn, type Polyline } from '../../../engine/soil/stability/slope';
import { type Frame, HEIGHT, WIDTH } from './frame';
import { FAINT, INK, LOAD, pointsOf, SOFT_HALO, SOILS, WATER } from './pens';

const SLIP = tokens.colorPaletteBerryForeground1;
const MARGIN = 10;

/** Rounded down, so that a factor which fails never reads as the one required. */
export const showFactor = (factor: number) => (Math.floor(100 * factor + 1e-9) / 100).toFixed(2);

/** The critical surface over the wall's section, whose edges may cut it off. */
export function SlipSurface({ slip, frame }: { slip: CriticalSlip; frame: Frame }) {
  const points = slip.outline.map(({ x, y }) => [frame.x(x), frame.y(-y)] as const);
  return (
    <g data-part="slip">
      <polyline
        points={pointsOf(points)}
        fill="none"
        stroke={SLIP}
        strokeWidth={1.5}
        strokeDasharray="6 3"
      />
      <text
        {...SOFT_HALO}
        x={4}
        y={HEIGHT - 4}

        fill={SLIP}
        fontWeight={600}
      >
        slip FS {showFactor(slip.factor)}
      </text>
    </g>
  );
}

/** The whole of the sliding mass to scale, in its slices. */
export function SlipSection({ slip }: { slip: CriticalSlip }) {
  const { outline, of, slices } = slip;
  const { ground, soils, water, anchors, strips, tip } = of.slope;
  const ends = anchors.map((each) => pointOn(each, each.freeLength + each.bondLength));
  const shown = [...outline, ...ends];
  const [near, far] = [outline[0]!.x, Math.max(...shown.map(({ x }) => x))];
  const [left, right] = [near - 0.05 * (far - near), far + 0.05 * (far - near)];
  const within = (line: Polyline) => [
    { x: left, y: levelAt(line, left) },
    ...line.filter(({ x }) => x > left && x < right),
    { x: right, y: levelAt(line, right) },
  ];
  const surface = within(ground);
  const [top, base] = [
    Math.max(...surface.map(({ y }) => y)),
    Math.min(...[...shown, ...surface].map(({ y }) => y)),
  ];
  const scale = Math.min(WIDTH / (right - left), (HEIGHT - 2 * MARGIN) / (top - base));
  const [width, height] = [(right - left) * scale, (top - base) * scale + 2 * MARGIN];
  const path = (line: Polyline) =>
    pointsOf(line.map(({ x, y }) => [(x - left) * scale, MARGIN + (top - y) * scale]));
  const floor = base - MARGIN / scale;
  const under = (level: number) => [
    ...surface.map(({ x, y }) => ({ x, y: Math.min(y, level) })),
    { x: right, y: floor },
    { x: left, y: floor },
  ];
  const tops = soils.map((soil) => soil.top?.[0]!.y ?? top);
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`Critical slip surface, with a factor of ${showFactor(slip.factor)}`}
      fill="none"
      style={{ display: 'block', margin: '0 auto', width: '100%', maxWidth: 1.36 * width }}
    >
      <clipPath id="slip-ground">
        <polygon points={path(under(top))} />
      </clipPath>
      {tops.map((level, i) => (
        <rect
          key={i}
          y={MARGIN + (top - level) * scale}
          width={width}
          height={Math.max(0, level - Math.max(floor, tops[i + 1] ?? floor)) * scale}
          fill={SOILS[i % SOILS.length]}
          opacity={0.3}
          clipPath="url(#slip-ground)"
        />
      ))}
      {outline.slice(1, slices.length).map((point, i) => (
        <polyline
          key={i}
          points={path([point, { x: point.x, y: levelAt(ground, point.x) }])}
          stroke={FAINT}
          strokeWidth={0.4}
        />
      ))}
      {water && <polyline points={path(within(water))} stroke={WATER} strokeDasharray="4 3" />}
      <polyline points={path(surface)} stroke={INK} />
      {strips
        .filter((strip) => !slip.absent.includes(strip) && strip.from < right)
        .map(({ from, to }, i) => {
          const xs = [
            from,
            ...surface.map(({ x }) => x).filter((x) => x > from && x < to),
            Math.min(to, right),
          ];
          const line = xs.map((x) => ({ x, y: levelAt(ground, x) + 3 / scale }));
          return (
            <polyline key={i} points={path(line)} stroke={LOAD} strokeWidth={3} opacity={0.6} />
          );
        })}
      {anchors.map((anchor, i) => (
        <g key={i}>
          <polyline points={path([anchor.head, ends[i]!])} stroke={INK} />
          <polyline
            points={path([pointOn(anchor, anchor.freeLength), ends[i]!])}
            stroke={FAINT}
            strokeWidth={4}
          />
        </g>
      ))}
      <polyline points={path([{ x: 0, y: 0 }, tip])} stroke={INK} strokeWidth={3} />
      <polyline points={path(outline)} stroke={SLIP} strokeWidth={2} />
    </svg>
  );
}
