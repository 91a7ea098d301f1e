/** The section and the length of a pile on springs. */
import { embedmentFor } from '../../checks';
import type { LoadedPile } from '../../checks/limit-state';
import { deflectionChecks } from '../../checks/movement';
import type { Section } from '../../members/sections';
import { momentCapacityBound } from '../../members/steel/pile-checks';
import { verticalLoadOf } from '../../members/supports/vertical-load';
import { noEmbedment } from '../../methods/equilibrium/failures';
import type { Situation } from '../../methods/forces';
import { NoSolutionError, ShoringError } from '../../model/errors';
import type { LateralDemand, PileDemand } from '../../model/pile';
import { type Check, passes, ratioOf } from '../../model/report';
import { formatQuantity } from '../../model/units';
import { concretedHole } from '../../model/wall';
import { MAX_EMBEDMENT } from '../../soil/ground';
import { checkSteel, effectiveWidth, fittingSections } from '../widths/choose-section';
import { lightestAdequate, shortestPassing, type Tried } from './lightest';
import {
  deflectionOf,
  isEstimate,
  type PlacedPile,
  type SolvedStep,
  type SpringModel,
} from './model';
import { type Toes, toesOf } from './toes';

/** The least collapse factor. Limit equilibrium gives the safety; this keeps any stage off the brink. */
export const LEAST_COLLAPSE_FACTOR = 1.1;
/** Of the height: the nominal embedment of a supported pile. GEC 4 (1999), §5.5.3. */
const NOMINAL_EMBEDMENT = 0.2;
/** A pile may be lengthened by this factor to meet a deflection limit. More gains little. */
const MOST_FOR_DEFLECTION = 1.5;
const MOST_LENGTHENINGS = 12;

export interface SpringTrial extends Tried {
  pile: PlacedPile;
  /** Every step that is solved, and those of them that are the estimate. */
  steps: readonly SolvedStep[];
  estimate: readonly SolvedStep[];
  lateral: LateralDemand;
  loaded: LoadedPile;
  demand: PileDemand;
  steelChecks: Check[];
  deflectionChecks: Check[];
  /** What made it as long as it is. */
  governedBy: string;
}

export interface Choice {
  trial: SpringTrial;
  toes: Toes;
  /** Feet: the embedment that a typed one is checked against, or else the one built. */
  required: number;
  /** How many sections the limits allow. */
  choices: number;
}

interface Length {
  embedment: number;
  governedBy: string;
}

export function demandOver(steps: readonly SolvedStep[]): LateralDemand {
  const most = (key: keyof LateralDemand) => Math.max(...steps.map(({ demand }) => demand[key]));
  return {
    moment: most('moment'),
    exposedMoment: most('exposedMoment'),
    shear: most('shear'),
    unbracedLength: most('unbracedLength'),
  };
}

export const supportLoadsOver = (steps: readonly SolvedStep[]): number[] =>
  steps[0]!.state.supportLoads.map((_, i) =>
    Math.max(...steps.map(({ state }) => state.supportLoads[i]!)),
  );

const longer = (a: Length, b: Length) => (b.embedment > a.embedment ? b : a);

class Chooser {
  private readonly toes = new Map<number, Toes>();
  private readonly lengths = new Map<number, Length>();

  constructor(
    private readonly model: SpringModel,
    private readonly finished: Situation,
  ) {}

  toesAt(width: number): Toes {
    const toes = this.toes.get(width) ?? toesOf(this.model, width);
    this.toes.set(width, toes);
    return toes;
  }

  /** What limit equilibrium asks for. */
  balancedLength(width: number): Length {
    const { deepest } = this.toesAt(width);
    const embedment = Math.max(0, (deepest?.tip ?? 0) - this.model.wall.height);
    return { embedment, governedBy: `Stage ${deepest?.step.stage ?? 1}` };
  }

  /** The least length, from one given, with every stage clear of collapse; that one if there is none. */
  private clearOfCollapse(width: number, from: Length): Length {
    const { model, finished } = this;
    const { height } = model.wall;
    const isClear = (embedment: number) =>
      model.place(width, embedment).weakest.collapseFactor >= LEAST_COLLAPSE_FACTOR;
    if (isClear(from.embedment)) return from;
    const known = (finished.ground.fault?.depth ?? Infinity) - height;
    const limit = Math.min(known, MAX_EMBEDMENT, 3 * Math.max(height, from.embedment));
    for (let low = from.embedment; low * 1.25 <= limit; low *= 1.25) {
      if (isClear(low * 1.25))
        return { embedment: shortestPassing(low, low * 1.25, isClear), governedBy: 'Collapse' };
    }
    return from;
  }

  private safeLength(width: number, floor: Length): Length {
    const { wall } = this.model;
    if (wall.embedment !== undefined) return { ...floor, embedment: wall.embedment };
    const { failure } = this.toesAt(width);
    if (failure) throw new NoSolutionError(failure);
    const nominal = {
      embedment: (wall.supports.length > 0 ? NOMINAL_EMBEDMENT : 0.01) * wall.height,
      governedBy: 'Nominal embedment',
    };
    const least = [nominal, floor, this.lengths.get(width) ?? floor].reduce(
      longer,
      this.balancedLength(width),
    );
    const length = this.clearOfCollapse(width, least);
    this.lengths.set(width, length);
    return length;
  }

