/** Precast lagging with its bars toward the exposed face. Inches and psi, per foot of height. */
import { InputError } from '../../model/errors';
import type { Check, Report } from '../../model/report';
import type { Dimension } from '../../model/units';
import type { LaggingInputs } from '../../model/inputs/lagging';
import {
  flexuralStrength,
  minimumSteel,
  neutralAxis,
  requiredDepth,
  shearStrength,
  stiffThickness,
  tensionControlled,
  widestSpacing,
} from './panel-strength';
import {
  allPass,
  checkStep,
  momentOf,
  reactionOf,
  reportStep,
  shearOf,
  type Sized,
  type Strip,
} from './strip';

const ACI = 'ACI 318-19';
const THICKNESSES = [4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18];
const BAR_SPACINGS = [12, 10, 9, 8, 7, 6, 5, 4];

/** Nominal diameter and area, and the least cover of plant-cast concrete against earth. */
export const BARS = {
  '#3': { diameter: 0.375, area: 0.11, cover: 1.25 },
  '#4': { diameter: 0.5, area: 0.2, cover: 1.25 },
  '#5': { diameter: 0.625, area: 0.31, cover: 1.25 },
  '#6': { diameter: 0.75, area: 0.44, cover: 1.5 },
  '#7': { diameter: 0.875, area: 0.6, cover: 1.5 },
  '#8': { diameter: 1, area: 0.79, cover: 1.5 },
} as const;

interface Panel {
  thickness: number;
  spacing: number;
  steel: number;
  depth: number;
}

function check(
  name: string,
  demand: number,
  capacity: number,
  dimension: Dimension,
  clause: string,
): Check {
  return { name, demand, capacity, dimension, source: `${ACI} ${clause}` };
}

function panelOf(thickness: number, spacing: number, inputs: LaggingInputs): Panel {
  const { area, diameter } = BARS[inputs.panelBar];
  const depth = thickness - inputs.panelCover - diameter / 2;
  return { thickness, spacing, steel: (12 * area) / spacing, depth };
}

/** Room for the bar and its cover on both faces, and stiff enough for the span. */
function leastThickness({ span }: Strip, inputs: LaggingInputs): number {
  const covered = 2 * inputs.panelCover + BARS[inputs.panelBar].diameter;
  return Math.max(covered, stiffThickness(span, inputs));
}

/** The checks that the choice of thickness and bar spacing can change. */
function sectionChecks(panel: Panel, strip: Strip, inputs: LaggingInputs) {
  const { thickness, spacing, steel, depth } = panel;
  const factor = inputs.panelLoadFactor;
  const flexure = flexuralStrength(steel, depth, inputs);
  const shear = shearStrength(steel, depth, inputs);
  const axis = neutralAxis(steel, inputs) / depth;
  const widest = widestSpacing(thickness, inputs.panelCover, inputs);
  const gross = 12 * thickness;
  const leastPercent = (100 * minimumSteel(thickness, inputs)) / gross;
  return [
    check('Lagging bending', factor * momentOf(strip), flexure, 'momentPerLength', '22.3'),
    check('Lagging shear', factor * shearOf(strip), shear, 'lineLoad', 'Table 22.5.5.1(c)'),
    check('Panel minimum steel', leastPercent, (100 * steel) / gross, 'percent', '7.6.1.1'),
    check('Panel ductility', axis, tensionControlled(inputs), 'none', '7.3.3.1'),
    check('Panel crack control', spacing, widest, 'size', '7.7.2, Table 24.3.2'),
    check('Panel minimum thickness', leastThickness(strip, inputs), thickness, 'size', '7.3.1.1'),
  ] as const;
}

/** The thinnest panel that passes, with the widest spacing that does; or else the strongest. */
function choosePanel(strip: Strip, inputs: LaggingInputs): Panel {
  const { laggingThickness, panelBarSpacing } = inputs;
  const least = leastThickness(strip, inputs);
  const thicknesses = laggingThickness === undefined ? THICKNESSES : [laggingThickness];
  const spacings = panelBarSpacing === undefined ? BAR_SPACINGS : [panelBarSpacing];
  for (const thickness of thicknesses) {
    if (thickness < least - 1e-9 && laggingThickness === undefined) continue;
    for (const spacing of spacings) {
      const panel = panelOf(thickness, spacing, inputs);
      // No bar spacing mends a thickness that is too small.
      if (allPass(sectionChecks(panel, strip, inputs).slice(0, -1))) return panel;
    }
  }
  return panelOf(thicknesses[thicknesses.length - 1]!, spacings[spacings.length - 1]!, inputs);
}

