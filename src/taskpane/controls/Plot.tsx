import { tokens } from '@fluentui/react-components';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { formatNumber } from '../../engine/model/units';

type Point = readonly [x: number, y: number];

export interface PlotSeries {
  /** Shown in a legend when there are several series. */
  name: string;
  /** A null breaks the line, as where there is no solution. */
  points: readonly (Point | null)[];
  dots?: boolean;
}

export interface PlotMark {
  x: number;
  y: number;
  text: string;
}

interface Props {
  /** What it shows, for a screen reader. */
  label: string;
  xTitle: string;
  yTitle: string;
  series: readonly PlotSeries[];
  marks?: readonly PlotMark[];
  /** For depth. */
  yDown?: boolean;
  height?: number;
}

const [WIDTH, LEFT, RIGHT, BOTTOM, LEGEND_ROW] = [296, 52, 14, 32, 14];
const INK = tokens.colorNeutralForeground2;
const PENS = [
  { stroke: tokens.colorBrandForeground1 },
  { stroke: tokens.colorPaletteDarkOrangeForeground1, strokeDasharray: '6 3' },
  { stroke: tokens.colorPaletteGreenForeground1, strokeDasharray: '2 3' },
  { stroke: tokens.colorPaletteBerryForeground1, strokeDasharray: '8 3 2 3' },
];

/** Keeps text legible where it crosses a line. */
export const HALO = {
  stroke: tokens.colorNeutralBackground1,
  strokeWidth: 3,
  strokeLinejoin: 'round',
  paintOrder: 'stroke',
} as const;

function axisOf(values: number[], range: [number, number]) {
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const pad = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return scaleLinear([low - pad, high + pad], range).nice(4);
}

/** Lines on x and y axes, told apart by dash as well as colour. */
export function Plot({ label, xTitle, yTitle, series, marks = [], yDown, height = 180 }: Props) {
  const legend = series.length > 1 ? series : [];
  const [top, bottom] = [10 + LEGEND_ROW * legend.length, height - BOTTOM];
  const all = [
    ...series.flatMap(({ points }) => points.filter((point) => point !== null)),
    ...marks.map(({ x, y }) => [x, y] as const),
  ];
  const x = axisOf(
    all.map((point) => point[0]),
    [LEFT, WIDTH - RIGHT],
  );
  const y = axisOf(
    all.map((point) => point[1]),
    yDown ? [top, bottom] : [bottom, top],
  );
  const path = line<Point | null>(
    (point) => x(point![0]),
    (point) => y(point![1]),
  ).defined((point) => point !== null);
  const penOf = (i: number) => ({ ...PENS[i % PENS.length]!, strokeWidth: 2, fill: 'none' });
  return (
    <svg viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={label} fontSize={10} fill={INK}>
      {x.ticks(4).map((tick) => (
        <g key={tick} transform={`translate(${x(tick)})`}>
          <line y1={top} y2={bottom} stroke={tokens.colorNeutralStroke2} />
          <text y={bottom + 13} textAnchor="middle">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      {y.ticks(4).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={LEFT} x2={WIDTH - RIGHT} stroke={tokens.colorNeutralStroke2} />
          <text x={LEFT - 4} y={3} textAnchor="end">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      <text x={(LEFT + WIDTH - RIGHT) / 2} y={height - 4} textAnchor="middle">
        {xTitle}
      </text>
      <text transform={`translate(9 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {yTitle}
      </text>
      {series.map(({ points, dots }, i) => (
        <g key={i}>
          <path d={path(points) ?? ''} {...penOf(i)} />
          {dots &&
            points.map(
              (point, k) =>
                point && (
                  <circle
                    key={k}
                    cx={x(point[0])}
                    cy={y(point[1])}
                    r={2.5}
                    fill={penOf(i).stroke}
                  />
                ),
            )}
        </g>
      ))}
      {legend.map(({ name }, i) => (
        <g key={i} transform={`translate(${LEFT} ${7 + LEGEND_ROW * i})`}>
          <line x2={22} {...penOf(i)} />
          <text x={28} y={3}>
            {name}
          </text>
        </g>
      ))}
      {marks.map((mark, i) => {
        const isLeft = x(mark.x) < (LEFT + WIDTH) / 2;
        return (
          <g
            key={i}
            transform={`translate(${x(mark.x)} ${y(mark.y)})`}
            fill={tokens.colorNeutralForeground1}
          >
            <circle r={3.5} />
            <text
              x={isLeft ? 6 : -6}
              y={y(mark.y) < top + 14 ? 13 : -6}
              textAnchor={isLeft ? 'start' : 'end'}
              {...HALO}
            >
              {mark.text}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
