/** The frame that every diagram of a pile shares: a title, and depth down its side. */
import { tokens } from '@fluentui/react-components';
import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { StageView } from '../../../engine/design/result';
import { fromEngine, type UnitSystem } from '../../../engine/model/units';
import { FAINT, INK } from './pens';

export const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [146, 176, 22, 6, 32, 8];

/** What is drawn under every diagram of one stage. */
export interface Backdrop extends Pick<StageView, 'excavation' | 'supports'> {
  units: UnitSystem;
  /** The deepest tip of any stage, so that the scale stays as the stage changes. */
  tip: number;
}

export const depthScale = ({ tip }: Backdrop) => scaleLinear([0, tip], [TOP, HEIGHT - BOTTOM]);

interface Props {
  title: string;
  unit: string;
  caption: string;
  label: string;
  backdrop: Backdrop;
  width?: number;
  children: ReactNode;
}

export function Panel({ title, unit, caption, label, backdrop, width = WIDTH, children }: Props) {
  const { tip, units, excavation } = backdrop;
  const axis = scaleLinear([0, fromEngine(tip, 'length', units)], [TOP, HEIGHT - BOTTOM]);
  const cut = depthScale(backdrop)(excavation);
  return (
    <svg
      viewBox={`0 0 ${width} ${HEIGHT}`}
      role="img"
      aria-label={label}
      fontSize={10}
      fill={INK}
      style={width > WIDTH ? { gridColumn: '1 / -1' } : undefined}
    >
      <text y={11} fontSize={11}>
        <tspan fontWeight={600}>{title}</tspan>, {unit}
      </text>
      <text y={23} fill={FAINT}>
        {caption}
      </text>
      {axis.ticks(4).map((tick) => (
        <g key={tick} transform={`translate(0 ${axis(tick)})`}>
          <line x1={LEFT} x2={width - RIGHT} stroke={tokens.colorNeutralStroke3} />
          <text x={LEFT - 3} y={3.5} textAnchor="end" fill={FAINT}>
            {tick}
          </text>
        </g>
      ))}
      <line x1={LEFT} x2={width - RIGHT} y1={cut} y2={cut} stroke={FAINT} strokeDasharray="4 3" />
      {children}
    </svg>
  );
}
