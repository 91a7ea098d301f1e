/** Warns where a solution balances, but on less safety or more resistance than it seems to. */
import type { Report } from '../../model/report';
import { formatNumber } from '../../model/units';
import { concretedHole, type Wall } from '../../model/wall';
import { isGiven } from '../../soil/fluid-pressures';
import type { Ground } from '../../soil/ground';
import { intensityAt } from '../../statics/diagram';
import type { Equilibrium } from './procedure';

/** Below this, a factor on the resistance is no substitute for the usual increase in depth. */
const LOW_FACTOR = 1.2;
/** Clay flows round a pile at 9·c on its width (Broms, 1964; Matlock, 1970). */
const CLAY_FLOW = 9;
/** The greatest passive width over pile width in Caltrans Table 10-1: in any soil, and in clay. */
const [WIDEST, WIDEST_IN_CLAY] = [3, 2];
/** Kp/Ka at about φ = 20°. Below it, the active pressure is over a quarter of the passive. */
const WEAK_SOIL = 4;
const ROUNDING = 1 + 1e-9;

function warnAboutSafety(wall: Wall, ground: Ground, solved: Equilibrium, report: Report): void {
  const reached = ground.embedded.filter(({ slice }) => slice.top < solved.pile.tip);
  const onPassive = wall.momentFactor * wall.kpFactor;
  const combined = onPassive * wall.cohesionFactor;
  const passiveTop = solved.loading.excavation + solved.loading.ignoredDepth;
  const ultimate = reached.filter(
    ({ slice }) => slice.bottom > passiveTop && !slice.strength.isAllowable,
  );
  if (
    reached.some(({ slice }) => slice.strength.isAllowable) &&
    onPassive * (wall.embedmentFactor ?? 1) > 1
  ) {
    report.advise(
      'The passive pressure is an allowable one, so the factor that is typed on it or on the embedment adds to its safety.',
    );
  }
  if (solved.embedmentFactor === 1 && ultimate.length > 0) {
    if (combined === 1) {
      report.warn('The embedment has no factor of safety: every factor is 1.');
    } else if (onPassive === 1 && ultimate.some(({ slice }) => !slice.strength.isClay)) {
      report.warn(
        'The Cohesion factor is the only safety on the embedment, and it does not act on frictional resistance.',
      );
    } else if (combined < LOW_FACTOR && wall.embedmentFactor === undefined) {
      report.warn(
        `A factor of only ${combined.toFixed(2)} on the resistance has replaced the usual increase in embedment. Raise it, or give an Embedment factor too.`,
      );
    }
  }
  if (solved.theoreticalEmbedment > 3 * wall.height && solved.theoreticalEmbedment > 20) {
    report.warn(
      'The embedment is over three times the height: the soil barely resists, and a small change in it moves the tip far.',
    );
  }
}

function warnAboutResistance(wall: Wall, ground: Ground, solved: Equilibrium, report: Report) {
  const { loading, procedure, pile } = solved;
  const { pileWidth, widths } = loading;
  if ((wall.passiveWidth ?? 0) > WIDEST * pileWidth * ROUNDING) {
    report.warn(
      `The Passive width is over ${WIDEST} times the pile's width (${report.show(pileWidth, 'length')}), the most that Caltrans Table 10-1 allows. Check it, or give the Pile width.`,
    );
  }
  const active = loading.below[0]!.diagram;
  ground.embedded.forEach(({ slice, ka, kp }, i) => {
    const { isClay, nominalCohesion, index, passiveTheory } = slice.strength;
    const base = Math.min(slice.bottom, pile.tip);
    if (base <= slice.top) return;
    const layer = `layer ${index + 1}`;
    if (procedure.granularOnly && active.length === 0 && kp < WEAK_SOIL * ka) {
      report.warn(
        `Method ${wall.method} leaves out the active pressure below the excavation, which is large in the weak soil of ${layer}. Compare Method Conventional.`,
      );
    }
    if (!isClay) return;
    const net = -intensityAt([...loading.passive, ...active], base, 'above');
    const flow = CLAY_FLOW * nominalCohesion * pileWidth;
    if (net > flow * ROUNDING) {
      const typed = passiveTheory === 'Typed' ? 'its typed Kp and ' : '';
      report.warn(
        `The clay of ${layer} is credited with ${report.show(net, 'lineLoad')}, but flows round the pile at 9·c·b = ${report.show(flow, 'lineLoad')}. Check ${typed}the passive and active widths.`,
      );
    } else if (
      !loading.rules.widensInClay &&
      widths[i]!.passive > WIDEST_IN_CLAY * pileWidth * ROUNDING
    ) {
      report.warn(
        `The clay of ${layer} resists on more than ${WIDEST_IN_CLAY} pile widths, the most that Caltrans Table 10-1 allows. Give that layer its own Arching capability.`,
      );
    }
  });
}

/** Says how wide a typed passive pressure acts, where the wall leaves that to be chosen. */
function stateChosenWidth(wall: Wall, ground: Ground, solved: Equilibrium, report: Report): void {
  const { pileWidth, widths } = solved.loading;
  if ((wall.passiveWidth ?? wall.archingCapability) !== undefined) return;
  const i = ground.embedded.findIndex(
    ({ slice: { top, strength } }) =>
      top < solved.pile.tip &&
      strength.passiveTheory === 'Typed' &&
      wall.layers[strength.index]!.archingCapability === undefined,
  );
  if (i < 0 || pileWidth >= wall.spacing) return;
  const { passive } = widths[i]!;
  const { passiveFluid, index } = ground.embedded[i]!.slice.strength;
  const isFlange = !wall.pileWidth && concretedHole(wall) === undefined;
  const pile = isFlange ? 'flange' : "pile's width";
  const spread = `${report.show(passive, 'length')}, ${formatNumber(passive / pileWidth)} × the ${pile}`;
  report.result('Passive width basis', `Chosen: ${spread}`);
  if (!isGiven(passiveFluid)) return;
  const concrete = isFlange && wall.holeDiameter ? ', and Backfill if the hole is concreted' : '';
  const message = `The passive fluid pressure of layer ${index + 1} is spread over ${spread}. Give the Arching capability that the report allows${concrete}.`;
  if (passive > pileWidth * ROUNDING) report.warn(message);
  else report.advise(message);
}

export function warnAboutSolution(
  wall: Wall,
  ground: Ground,
  solved: Equilibrium,
  report: Report,
): void {
  warnAboutSafety(wall, ground, solved, report);
  warnAboutResistance(wall, ground, solved, report);
  stateChosenWidth(wall, ground, solved, report);
}