function requireRoomForBars({ laggingThickness, panelCover, panelBar }: LaggingInputs): void {
  if (laggingThickness === undefined) return;
  if (laggingThickness > panelCover + BARS[panelBar].diameter) return;
  throw new InputError(
    `Lagging thickness leaves no room for a ${panelBar} bar behind the Panel cover; it must be more than the two together.`,
    { table: 'inputs', label: 'Lagging thickness' },
  );
}

export function sizePanels(strip: Strip, inputs: LaggingInputs): Sized {
  requireRoomForBars(inputs);
  const { panelFc, panelFy, panelCover, panelBar, panelLoadFactor: factor } = inputs;
  const panel = choosePanel(strip, inputs);
  const { thickness, spacing, steel, depth } = panel;
  const section = sectionChecks(panel, strip, inputs);
  const [bending, shear, leastSteel, ductility, cracking, leastSize] = section;
  const neededDepth = requiredDepth(steel, bending.demand, shear.demand, inputs);
  const required = Math.max(neededDepth + thickness - depth, leastSize.demand);

  const cover = check('Panel cover', BARS[panelBar].cover, panelCover, 'size', 'Table 20.5.1.3.3');
  const bearingStress = (factor * reactionOf(strip)) / (12 * strip.bearing);
  const bearing = check(
    'Lagging bearing',
    bearingStress,
    0.65 * 0.85 * panelFc,
    'stress',
    '22.8.3',
  );
  const overlap: Check = {
    name: 'Panel overlap',
    demand: panelCover + 1,
    capacity: strip.bearing,
    dimension: 'size',
    source: 'Ohio DOT soldier pile plan notes, Precast Concrete Lagging',
  };

  const detail = (report: Report) => {
    report.result('Panel bars', `${panelBar} at ${report.show(spacing, 'size')}`);
    reportStep(report, 'Panel effective depth', depth, 'size', () => ({
      symbol: 'd',
      equation: 't − cover − db/2',
      terms: {
        t: [thickness, 'size'],
        cover: [panelCover, 'size'],
        db: [BARS[panelBar].diameter, 'size'],
      },
      source: `${ACI} 2.2`,
    }));
    report.explain(() => {
      const [U, d, t, s, Ab, fc, fy, cc] = [
        [factor, 'none'],
        [depth, 'size'],
        [thickness, 'size'],
        [spacing, 'size'],
        [BARS[panelBar].area, 'sectionArea'],
        [panelFc, 'stress'],
        [panelFy, 'stress'],
        [panelCover, 'size'],
      ] as const;
      const M = [momentOf(strip), 'momentPerLength'] as const;
      const V = [shearOf(strip), 'lineLoad'] as const;
      const R = [reactionOf(strip), 'lineLoad'] as const;
      const lb = [strip.bearing, 'size'] as const;
      const l = [strip.span, 'length'] as const;
      const bars = { Ab, s, d, 'f′c': fc, fy };
      return [
        checkStep(bending, 'Mu', 'U·M, against 0.9·(Ab/s)·fy·(d − a/2)', { U, M, ...bars }),
        checkStep(shear, 'Vu', 'U·V, against 0.75·8·λs·ρ^⅓·√f′c·d (psi)', { U, V, ...bars }),
        checkStep(leastSteel, 'ρmin', 'by bar grade, against Ab/(s·t)', { Ab, s, t, fy }),
        checkStep(ductility, 'c/d', 'Ab·fy/(0.85·f′c·β1·s·d)', bars),
        checkStep(cracking, 's', 's, against the limit for t, cc and fs = ⅔·fy', { s, t, cc, fy }),
        checkStep(leastSize, 'tmin', 'max(2·cc + db, l/20·(0.4 + fy/100 ksi))', { cc, l, fy }),
        checkStep(cover, 'cmin', 'by bar size, against cc', { cc }),
        checkStep(bearing, 'fp', 'U·R/lb, against 0.65·0.85·f′c', { U, R, lb, 'f′c': fc }),
        checkStep(overlap, 'lmin', 'cc + 1 in, against lb', { cc, lb }),
      ];
    });
  };
  return {
    thickness,
    required,
    kind: 'precast panel',
    checks: [...section, cover, bearing, overlap],
    basis: () => ({
      equation:
        'max(dreq + cover + db/2, tmin), dreq being the least d that passes with these bars',
      terms: { dreq: [neededDepth, 'size'], tmin: [leastSize.demand, 'size'] },
      source: `${ACI} Chapter 7`,
    }),
    detail,
  };
}
