/** The stages of a design by limit equilibrium, as diagrams. */
import { formatQuantity } from '../../model/units';
import { nameLoads } from '../absent-loads';
import { governing } from '../envelope';
import type { StageView } from '../result';
import type { Trial } from './choose-section';

/** Each stage under the set of loads that bends it most. */
export function viewsOf({ envelope, flexibility }: Trial): StageView[] {
  const { all, counted } = envelope;
  const governs = governing(counted, ({ demand }) => demand.moment).situation.stage;
  return Array.from({ length: all[0]!.situation.stage }, (_, i) => {
    const solved = all.filter(({ situation }) => situation.stage === i + 1);
    const { situation, forces } = governing(solved, ({ demand }) => demand.moment);
    const { wall, absent, isFinished, loadCase, nominal } = situation;
    const { pile, diagramBasis } = forces;
    // Deflection is never factored.
    const service = nominal
      ? (solved.find((each) => !each.situation.nominal)?.forces ?? forces)
      : forces;
    const cut = formatQuantity(pile.excavation, 'length', wall.units);
    return {
      name: `Stage ${i + 1}: ${isFinished ? 'finished' : `dig to ${cut}`}`,
      basis:
        [
          loadCase && `in ${loadCase.name}`,
          service !== forces && 'with the deflection unfactored',
          diagramBasis,
          absent.length > 0 && `without ${nameLoads(absent)}`,
        ]
          .filter(Boolean)
          .join(', ') || undefined,
      excavation: pile.excavation,
      supports: wall.supports,
      governs: i + 1 === governs,
      profile(count) {
        const curve = service.pile.elasticCurve(service.restraint);
        return pile.profile(count, (depth) => flexibility * curve.at(depth));
      },
    };
  });
}
