/** A wall on springs, which any pile can be tried in. */
import type { Section } from '../../members/sections';
import { type Loading, pileLoading } from '../../methods/equilibrium/loading';
import { collapseFactors } from '../../methods/springs/collapse';
import { breaksOf, layersAt, stageGround } from '../../methods/springs/faces';
import { WallMesh } from '../../methods/springs/mesh';
import { peakDeflection, peaksOf, type StagePeaks } from '../../methods/springs/peaks';
import { type Estimate, springModulus } from '../../methods/springs/soil';
import { solveStages, type StageState } from '../../methods/springs/solve';
import type { SpringStage, StageGround, SupportSpring } from '../../methods/springs/stage';
import { cosDeg } from '../../model/angles';
import { NoSolutionError } from '../../model/errors';
import { followMultiples } from '../../model/multiples';
import { formatQuantity } from '../../model/units';
import { pileCountOf, type Wall } from '../../model/wall';
import { forcesOf, isForce, refuseLoad } from '../../soil/applied-loads';
import type { Ground } from '../../soil/ground';
import type { LayerStrength } from '../../soil/layer-strength';
import type { Peak } from '../../statics/beam';
import type { Dug, History } from './histories';
import { type BuildStep, nameStep } from './sequence';
import type { Stressing } from './stressing';

/** One step of one history, for a pile of some width and length. */
export interface PlacedStep {
  history: History;
  step: BuildStep;
  stage: SpringStage;
  collapseFactor: number;
}

export interface SolvedStep extends PlacedStep, StagePeaks {
  state: StageState;
  /** Feet. */
  deflection: Peak;
}

/** A pile of some width and length in the ground. Nothing here depends on its stiffness. */
export interface PlacedPile {
  embedment: number;
  mesh: WallMesh;
  supports: readonly SupportSpring[];
  /** The steps of each history. */
  runs: readonly (readonly PlacedStep[])[];
  /** The step that is nearest to collapse. */
  weakest: PlacedStep;
}

/** Of equals, the first. */
export const greatestBy = <Item>(items: readonly Item[], of: (item: Item) => number): Item =>
  items.reduce((most, next) => (of(next) > of(most) ? next : most));

const collapses = ({ collapseFactor }: PlacedStep) => collapseFactor <= 1;

/** Such as "stage 3 (dig to 18 ft), without load 2". */
export const namePlaced = ({ step, history }: PlacedStep): string =>
  nameStep(step) + (history.difference ? `, ${history.difference}` : '');

/** The first step that cannot stand, of the histories that are the estimate or of those that are not. */
export function collapseOf({ runs }: PlacedPile, isCracked = false): PlacedStep | undefined {
  return runs
    .find((run) => !run[0]!.history.isCracked !== isCracked && run.some(collapses))
    ?.find(collapses);
}

export class SpringModel {
  private readonly loadings = new Map<number, Map<Ground, Loading>>();
  private readonly placed = new Map<string, PlacedPile>();

  constructor(
    readonly wall: Wall,
    readonly histories: readonly History[],
    readonly stressing: readonly Stressing[],
  ) {}

  loadingOf({ wall, ground }: Dug, pileWidth: number): Loading {
    const known = this.loadings.get(pileWidth) ?? new Map<Ground, Loading>();
    const loading =
      known.get(ground) ?? pileLoading(followMultiples(wall, pileWidth), ground, pileWidth);
    this.loadings.set(pileWidth, known.set(ground, loading));
    return loading;
  }

  private meshFor(pileWidth: number, tip: number): WallMesh {
    const { wall, histories } = this;
    const breaks = new Set<number>();
    for (const dug of histories[0]!.digs) {
      const { fault } = dug.ground;
      if (fault && tip > fault.depth) throw fault.error;
      for (const depth of breaksOf(dug.ground, this.loadingOf(dug, pileWidth))) breaks.add(depth);
    }
    const row = wall.loads.findIndex((load) => isForce(load) && load.from >= tip * (1 - 1e-6));
    if (row >= 0)
      throw refuseLoad(
        row,
        'From',
        'is below the tip of the pile, so the Force would be lost. Raise it',
      );
    const marks = [...wall.supports, ...forcesOf(wall.loads)].map(({ depth }) => depth);
    return new WallMesh(tip, wall.height, marks, [...breaks]);
  }

