import { Field, Select, tokens } from '@fluentui/react-components';
import { scaleLinear } from 'd3-scale';
import { useMemo, useState } from 'react';
import type { Solution, StageView } from '../../../engine/design/result';
import type { ProfilePoint } from '../../../engine/model/pile';
import { type Dimension, unitOf } from '../../../engine/model/units';
import type { Wall } from '../../../engine/model/wall';
import { Notice, useCommonStyles } from '../../controls';
import { HALO } from '../../controls/Plot';
import { showNumber, showValue } from '../show';
import { type Backdrop, depthScale, LEFT, Panel, RIGHT, TOP, WIDTH } from './Panel';
import { INK, pointsOf } from './pens';
import { FacePressures, StageSection } from './StagePanels';

const POINTS = 161;
/** A peak on the other side is marked when it is at least this share of the greater one. */
const LESSER_PEAK = 0.1;
const ENVELOPE = 'Envelope of all stages';

const QUANTITIES = [
  ['Net pressure', 'load', 'lineLoad'],
  ['Shear', 'shear', 'force'],
  ['Moment', 'moment', 'moment'],
  ['Deflection', 'deflection', 'size'],
] as const;

const DESIGN_PEAKS = [
  ['Max moment', 'moment', 'moment', 'maxMoment'],
  ['Max shear', 'shear', 'force', 'maxShear'],
  ['Max deflection', 'deflection', 'size', 'maxDeflection'],
] as const;

type Profile = readonly ProfilePoint[];

interface Props {
  title: string;
  quantity: keyof ProfilePoint;
  dimension: Dimension;
  /** Several are laid over each other, so that their outline is the envelope. */
  profiles: readonly Profile[];
  backdrop: Backdrop;
}

function Diagram({ title, quantity, dimension, profiles, backdrop }: Props) {
  const { units, supports } = backdrop;
  const byValue = profiles.flat().sort((a, b) => a[quantity] - b[quantity]);
  const [least, most] = [byValue[0]!, byValue[byValue.length - 1]!];
  const size = (point: ProfilePoint) => Math.abs(point[quantity]);
  const [peak, other] = size(most) >= size(least) ? [most, least] : [least, most];
  const hasOther = other[quantity] * peak[quantity] < 0 && size(other) > LESSER_PEAK * size(peak);

  // As on the section: pressure is drawn on the side that pushes, and the pile bends to the left.
  const x = scaleLinear(
    [Math.min(0, least[quantity]), Math.max(0, most[quantity])],
    quantity === 'deflection' ? [WIDTH - RIGHT, LEFT + 4] : [LEFT + 4, WIDTH - RIGHT],
  );
  const y = depthScale(backdrop);
  const where = `at ${showValue(peak.depth, 'length', units)}`;
  const label = `${title}: peak ${showValue(peak[quantity], dimension, units)} ${where}`;
  return (
    <Panel
      unit={unitOf(dimension, units)}
      caption={`peak ${where}`}
      {...{ title, label, backdrop }}
    >
      {profiles.map((profile, i) => (
        <polygon
          key={i}
          points={pointsOf([
            [x(0), y(0)],
            ...profile.map((point) => [x(point[quantity]), y(point.depth)] as const),
            [x(0), y(profile.at(-1)!.depth)],
          ])}
          fill={tokens.colorBrandForeground1}
          fillOpacity={0.16 / Math.sqrt(profiles.length)}
          stroke={tokens.colorBrandForeground1}
          strokeWidth={profiles.length > 1 ? 0.6 : 1.25}
          strokeLinejoin="round"
        />
      ))}
      <line x1={x(0)} x2={x(0)} y1={y(0)} y2={y(backdrop.tip)} stroke={INK} strokeWidth={1.5} />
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
    </Panel>
  );
}

type Drawn = StageView & { points: Profile };

