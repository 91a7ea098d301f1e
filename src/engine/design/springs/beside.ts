/** The movement on springs of a wall that another method designs. */
import type { BuiltPile } from '../../checks/limit-state';
import { deflectionChecks } from '../../checks/movement';
import type { Section } from '../../members/sections';
import { hasOwnSection, withSection } from '../../members/steel/candidates';
import type { Situation } from '../../methods/forces';
import { ShoringError } from '../../model/errors';
import { traitsOf } from '../../model/methods';
import { PartReport } from '../../model/part-report';
import type { ProfilePoint } from '../../model/pile';
import { type Check, passes, ratioOf, Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import type { SizedPile, Sizer } from '../sized-pile';
import { effectiveWidth, seatedSections } from '../widths/choose-section';
import {
  DEFLECTION_BASIS,
  describeDeflection,
  describeSprings,
  movedPile,
  movementOf,
} from './describe-movement';
import { historiesOf, type History } from './histories';
import { lightestAdequate, type Tried } from './lightest';
import { deflectionOf, isEstimate, type PlacedPile, type SolvedStep, SpringModel } from './model';
import { stressingOf } from './stressing';
import { deflectionCurve } from './views';

interface Moved extends Tried {
  sized: SizedPile;
  model: SpringModel;
  pile: PlacedPile;
  estimate: readonly SolvedStep[];
  checks: Check[];
}

function moveOnSprings(wall: Wall, histories: readonly History[], sized: SizedPile): Moved {
  const { section, built } = sized;
  const { pileWidth, embedment, ground, supportLoads } = built;
  const model = new SpringModel(
    wall,
    histories,
    stressingOf(wall, ground, supportLoads, 'its design load'),
  );
  const pile = model.place(pileWidth, embedment);
  model.refuseCollapse(
    pile,
    `So it has no movement on springs, though Method ${wall.method} gives that length. Give a longer Embedment.`,
  );
  const estimate = model.solve(pile, section, isEstimate);
  const checks = deflectionChecks(wall, () => deflectionOf(estimate));
  const steel = new Report(wall.units);
  sized.describeSteel(steel);
  return {
    ...{ sized, section, pileWidth, model, pile, estimate, checks },
    deflectionRatio: Math.max(0, ...checks.map(ratioOf)),
    isAdequate: steel.isOk && checks.every(passes),
  };
}

function describeLockOffs({ model }: Moved, loads: readonly number[], report: Report): void {
  model.stressing.forEach(({ lockOff, share }, i) => {
    if (!model.wall.supports[i]!.lockOff || loads[i]! <= 0) return;
    const source = `Method ${model.wall.method} sizes nothing for more than its design load`;
    new PartReport(report, `Support ${i + 1}`).check(
      {
        name: 'lock-off',
        demand: lockOff.value,
        capacity: loads[i]! / share,
        dimension: 'force',
        source,
        isFit: true,
      },
      () => ({ symbol: 'P', equation: 'P, against the design load' }),
    );
  });
}

/** The pile of a sizer, or a stiffer one where the springs' deflection is over its limit. */
function choose(
  size: Sizer,
  situations: readonly Situation[],
): { moved: Moved; isHopeless?: boolean } {
  const { wall } = situations[0]!;
  const histories = historiesOf(
    situations.filter(({ loadCase }) => loadCase === situations[0]!.loadCase),
  ).filter(isEstimate);
  const hasOwnLimit = traitsOf(wall).sizing === 'shaft';
  const attempt = (change: (wall: Wall) => Wall) => {
    const limited = (each: Wall) => (hasOwnLimit ? each : { ...each, deflectionLimit: undefined });
    const changed = situations.map((each) => ({ ...each, wall: limited(change(each.wall)) }));
    return moveOnSprings(wall, histories, size(changed));
  };
  const first = attempt((each) => each);
  if (first.checks.every(passes) || hasOwnSection(wall)) return { moved: first };
  const found = lightestAdequate({
    sections: seatedSections(wall).filter(({ weight }) => weight >= first.section.weight),
    widthOf: (section) => (hasOwnLimit ? first.pileWidth : effectiveWidth(wall, section)),
    attempt(section: Section) {
      try {
        return attempt((each) => withSection(each, section));
      } catch (error) {
        if (error instanceof ShoringError) return undefined;
        throw error;
      }
    },
  });
  return { moved: found ?? first, isHopeless: !found };
}

export const withSpringMovement =
  (size: Sizer): Sizer =>
  (situations) => {
    const { wall } = situations[0]!;
    const { moved: chosen, isHopeless } = choose(size, situations);
    const { sized, model, section, pile, estimate, checks } = chosen;
    const moved = movedPile(model, section, pile, estimate);
    const deflection = deflectionOf(estimate);
    // A shaft's own deflection, on p-y curves, is part of its method and keeps its label and its check.
    const keepsOwn = traitsOf(wall).sizing === 'shaft';
    const label = keepsOwn ? 'Deflection on springs' : 'Max deflection';
    const asTyped = estimate.slice(0, model.histories[0]!.digs.length);
    const moving = (points: ProfilePoint[], step = asTyped.at(-1)!) => {
      const at = deflectionCurve(pile.mesh, step);
      return points.map((point) => ({ ...point, deflection: at(point.depth) }));
    };
    const shown: Partial<SizedPile> = {
      figures: { ...sized.figures, maxDeflection: deflection, deflectionBasis: DEFLECTION_BASIS },
      profile: (count) => moving(sized.profile(count)),
      views: () =>
        (sized.views?.() ?? []).map((view) => {
          const solved = asTyped.find(
            ({ step }) =>
              step.excavation === view.excavation &&
              step.inPlace.filter(Boolean).length === view.supports.length,
          );
          return { ...view, profile: (count) => moving(view.profile(count), solved) };
        }),
    };
    const movement = movementOf(moved);
    const withMovement = (built: BuiltPile): BuiltPile => ({
      ...built,
      wall: { ...built.wall, deflectionLimit: wall.deflectionLimit },
      deflection,
      movement,
      deflectionChecks: keepsOwn
        ? [...built.deflectionChecks, ...checks.map((check) => ({ ...check, name: label }))]
        : checks,
    });
    return {
      ...sized,
      ...(!keepsOwn && shown),
      built: withMovement(sized.built),
      cases: sized.cases?.map(({ name, built }) => ({ name, built: withMovement(built) })),
      describeForces(report) {
        sized.describeForces(report);
        describeSprings(moved, report);
        describeLockOffs(chosen, sized.built.supportLoads, report);
        describeDeflection(moved, label, report);
        if (!keepsOwn) report.result('Deflection basis', DEFLECTION_BASIS);
        if (isHopeless)
          report.fail('no section meets the Deflection limit at the embedment of this method');
      },
    };
  };