  place(pileWidth: number, embedment: number): PlacedPile {
    const key = `${pileWidth} ${embedment}`;
    const known = this.placed.get(key);
    if (known) return known;
    const mesh = this.meshFor(pileWidth, this.wall.height + embedment);
    const supports = this.stressing.map(({ lockOff, stiffness, share }, i) => ({
      point: mesh.marks.get(this.wall.supports[i]!.depth)!,
      stiffness: 12 * stiffness.value * share * cosDeg(this.wall.supports[i]!.angle),
      lockOff: lockOff.value * share,
    }));
    const runs = this.histories.map((history) => {
      let ground: StageGround;
      const stages = history.digs.map((dug, i, digs) => {
        if (dug.ground !== digs[i - 1]?.ground)
          ground = stageGround(
            dug.wall,
            dug.ground,
            this.loadingOf(dug, pileWidth),
            mesh,
            !history.isCracked,
          );
        return { ground, inPlace: dug.step.inPlace };
      });
      return collapseFactors(mesh.depths, stages, supports).map((collapseFactor, i) => ({
        history,
        step: history.digs[i]!.step,
        stage: stages[i]!,
        collapseFactor,
      }));
    });
    const weakest = greatestBy(runs.flat(), ({ collapseFactor }) => -collapseFactor);
    const pile = { embedment, mesh, supports, runs, weakest };
    // A search moves on from width to width, so only the latest are worth their memory.
    if (this.placed.size >= 8) this.placed.delete(this.placed.keys().next().value!);
    this.placed.set(key, pile);
    return pile;
  }

  /** lb·ft². */
  rigidityOf(section: Section): number {
    return (this.wall.steelModulus * section.Ix * pileCountOf(this.wall)) / 144;
  }

  private get slices() {
    const { retainedSlices, embedded } = this.histories[0]!.digs.at(-1)!.ground;
    return [...retainedSlices, ...embedded].map(({ slice }) => slice);
  }

  /** The layers that a pile reaches, from the top. */
  layersOf({ mesh }: PlacedPile): LayerStrength[] {
    return [
      ...new Set(this.slices.flatMap(({ top, strength }) => (top < mesh.tip ? strength : []))),
    ];
  }

  modulusOf(strength: LayerStrength, section: Section): Estimate {
    return springModulus(this.wall, strength, this.rigidityOf(section) / this.wall.spacing);
  }

  /** Throws where the wall as typed cannot stand. */
  refuseCollapse(pile: PlacedPile, remedy: string): void {
    const fallen = collapseOf(pile);
    if (!fallen) return;
    const embedment = formatQuantity(pile.embedment, 'length', this.wall.units);
    throw new NoSolutionError(
      `The wall collapses in ${namePlaced(fallen)}: with an embedment of ${embedment}, the soil gives ${Math.min(fallen.collapseFactor, 0.99).toFixed(2)} of the resistance that it needs. ${remedy}`,
    );
  }

  /** Every step of each history that is wanted and stands, with the spring moduli times a factor. */
  solve(
    pile: PlacedPile,
    section: Section,
    isWanted: (history: History) => boolean,
    factor = 1,
  ): SolvedStep[] {
    const { mesh, supports } = pile;
    const byLayer: number[] = [];
    for (const strength of this.layersOf(pile))
      byLayer[strength.index] = 1728 * factor * this.modulusOf(strength, section).value;
    const moduli = layersAt(mesh, this.slices).map((layer) => byLayer[layer] ?? 0);
    return pile.runs.flatMap((run) => {
      if (!isWanted(run[0]!.history) || run.some(collapses)) return [];
      const stages = run.map(({ stage }) => stage);
      return solveStages(mesh.depths, this.rigidityOf(section), moduli, stages, supports).map(
        (state, i) => ({
          ...run[i]!,
          ...peaksOf(mesh, stages[i]!, state, supports),
          state,
          deflection: peakDeflection(mesh, state),
        }),
      );
    });
  }
}

export const isEstimate = (history: History): boolean => !history.isCracked;

/** Inches: the greatest movement either way. */
export const deflectionOf = (steps: readonly SolvedStep[]): number =>
  12 * Math.max(...steps.map(({ deflection }) => Math.abs(deflection.value)));