/** A wall with one stage, or a method with none, has just its finished state. */
function stagesOf(wall: Wall, solution: Solution): Drawn[] {
  const views = solution.views?.() ?? [];
  const finished: StageView = {
    name: 'The finished wall',
    basis: solution.pile.diagramBasis,
    excavation: wall.height,
    supports: wall.supports,
    governs: true,
    profile: solution.profile,
  };
  const drawn = views.length > 1 || views[0]?.faces ? views : [finished];
  return drawn.map((view) => ({ ...view, points: view.profile(POINTS) }));
}

/** The design's figures that the stages on show do not reach, each with the stage that does. */
function unseenPeaks(
  wall: Wall,
  { pile }: Solution,
  stages: readonly Drawn[],
  shown: readonly Drawn[],
): string[] {
  return DESIGN_PEAKS.flatMap(([label, quantity, dimension, figure]) => {
    const reaches = ({ points }: Drawn) =>
      points.some((point) => 1.01 * Math.abs(point[quantity]) >= pile[figure]);
    if (shown.some(reaches)) return [];
    const stage = stages.find(reaches)?.name.replace(/^Stage (\d+).*/, 'in stage $1');
    return `${label} is ${showValue(pile[figure], dimension, wall.units)}, ${stage ?? 'under another loading or sharing of load'}.`;
  });
}

export function Diagrams({ wall, solution }: { wall: Wall; solution: Solution }) {
  const common = useCommonStyles();
  const stages = useMemo(() => stagesOf(wall, solution), [wall, solution]);
  // It is kept by name, so a change that moves the stages goes back to the one that governs.
  const [picked, pick] = useState<string>();
  const isEnvelope = picked === ENVELOPE && stages.length > 1;
  const stage =
    stages.find(({ name }) => name === picked) ??
    stages.find(({ governs }) => governs && !isEnvelope) ??
    stages.at(-1)!;
  const shown = isEnvelope ? stages : [stage];
  const backdrop: Backdrop = {
    units: wall.units,
    excavation: stage.excavation,
    supports: isEnvelope ? wall.supports : stage.supports,
    tip: Math.max(...stages.map(({ points }) => points.at(-1)!.depth)),
  };
  const faces = isEnvelope ? undefined : stage.faces?.();
  const { pile } = solution;
  const bases = Object.entries({
    'Force basis': pile.forceBasis,
    'Deflection basis': pile.deflectionBasis,
  }).flatMap(([label, basis]) => (basis ? [`${label}: ${basis}.`] : []));
  const notes = [
    ...(stage.basis && !isEnvelope ? [`These are drawn ${stage.basis}.`] : []),
    ...unseenPeaks(wall, solution, stages, shown),
  ];
  return (
    <>
      {stages.length > 1 && (
        <Field label="Stage" size="small" style={{ paddingBottom: 6 }}>
          <Select
            value={isEnvelope ? ENVELOPE : stage.name}
            onChange={(_, { value }) => pick(value)}
          >
            {stages.map(({ name, governs }) => (
              <option key={name} value={name}>
                {name}
                {governs && ' (governs the moment)'}
              </option>
            ))}
            <option>{ENVELOPE}</option>
          </Select>
        </Field>
      )}
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 4 }}>
        {(faces || (stages.length > 1 && !isEnvelope)) && (
          <StageSection backdrop={backdrop} width={faces ? WIDTH : 2 * WIDTH} />
        )}
        {faces && <FacePressures {...{ backdrop, faces }} />}
        {QUANTITIES.map(([title, quantity, dimension]) => (
          <Diagram
            key={title}
            profiles={shown.map(({ points }) => points)}
            {...{ title, quantity, dimension, backdrop }}
          />
        ))}
      </div>
      {notes.length > 0 && <Notice intent="info">{notes.join(' ')}</Notice>}
      <p className={common.note}>
        One pile, by depth in {unitOf('length', wall.units)}. Dashed: the excavation, toward which
        pressure and deflection are positive.{' '}
        {faces &&
          'The soil lies between its active limit, dotted, and its passive limit, in orange. '}
        {bases.join(' ')}
      </p>
    </>
  );
}
