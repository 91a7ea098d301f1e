/** The greatest of each force over the situations of a wall, for one width of pile. */
import { type VerticalLoad, verticalLoadOf } from '../members/supports/vertical-load';
import { solveSituation } from '../methods';
import type { Forces, Situation } from '../methods/forces';
import { factorOf, isAashtoLrfd, type LoadCase } from '../model/design-code';
import { traitsOf } from '../model/methods';
import type { LateralDemand } from '../model/pile';
import { largestPeak, type Peak } from '../statics/beam';
import { workingShare } from './cases/code';
import { inSituation } from './situations';

export interface Solved {
  situation: Situation;
  forces: Forces;
}

/** The situation with the greatest of something; of equals, the first. */
export function governing(solved: readonly Solved[], of: (forces: Forces) => number): Solved {
  return solved.reduce((most, next) => (of(next.forces) > of(most.forces) ? next : most));
}

const greatest = (solved: readonly Solved[], of: (forces: Forces) => number) =>
  of(governing(solved, of).forces);

export function demandOf(solved: readonly Solved[]): LateralDemand {
  return {
    moment: greatest(solved, ({ demand }) => demand.moment),
    exposedMoment: greatest(solved, ({ demand }) => demand.exposedMoment),
    shear: greatest(solved, ({ demand }) => demand.shear),
    unbracedLength: greatest(solved, ({ demand }) => demand.unbracedLength),
  };
}

export const supportLoadsOf = (solved: readonly Solved[]): number[] =>
  solved[0]!.forces.supportLoads.map((_, i) =>
    greatest(solved, ({ supportLoads }) => supportLoads[i] ?? -Infinity),
  );

/** A tieback is locked off at the most that any stage asks of it under these loads, and keeps that. */
function heldLoads({ situation, forces }: Solved, all: readonly Solved[]): number[] {
  const alike = all.filter(
    ({ situation: other }) =>
      other.loadCase === situation.loadCase && String(other.absent) === String(situation.absent),
  );
  return forces.supportLoads.map((load, i) =>
    situation.wall.supports[i]!.type === 'Tieback'
      ? greatest(alike, ({ supportLoads }) => supportLoads[i] ?? -Infinity)
      : load,
  );
}

function solve(situation: Situation, pileWidth: number): Forces {
  const forces = solveSituation(situation, pileWidth);
  const { fixityShare, fixityDepth, supports } = situation.wall;
  if (!fixityShare || fixityDepth || supports.length > 0 || !situation.isFinished) return forces;
  const { excavation, tip } = forces.pile;
  const fixedAt = Math.min(tip, excavation + fixityShare * forces.theoreticalEmbedment);
  return { ...forces, restraint: { fixedAt } };
}

/** The situations of one load case. A wall with only one has no `loadCase`. */
export interface CaseForces {
  loadCase?: LoadCase;
  all: readonly Solved[];
  counted: readonly Solved[];
  demand: LateralDemand;
}

export class ForceEnvelope {
  /** The finished wall under all its loads is first. */
  readonly all: readonly Solved[];
  readonly finished: readonly Solved[];
  /** Those that the design forces are taken over. */
  readonly counted: readonly Solved[];
  /** The pile before its one support is in, where its method lists that apart. */
  readonly cantilever?: Forces;
  readonly demand: LateralDemand;
  readonly supportLoads: readonly number[];
  readonly vertical: VerticalLoad;
  readonly cases: readonly CaseForces[];
  /** Those of `counted` that the deflection is taken over. */
  readonly service: readonly Solved[];
  /** For what is checked by allowable stress. Without load factors, `supportLoads` and `vertical`. */
  readonly workingLoads: readonly number[];
  readonly workingVertical: VerticalLoad;
  private peakDeflection?: Peak;

  constructor(
    situations: readonly Situation[],
    readonly pileWidth: number,
  ) {
    this.all = situations.map((situation) => ({
      situation,
      forces: inSituation(situation, situation.ground.retained.height, () =>
        solve(situation, pileWidth),
      ),
    }));
    this.finished = this.all.filter(({ situation }) => situation.isFinished);
    const isApart = traitsOf(situations[0]!.wall).listsCantileverApart;
    this.counted = isApart ? this.finished : this.all;
    if (isApart) this.cantilever = this.all.find(({ situation }) => !situation.isFinished)?.forces;
    this.demand = demandOf(this.counted);
    this.supportLoads = supportLoadsOf(this.counted);
    const isIn = (loadCase?: LoadCase) => (each: Solved) => each.situation.loadCase === loadCase;
    this.cases = [...new Set(situations.map(({ loadCase }) => loadCase))].map((loadCase) => {
      const counted = this.counted.filter(isIn(loadCase));
      return { loadCase, all: this.all.filter(isIn(loadCase)), counted, demand: demandOf(counted) };
    });
    this.service = this.counted.filter(({ situation }) => situation.loadCase?.isService !== false);

    const { wall } = situations[0]!;
    const held = this.all.map((solved) => heldLoads(solved, this.all));
    this.vertical = this.workingVertical = verticalLoadOf(wall, this.supportLoads, held);
    this.workingLoads = this.supportLoads;
    if (!isAashtoLrfd(wall)) return;
    this.workingLoads = supportLoadsOf(this.service).map((load, i) =>
      Math.max(load, workingShare(wall) * this.supportLoads[i]!),
    );
    this.workingVertical = verticalLoadOf(wall, this.workingLoads, held);
    const deadFactor = factorOf(wall, 'deadLoadFactor');
    this.vertical = verticalLoadOf(wall, this.supportLoads, held, deadFactor);
  }

  /** EI times the greatest deflection, in lb·ft³. */
  get deflection(): Peak {
    return (this.peakDeflection ??= largestPeak(
      this.service.map(({ forces }) => forces.pile.elasticCurve(forces.restraint).peak),
    ));
  }
}
