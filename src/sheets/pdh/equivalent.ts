/** The original PDH G112 sheet as the full design that it is equivalent to. */
import {
  activeFluid,
  bankAngle,
  passiveFluid,
  type PdhInputs,
} from '../../engine/design/pdh-calculation';
import { isBlank } from '../../tables/cells';
import type { Design, Entries } from '../../tables/design';
import { PDH_KEYS } from '../../tables/fields/pdh';
import type { PdhDesign } from '.';
import { typedValue } from './section';

/** Blank for what cannot be worked out. */
const figure = (value: number) => (Number.isFinite(value) ? Number(value.toPrecision(8)) : null);

const given = (entries: Partial<Entries>) =>
  Object.fromEntries(Object.entries(entries).filter(([, cell]) => !isBlank(cell))) as Entries;

/** As on the sheet, a property that is the named section's own is blank. */
export function typedEntries(design: PdhDesign): Entries {
  const typed = PDH_KEYS.map((key) => [key, typedValue(design, key)]);
  return given({ ...Object.fromEntries(typed), section: design.section });
}

/** The sheet's own fluid pressures, where a full design would find others from the retained soil. */
function fluidPressures(inputs: PdhInputs, isSloped: boolean): Partial<Entries> {
  const { Gs, Af, GsPassive, AfPassive } = inputs;
  const isOneSoil = Gs === GsPassive && Af === AfPassive;
  return {
    'Active fluid pressure':
      isSloped && bankAngle(inputs) <= Af ? figure(activeFluid(inputs)) : null,
    'Passive fluid pressure': isOneSoil ? null : figure(passiveFluid(inputs)),
  };
}

/** The same wall under Method PDH, with the same embedment, moment and deflection. */
export function equivalentOf(typed: Entries, read: PdhInputs, title: Design['title']): Design {
  const slope = Number.isNaN(read.S) ? typed.S : figure(bankAngle(read)) || null;
  return {
    title,
    inputs: given({
      Units: 'US',
      Method: 'PDH',
      Height: typed.H,
      Spacing: typed.B,
      'Back slope': slope,
      'Embedment factor': typed.Fd,
      Section: typed.section,
      'Pile width': typed.Bf && (figure(read.Bf / 12) ?? typed.Bf),
      Zx: typed.Zx,
      Ix: typed.Ix,
      'Yield stress': typed.Fy,
      'Steel safety factor': typed.Sf,
      'Steel modulus': typed.Es,
      'Deflection limit': typed.Dmax,
      'Lagging Fb': typed.Fw,
    }),
    layers: [
      given({ 'Unit weight': typed.Gs, Phi: typed.Af, ...fluidPressures(read, slope !== null) }),
    ],
    loads: read.Ge === 0 ? [] : [given({ Type: 'Lateral', Value: typed.Ge })],
  };
}
