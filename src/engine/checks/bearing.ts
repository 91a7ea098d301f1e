/** The vertical load of the supports against the ground below the excavation. */
import { InputError } from '../model/errors';
import { PartReport } from '../model/part-report';
import type { Report } from '../model/report';
import { gec4 } from '../model/sources';
import {
  allowableAxial,
  AXIAL_SAFETY,
  clayEndBearing,
  claySkinFriction,
  sandBeta,
  sandEndBearing,
  type ShaftPart,
} from '../soil/axial';
import { MAX_EMBEDMENT } from '../soil/ground';
import { stressAt } from '../soil/strata';
import { firstDescent } from '../statics/roots';
import type { LimitState, LoadedPile } from './limit-state';
import { deadLoadOf } from '../model/inputs/permanent';

interface Bearing {
  /** The least embedment, from the one given, that carries the load; that one if none does. */
  embedmentFrom(embedment: number): number;
  /** @param isRepeat The resistance has been reported already. */
  describe(embedment: number, report: Report, isRepeat: boolean): void;
}

/** @param axial Negative for uplift. */
function pileBearing(
  { wall, ground, pileWidth, concretedHole: hole }: LoadedPile,
  axial: number,
): Bearing {
  const { height, sptN } = wall;

  const diameter = hole === undefined ? pileWidth : hole / 12;
  const perimeter = Math.min(Math.PI * diameter, 2 * wall.spacing);
  const isUplift = axial < 0;
  const load = Math.abs(axial);
  // An allowable value is taken back to the ultimate one that the usual factor would give it from.
  const { allowableSkinFriction: skinAllowed, allowableEndBearing: tipAllowed } = wall;
  const typedFriction = (isClay: boolean) =>
    wall.skinFriction ??
    (skinAllowed && skinAllowed * AXIAL_SAFETY[isClay ? 'claySkin' : 'sandSkin']);
  const typedBearing = wall.endBearing ?? (tipAllowed && tipAllowed * AXIAL_SAFETY.tip);

  /** Undefined where a soil that the pile reaches lacks its data. */
  function resistanceAt(embedment: number) {
    const tip = height + embedment;
    const parts: ShaftPart[] = [];
    let endBearing: number | undefined;
    for (const { slice } of ground.embedded) {
      if (slice.top >= tip) break;
      const { isUndrained: isClay, nominalCohesion: strength } = slice.strength;
      const length = Math.min(slice.bottom, tip) - slice.top;
      const middle = slice.top + length / 2;
      // The mean of the two sides of the wall.
      const stress = (stressAt(slice, 'behind', middle) + stressAt(slice, 'inFront', middle)) / 2;
      const isFluid =
        !slice.strength.isWeighed ||
        (slice.top >= wall.waterBehind &&
          (slice.strength.activeFluid.submerged ?? slice.strength.passiveFluid.submerged) !==
            undefined);
      let friction: number | undefined;
      endBearing = undefined;
      if (hole !== undefined && isClay) {
        friction = claySkinFriction(strength, stress);
        endBearing = clayEndBearing(strength, embedment, diameter);
      } else if (hole !== undefined && sptN !== undefined) {
        friction = sandBeta(middle - height / 2, sptN) * stress;
        endBearing = sandEndBearing(sptN);
      }
      if (isFluid && friction !== undefined && typedFriction(isClay) === undefined) {
        throw new InputError(
          `Skin friction is blank, but it cannot be found from SPT N or Su in layer ${slice.strength.index + 1}, whose fluid pressures do not give the stress. Give it.`,
          { table: 'inputs', label: 'Skin friction' },
        );
      }
      friction = typedFriction(isClay) ?? friction ?? (typedBearing === undefined ? undefined : 0);
      if (friction === undefined) return undefined;
      parts.push({ length, friction, isClay });
    }
    const bearing = isUplift ? 0 : (typedBearing ?? endBearing ?? 0);
    const allowable = allowableAxial(parts, bearing, diameter, perimeter);
    const friction = parts.reduce((sum, part) => sum + part.friction * part.length, 0) / embedment;
    return allowable.total > 0 ? { ...allowable, bearing, friction } : undefined;
  }

  function embedmentFrom(embedment: number): number {
    const shortfall = (trial: number) => load - (resistanceAt(trial)?.total ?? 0);
    if (!resistanceAt(embedment) || shortfall(embedment) <= 0) return embedment;
    const limit = Math.min((ground.fault?.depth ?? Infinity) - height, MAX_EMBEDMENT);
    const bases = ground.embedded.map(({ slice }) => slice.bottom - height);
    const stations = [embedment, ...bases.filter((base) => base > embedment && base < limit)];
    const found = firstDescent(shortfall, stations, height / 4, limit);
    if (found === undefined) return embedment;
    // At the top of a stronger layer the resistance jumps; the tip goes one diameter into it.
    const isAtJump = Math.abs(shortfall(found)) > 1e-9 * load;
    return isAtJump ? found + diameter : found;
  }

  function describe(embedment: number, report: Report, isRepeat: boolean): void {
    const part = new PartReport(report);
    const name = isUplift ? 'Pile uplift' : 'Pile bearing';
    const resistance = resistanceAt(embedment);
    if (!resistance) {
      const needs = 'Skin friction, or SPT N for a pile concreted into its hole';
      part.unchecked(name, `The ground's hold on the pile's vertical load`, needs);
      return;
    }
    const { skin, tip, total, friction, bearing } = resistance;
    const source = gec4('§5.6 and Table 14');
    if (!isRepeat) {
      part.value('Allowable skin friction', skin, 'force', source, () => ({
        symbol: 'Qs',
        equation: skinAllowed
          ? 'fs·C·D, with fs allowable'
          : 'Σ fs·C·ΔD / FS, with FS 2 in sand and 2.5 in clay; fs is β·po or α·Su unless typed',
        terms: {
          fs: [skinAllowed ?? friction, 'pressure'],
          C: [perimeter, 'length'],
          D: [embedment, 'length'],
        },
      }));
      part.value('Allowable end bearing', tip, 'force', source, () => ({
        symbol: 'Qt',
        equation: tipAllowed ? 'qt·(π·b²/4), with qt allowable' : 'qt·(π·b²/4) / 2.5',
        terms: { qt: [bearing && (tipAllowed ?? bearing), 'pressure'], b: [diameter, 'length'] },
      }));
    }
    part.check({ name, demand: load, capacity: total, dimension: 'force', source }, () => ({
      symbol: 'Q',
      equation: isUplift
        ? 'ΣT·tan μ of the rakers, less that of the tiebacks and W, against Qs'
        : 'ΣT·tan μ + W, against Qs + Qt',
      terms: { W: [deadLoadOf(wall), 'force'], Qs: [skin, 'force'], Qt: [tip, 'force'] },
    }));
  }

  return { embedmentFrom, describe };
}

function bearingsOf(pile: LoadedPile): Bearing[] {
  const { down, up } = pile.vertical;
  return [down, -up].filter((load) => load !== 0).map((load) => pileBearing(pile, load));
}

export const verticalLoadOnGround: LimitState = {
  name: 'Vertical load',
  embedmentFrom: (embedment, pile) =>
    bearingsOf(pile).reduce((least, bearing) => bearing.embedmentFrom(least), embedment),
  answer(pile, report) {
    bearingsOf(pile).forEach((bearing, i) => bearing.describe(pile.embedment, report, i > 0));
  },
};
