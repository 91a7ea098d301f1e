import { PartReport } from '../../model/part-report';
import type { Ground } from '../../soil/ground';
import { stressAt } from '../../soil/strata';
import { Beam } from '../../statics/beam';
import { combine, intensityAt, ramp } from '../../statics/diagram';
import type { Solver } from '../forces';
import { firstClay, solveEquilibrium } from './limit-equilibrium';
import { pileLoading } from './loading';
import { describeOverturning, tipAgainstOverturning } from './tie-overturning';

const source = 'Caltrans Trenching and Shoring Manual, chapter 10, Figure 10-22';

/** Of the height: the foot of the cut, over which the soils at the excavation are averaged. */
const FOOT = 0.1;

/** psf. Each soil near the excavation counts by its thickness, so that a sliver does not set the load. */
function pressureAtCut({ retained: { height }, retainedSlices }: Ground): number {
  let total = 0;
  for (const { slice, pressure } of retainedSlices) {
    const thickness = slice.bottom - Math.max(slice.top, (1 - FOOT) * height);
    if (thickness <= 0) continue;
    total +=
      (thickness * intensityAt(pressure(0), slice.bottom, 'above')) /
      stressAt(slice, 'behind', slice.bottom);
  }
  return (total / (FOOT * height)) * stressAt(retainedSlices.at(-1)!.slice, 'behind', height);
}

/**
 * The load LM at the excavation carries on below it, against passive pressure on three pile widths,
 * so the net load is zero at y = LM / (3·d·Kp·γ/SF). Moments are about the toe Q, or the support.
 */
export const alternate: Solver = ({ wall, ground }, pileWidth) => {
  const { height } = ground.retained;
  const pressure = pressureAtCut(ground);
  const carried = wall.carriedLoad * wall.spacing * pressure;
  const loading = pileLoading(wall, ground, pileWidth, {
    capability: () => 3,
    activeBelow: [ramp(height, carried, 0)],
  });
  const solved = solveEquilibrium(wall, ground, loading, {
    toe: 'force',
    granularOnly: true,
    source,
  });
  const [support] = wall.supports;
  const zeroLoad = solved.pile.zeroLoadDepth();
  // The source allows this lighter load. The members take the one that closes equilibrium.
  const moment = new Beam(combine(solved.pile.loads)).momentAt(zeroLoad);
  const tie = support && { depth: support.depth, load: moment / (zeroLoad - support.depth) };
  const { tieOverturningFactor: factor } = wall;
  const least = height + solved.requiredEmbedment;
  const tip =
    tie && factor
      ? tipAgainstOverturning(
          loading,
          tie,
          factor,
          least,
          Math.min(loading.limit, firstClay(ground)?.top ?? Infinity),
        )
      : least;
  return {
    ...solved,
    requiredEmbedment: tip > least ? tip - height : solved.requiredEmbedment,
    describeToe(report, embedment) {
      solved.describeToe(report, embedment);
      report.result('Carried load', carried, 'lineLoad');
      report.result('Zero load depth', zeroLoad, 'length');
      report.explain(() => ({
        name: 'Carried load',
        symbol: 'LM',
        equation: 'r·S·pa, with pa at the excavation',
        terms: {
          r: [wall.carriedLoad, 'none'],
          S: [wall.spacing, 'length'],
          pa: [pressure, 'pressure'],
        },
        value: carried,
        dimension: 'lineLoad',
        source,
      }));
      if (!tie) return;
      const { load } = tie;
      report.result('Support load by moments about O', load, 'force');
      report.explain(() => ({
        name: 'Support load by moments about O',
        symbol: 'To',
        equation: 'Mo / (zo − a)',
        terms: { Mo: [moment, 'moment'], zo: [zeroLoad, 'length'], a: [tie.depth, 'length'] },
        value: load,
        dimension: 'force',
        source,
      }));
      if (tip > least) {
        new PartReport(report).value(
          'Embedment against overturning',
          tip - height,
          'length',
          source,
          () => ({
            symbol: 'Df',
            equation:
              'the least that gives FSq about the tip, which is more than the embedment above',
            terms: { FSq: [factor!, 'none'] },
          }),
        );
      }
      describeOverturning(loading, tie, height + embedment, factor, source, report);
    },
  };
};
