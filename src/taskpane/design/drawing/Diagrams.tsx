import { tokens } from '@fluentui/react-components';
import { scaleLinear } from 'd3-scale';
import { useMemo } from 'react';
import type { Solution } from '../../../engine/design/result';
import type { ProfilePoint } from '../../../engine/model/pile';
import { type Dimension, fromEngine, unitOf } from '../../../engine/model/units';
import type { Wall } from '../../../engine/model/wall';
import { Notice, useCommonStyles } from '../../controls';
import { HALO } from '../../controls/Plot';
import { showNumber, showValue } from '../show';
import { FAINT, INK, pointsOf } from './pens';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [146, 176, 22, 6, 32, 8];
const POINTS = 161;
/** A peak on the other side is marked when it is at least this share of the greater one. */
const LESSER_PEAK = 0.1;

const QUANTITIES = [
  ['Net pressure', 'load', 'lineLoad'],
  ['Shear', 'shear', 'force'],
  ['Moment', 'moment', 'moment'],
  ['Deflection', 'deflection', 'size'],
] as const;

const UNSEEN_PEAKS = [
  ['Max moment', 'moment', 'moment', 'maxMoment'],
  ['Max shear', 'shear', 'force', 'maxShear'],
  ['Max deflection', 'deflection', 'size', 'maxDeflection'],
] as const;

interface Props {
  title: string;
  quantity: keyof ProfilePoint;
  dimension: Dimension;
  profile: readonly ProfilePoint[];
  wall: Wall;
}

function Diagram({
  title,
  quantity,
  dimension,
  profile,
  wall: { units, height, supports },
}: Props) {
  const byValue = [...profile].sort((a, b) => a[quantity] - b[quantity]);
  const [least, most] = [byValue[0]!, byValue[byValue.length - 1]!];
  const size = (point: ProfilePoint) => Math.abs(point[quantity]);
  const [peak, other] = size(most) >= size(least) ? [most, least] : [least, most];
  const hasOther = other[quantity] * peak[quantity] < 0 && size(other) > LESSER_PEAK * size(peak);
  const tip = profile[profile.length - 1]!.depth;
  // As on the section: pressure is drawn on the side that pushes, and the pile bends to the left.
  const x = scaleLinear(
    [Math.min(0, least[quantity]), Math.max(0, most[quantity])],
    quantity === 'deflection' ? [WIDTH - RIGHT, LEFT + 4] : [LEFT + 4, WIDTH - RIGHT],
  );
  const depthAxis = scaleLinear([0, fromEngine(tip, 'length', units)], [TOP, HEIGHT - BOTTOM]);
  const y = (depth: number) => depthAxis(fromEngine(depth, 'length', units));
  const curve = profile.map((point) => [x(point[quantity]), y(point.depth)] as const);
  const where = `at ${showValue(peak.depth, 'length', units)}`;
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${title}: peak ${showValue(peak[quantity], dimension, units)} ${where}`}
      fontSize={10}
      fill={INK}
    >
      <text y={11} fontSize={11}>
        <tspan fontWeight={600}>{title}</tspan>, {unitOf(dimension, units)}
      </text>
      <text y={23} fill={FAINT}>
        peak {where}
      </text>
      {depthAxis.ticks(4).map((tick) => (
        <g key={tick} transform={`translate(0 ${depthAxis(tick)})`}>
          <line x1={LEFT} x2={WIDTH - RIGHT} stroke={tokens.colorNeutralStroke3} />
          <text x={LEFT - 3} y={3.5} textAnchor="end" fill={FAINT}>
            {tick}
          </text>
        </g>
      ))}
      <polygon
        points={pointsOf([[x(0), y(0)], ...curve, [x(0), y(tip)]])}
        fill={tokens.colorBrandForeground1}
        fillOpacity={0.16}
        stroke={tokens.colorBrandForeground1}
        strokeWidth={1.25}
        strokeLinejoin="round"
      />
      <line
        x1={LEFT}
        x2={WIDTH - RIGHT}
        y1={y(height)}
        y2={y(height)}
        stroke={FAINT}
        strokeDasharray="4 3"
      />
      <line x1={x(0)} x2={x(0)} y1={y(0)} y2={y(tip)} stroke={INK} strokeWidth={1.5} />
      {supports.map(({ depth }) => (
        <path key={depth} d={`M${x(0)},${y(depth)}l-6,-3.5v7z`} />
      ))}
      {(hasOther ? [peak, other] : [peak]).map((point, i) => {
        const [px, py] = [x(point[quantity]), y(point.depth)];
        const isLeft = px < WIDTH / 2;
        return (
          <g key={i} transform={`translate(${px} ${py})`}>
            <circle r={2.5} />
            <text
              x={isLeft ? 4 : -4}
              y={py < TOP + 14 ? 12 : -5}
              textAnchor={isLeft ? 'start' : 'end'}
              fontWeight={i === 0 ? 600 : 400}
              {...HALO}
            >
              {showNumber(point[quantity], dimension, units).replace('-', '−')}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

export function Diagrams({ wall, solution }: { wall: Wall; solution: Solution }) {
  const common = useCommonStyles();
  const profile = useMemo(() => solution.profile(POINTS), [solution]);
  const { pile } = solution;
  const bases = Object.entries({
    'Force basis': pile.forceBasis,
    'Deflection basis': pile.deflectionBasis,
  }).flatMap(([label, basis]) => (basis ? [`${label}: ${basis}.`] : []));
  const unseen = UNSEEN_PEAKS.flatMap(([label, quantity, dimension, figure]) => {
    const reported = pile[figure];
    const drawn = Math.max(...profile.map((point) => Math.abs(point[quantity])));
    return reported > 1.01 * drawn
      ? [`${label} is ${showValue(reported, dimension, wall.units)}`]
      : [];
  });
  return (
    <>
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 4 }}>
        {QUANTITIES.map(([title, quantity, dimension]) => (
          <Diagram key={title} {...{ title, quantity, dimension, profile, wall }} />
        ))}
      </div>
      {(unseen.length > 0 || pile.diagramBasis) && (
        <Notice intent="info">
          These show the finished wall{pile.diagramBasis && `, ${pile.diagramBasis}`}.
          {unseen.length > 0 && ` Another stage or loading gives more: ${unseen.join('; ')}.`}
        </Notice>
      )}
      <p className={common.note}>
        One pile, by depth in {unitOf('length', wall.units)}. Dashed: the excavation, toward which
        pressure and deflection are positive. {bases.join(' ')}
      </p>
    </>
  );
}
