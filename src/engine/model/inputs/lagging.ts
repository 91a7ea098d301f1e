export const LAGGING_MATERIALS = ['Timber', 'Steel plate', 'Precast', 'None'] as const;

export const PRESSURE_RULES = [
  'Caltrans',
  'PDH',
  'Perko',
  'Perko simplified',
  'Perko passive',
  'Trap door',
  'Half active',
  'Arched active',
  'Full pressure',
] as const;
export type PressureRule = (typeof PRESSURE_RULES)[number];

export const LAGGING_RULES = [...PRESSURE_RULES, 'FHWA table'] as const;
export type LaggingRule = (typeof LAGGING_RULES)[number];

export const SOIL_CLASSES = ['Competent', 'Difficult', 'Potentially dangerous'] as const;
export type SoilClass = (typeof SOIL_CLASSES)[number];

export const PANEL_BARS = ['#3', '#4', '#5', '#6', '#7', '#8'] as const;

/** Sizes are in inches and stresses in psi; the span is in feet. */
export interface LaggingInputs {
  lagging: (typeof LAGGING_MATERIALS)[number];
  laggingRule?: LaggingRule;
  /** From a soils report: a share of the piles' pressure (percent, or a fraction up to 1), a limit, or the pressure itself. psf. */
  laggingShare?: number;
  laggingLimit?: number;
  laggingPressure?: number;
  laggingByDepth?: 'Yes' | 'No';
  laggingThickness?: number;
  laggingSpan?: number;
  laggingBearing?: number;
  laggingDeflectionLimit?: number;
  laggingSoilClass?: SoilClass;
  laggingMidspanShare: number;
  laggingFinish: 'Rough' | 'Dressed';
  laggingFb: number;
  laggingFv: number;
  laggingFcPerp: number;
  laggingE: number;
  laggingDuration: number;
  laggingSizeFactor: number;
  laggingFlatUse: number;
  laggingRepetitive: number;
  laggingWet: 'Yes' | 'No';
  laggingIncised: 'Yes' | 'No';
  plateFb: number;
  panelFc: number;
  panelFy: number;
  panelCover: number;
  panelBar: (typeof PANEL_BARS)[number];
  panelBarSpacing?: number;
  panelLoadFactor: number;
}
