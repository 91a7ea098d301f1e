/** One stage in section, and the soil's push on each face of its pile. The cut is to the left. */
import { tokens } from '@fluentui/react-components';
import { scaleLinear } from 'd3-scale';
import type { FacePoint, FacePressure } from '../../../engine/design/result';
import { tanDeg } from '../../../engine/model/angles';
import { unitOf } from '../../../engine/model/units';
import { showNumber, showValue } from '../show';
import { type Backdrop, depthScale, LEFT, Panel, RIGHT, WIDTH } from './Panel';
import { FAINT, INK, LOAD, pointsOf, SOILS } from './pens';

/** The passive limit soon dwarfs the pressure, so it is cut off at this many times the greatest. */
const HEADROOM = 1.5;
const SUPPORT_REACH = 46;

export function StageSection({ backdrop, width }: { backdrop: Backdrop; width: number }) {
  const { excavation, supports, tip, units } = backdrop;
  const y = depthScale(backdrop);
  const [pile, right] = [(LEFT + width - RIGHT) / 2, width - RIGHT];
  const caption = `dug to ${showValue(excavation, 'length', units)}, ${supports.length || 'no'} support${supports.length === 1 ? '' : 's'}`;
  return (
    <Panel
      title="Stage"
      unit={unitOf('length', units)}
      label={`This stage: ${caption}`}
      {...{ caption, backdrop, width }}
    >
      <path
        d={`M${LEFT},${y(excavation)}H${pile}V${y(0)}H${right}V${y(tip) + 6}H${LEFT}z`}
        fill={SOILS[0]}
        fillOpacity={0.3}
      />
      {supports.map(({ depth, type, angle }) => {
        const run = Math.min(SUPPORT_REACH, (y(tip) - y(depth)) / tanDeg(angle));
        const isTieback = type === 'Tieback';
        return (
          <path
            key={depth}
            d={`M${pile},${y(depth)}l${isTieback ? run : -run},${run * tanDeg(angle)}`}
            stroke={INK}
            strokeWidth={isTieback ? 1.25 : 3}
          />
        );
      })}
      <line x1={pile} x2={pile} y1={y(0)} y2={y(tip)} stroke={INK} strokeWidth={3} />
    </Panel>
  );
}

export function FacePressures({
  backdrop,
  faces,
}: {
  backdrop: Backdrop;
  faces: readonly FacePoint[];
}) {
  const { units, excavation, tip } = backdrop;
  const y = depthScale(backdrop);
  const peak = Math.max(...faces.flatMap(({ behind, front }) => [behind.actual, front.actual]));
  const reach = HEADROOM * peak || 1;
  const x = scaleLinear([-reach, reach], [LEFT + 2, WIDTH - RIGHT]).clamp(true);
  const sides = [
    { side: 'behind', sign: 1, points: faces, top: 0 },
    {
      side: 'front',
      sign: -1,
      points: faces.filter(({ depth }) => depth > excavation),
      top: excavation,
    },
  ] as const;
  return (
    <Panel
      title="Soil"
      unit={unitOf('lineLoad', units)}
      caption={`each face; peak ${showNumber(peak, 'lineLoad', units)}`}
      label={`Soil pressure on each face, between its limits: peak ${showValue(peak, 'lineLoad', units)}`}
      backdrop={backdrop}
    >
      {sides.map(({ side, sign, points, top }) => {
        const curve = (of: keyof FacePressure) =>
          points.map((point) => [x(sign * point[side][of]), y(point.depth)] as const);
        const isSeen = (i: number) => (points[i]?.[side].passive ?? Infinity) < reach;
        const passive = curve('passive')
          .map((point, i) => `${i > 0 && (isSeen(i) || isSeen(i - 1)) ? 'L' : 'M'}${point}`)
          .join('');
        return (
          <g key={side} fill="none">
            <polygon
              points={pointsOf([[x(0), y(top)], ...curve('actual'), [x(0), y(tip)]])}
              fill={tokens.colorBrandForeground1}
              fillOpacity={0.16}
              stroke={tokens.colorBrandForeground1}
              strokeWidth={1.25}
            />
            <polyline points={pointsOf(curve('active'))} stroke={FAINT} strokeDasharray="1 2" />
            <path d={passive} stroke={LOAD} strokeDasharray="3 2" />
          </g>
        );
      })}
      <line x1={x(0)} x2={x(0)} y1={y(0)} y2={y(tip)} stroke={INK} strokeWidth={1.5} />
    </Panel>
  );
}