  trialAt(section: Section, { embedment, governedBy }: Length): SpringTrial {
    const { model } = this;
    const { wall, ground } = this.finished;
    const pileWidth = effectiveWidth(wall, section);
    const pile = model.place(pileWidth, embedment);
    const needed = this.balancedLength(pileWidth).embedment;
    model.refuseCollapse(
      pile,
      needed > embedment
        ? `Limit equilibrium asks for ${formatQuantity(needed, 'length', wall.units)}.`
        : 'Check the depth and the Lock-off of each support, and the order of the stages.',
    );
    const steps = model.solve(pile, section, () => true);
    const estimate = steps.filter(({ history }) => isEstimate(history));
    const [lateral, supportLoads] = [demandOver(steps), supportLoadsOver(steps)];
    const vertical = verticalLoadOf(
      wall,
      supportLoads,
      steps.map(({ state }) => state.supportLoads),
    );
    const { demand, steelChecks } = checkSteel(wall, section, lateral, vertical);
    const checks = deflectionChecks(wall, () => deflectionOf(estimate));
    const loaded = {
      wall,
      ground,
      pileWidth,
      concretedHole: concretedHole(wall),
      supportLoads,
      vertical,
    };
    return {
      ...{
        section,
        pileWidth,
        pile,
        steps,
        estimate,
        lateral,
        loaded,
        demand,
        steelChecks,
        governedBy,
      },
      deflectionChecks: checks,
      deflectionRatio: Math.max(0, ...checks.map(ratioOf)),
      isAdequate: steelChecks.every(passes) && checks.every(passes),
    };
  }

  /** At its safe length, or at the longest allowed where only that meets the deflection limit. */
  attempt(section: Section, floor: Length): SpringTrial {
    const { wall, ground } = this.finished;
    const length = this.safeLength(effectiveWidth(wall, section), floor);
    const trial = this.trialAt(section, length);
    const known = (ground.fault?.depth ?? Infinity) - wall.height;
    const embedment = Math.min(MOST_FOR_DEFLECTION * length.embedment, known, MAX_EMBEDMENT);
    if (trial.deflectionRatio <= 1 || wall.embedment !== undefined || embedment <= length.embedment)
      return trial;
    if (this.model.place(trial.pileWidth, embedment).weakest.collapseFactor < LEAST_COLLAPSE_FACTOR)
      return trial;
    const long = this.trialAt(section, { embedment, governedBy: 'Deflection' });
    if (long.isAdequate) return long;
    return { ...trial, deflectionRatio: Math.min(trial.deflectionRatio, long.deflectionRatio) };
  }

  /** Takes back what a pile that was lengthened for its deflection does not need. */
  private trimmed(trial: SpringTrial, floor: Length): SpringTrial {
    const { section, pileWidth, pile, governedBy } = trial;
    if (governedBy !== 'Deflection') return trial;
    let shortest = trial;
    shortestPassing(this.safeLength(pileWidth, floor).embedment, pile.embedment, (embedment) => {
      if (this.model.place(pileWidth, embedment).weakest.collapseFactor < LEAST_COLLAPSE_FACTOR)
        return false;
      const shorter = this.trialAt(section, { embedment, governedBy });
      if (shorter.isAdequate) shortest = shorter;
      return shorter.isAdequate;
    });
    return shortest;
  }

  /** The lightest that passes; or, when none does, the strongest that stands. */
  choose(sections: readonly Section[], floor: Length): SpringTrial {
    const { wall } = this.finished;
    if (sections.length === 1) return this.trimmed(this.attempt(sections[0]!, floor), floor);
    const widthOf = (section: Section) => effectiveWidth(wall, section);
    const fallen = new Map<number, ShoringError>();
    const attempt = (section: Section) => {
      try {
        return fallen.has(widthOf(section)) ? undefined : this.attempt(section, floor);
      } catch (error) {
        // A narrow pile can fail to stand, or reach a layer it may not, where a wide one does not.
        if (!(error instanceof ShoringError)) throw error;
        fallen.set(widthOf(section), error);
        return undefined;
      }
    };
    const steelRatio = (section: Section, { lateral, loaded }: SpringTrial) =>
      lateral.moment / momentCapacityBound(section, wall) > 3
        ? Infinity
        : Math.max(...checkSteel(wall, section, lateral, loaded.vertical).steelChecks.map(ratioOf));
    const found = lightestAdequate({ sections, widthOf, attempt, steelRatio });
    if (found) return this.trimmed(found, floor);
    for (const section of [...sections].sort((a, b) => b.Zx - a.Zx)) {
      const trial = attempt(section);
      if (trial) return this.trimmed(trial, floor);
    }
    throw fallen.get(Math.max(...fallen.keys()))!;
  }
}

/** @param finished What the limit states of the ground see. */
export function choosePile(model: SpringModel, finished: Situation): Choice {
  const { wall } = finished;
  const { sections, choices } = fittingSections(wall);
  const chooser = new Chooser(model, finished);
  let trial = chooser.choose(sections, {
    embedment: wall.leastEmbedment ?? 0,
    governedBy: 'Least embedment',
  });
  for (let lengthenings = 0; ; lengthenings++) {
    const { pileWidth, section, loaded, pile, isAdequate } = trial;
    const toes = chooser.toesAt(pileWidth);
    const from =
      wall.embedment === undefined
        ? { embedment: pile.embedment, governedBy: trial.governedBy }
        : chooser.balancedLength(pileWidth);
    const { embedment: required, governedBy = from.governedBy } = embedmentFor(
      loaded,
      from.embedment,
    );
    if (wall.embedment !== undefined || required <= pile.embedment)
      return { trial: { ...trial, governedBy }, toes, required, choices };
    if (lengthenings === MOST_LENGTHENINGS)
      throw noEmbedment('each length of toe draws a load that needs a longer one');
    // A longer pile has other forces, so it is made a little longer than these ask for.
    const floor = { embedment: required * (1 + 0.01 * (lengthenings + 1)), governedBy };
    trial = chooser.choose([section], floor);
    if (trial.isAdequate !== isAdequate && sections.length > 1)
      trial = chooser.choose(sections, floor);
  }
}
