import { tokens } from '@fluentui/react-components';
import { scaleLinear } from 'd3-scale';
import type { LinePile, WallLine } from '../../engine/explore/line';
import { hasFailed } from '../../engine/explore/line/quantities';
import {
  formatNumber,
  formatQuantity,
  fromEngine,
  toEngine,
  unitOf,
} from '../../engine/model/units';
import { stationText } from '../../tables/explore/stations';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM, LEGEND_ROW] = [296, 190, 44, 282, 10, 158, 14];
const INK = tokens.colorNeutralForeground2;
const FAILED = tokens.colorPaletteRedForeground1;
const COLORS = [
  tokens.colorBrandForeground1,
  tokens.colorPaletteGreenForeground1,
  tokens.colorPaletteBerryForeground1,
  tokens.colorPaletteMarigoldForeground1,
  tokens.colorPaletteTealForeground2,
];
/** Pixels between piles at which each has room for its type's letter. */
const LETTER_ROOM = 8;

/** The wall's face, and each pile down to its tip in the colour of its type. */
export function Elevation({ line }: { line: WallLine }) {
  const { piles, stations, types, wall } = line;
  const user = (feet: number) => fromEngine(feet, 'length', wall.units);
  const tipOf = (pile: LinePile) =>
    pile.built ? pile.top - pile.built.type.length : pile.excavation;
  const [first, last] = [piles[0]!.station, piles.at(-1)!.station];
  const x = scaleLinear(
    [user(first - wall.spacing / 2), user(last + wall.spacing / 2)],
    [LEFT, RIGHT],
  );
  const lowest = piles.reduce((least, pile) => Math.min(least, tipOf(pile)), Infinity);
  const highest = piles.reduce((most, pile) => Math.max(most, pile.top), -Infinity);
  const y = scaleLinear([user(lowest), user(highest)], [BOTTOM - 10, TOP]);
  const at = (station: number, elevation: number) => `${x(user(station))},${y(user(elevation))}`;
  const sticks = (chosen: readonly LinePile[]) =>
    chosen
      .map((pile) => `M${at(pile.station, pile.top)}L${at(pile.station, tipOf(pile))}`)
      .join('');
  const pitch = (RIGHT - LEFT) / piles.length;
  const failed = piles.filter(hasFailed);
  const pens = [
    ...types.map((type, i) => ({
      name: `${type.name}: ${type.section.name}, ${formatQuantity(type.length, 'length', wall.units)}`,
      path: sticks(piles.filter((pile) => pile.built?.type === type)),
      pen: { stroke: COLORS[i % COLORS.length] },
    })),
    ...(failed.length > 0
      ? [{ name: 'Fails', path: sticks(failed), pen: { stroke: FAILED, strokeDasharray: '2 2' } }]
      : []),
  ];
  const face = [
    ...stations.map(({ station, top }) => at(station, top)),
    ...stations.map(({ station, excavation }) => at(station, excavation)).reverse(),
  ];
  const supports = piles.flatMap(({ station, top, built }) =>
    (built?.outcome.wall.supports ?? []).map(({ depth }) => `M${at(station, top - depth)}h0`),
  );
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT + LEGEND_ROW * Math.ceil(pens.length / 2)}`}
      role="img"
      aria-label={`Elevation of the wall, with ${piles.length} piles of ${types.length} types`}
      fontSize={10}
      fill={INK}
    >
      {y.ticks(5).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={LEFT} x2={RIGHT} stroke={tokens.colorNeutralStroke2} />
          <text x={LEFT - 4} y={3} textAnchor="end">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      {x.ticks(3).map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} ${BOTTOM})`}>
          <line y2={4} stroke={INK} />
          <text y={14} textAnchor="middle">
            {stationText(toEngine(tick, 'length', wall.units), wall.units).replace(/\.0+$/, '')}
          </text>
        </g>
      ))}
      <text x={(LEFT + RIGHT) / 2} y={BOTTOM + 27} textAnchor="middle">
        Station{supports.length > 0 && ' (dots are supports)'}
      </text>
      <text transform={`translate(9 ${(TOP + BOTTOM) / 2}) rotate(-90)`} textAnchor="middle">
        Elevation ({unitOf('length', wall.units)})
      </text>
      <polygon points={face.join(' ')} fill={tokens.colorNeutralBackground5} stroke={INK} />
      {pens.map(({ name, path, pen }, i) => (
        <g key={name}>
          <path d={path} strokeWidth={Math.min(2.5, Math.max(0.3, pitch / 2))} {...pen} />
          <g transform={`translate(${4 + (i % 2) * 148} ${HEIGHT + 6 + LEGEND_ROW * (i >> 1)})`}>
            <line x2={14} strokeWidth={2.5} {...pen} />
            <text x={18} y={3}>
              {name}
            </text>
          </g>
        </g>
      ))}
      <path
        d={supports.join('')}
        stroke={tokens.colorNeutralForeground1}
        strokeWidth={Math.min(5, Math.max(1.5, pitch))}
        strokeLinecap="round"
      />
      {pitch >= LETTER_ROOM &&
        piles.map((pile, i) => (
          <text
            key={i}
            x={x(user(pile.station))}
            y={y(user(tipOf(pile))) + 9}
            fontSize={8}
            textAnchor="middle"
          >
            {pile.built?.type.name}
          </text>
        ))}
    </svg>
  );
}
