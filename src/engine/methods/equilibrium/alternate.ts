import { Beam } from '../../statics/beam';
import { combine, intensityAt, ramp } from '../../statics/diagram';
import type { Solver } from '../forces';
import { solveEquilibrium } from './limit-equilibrium';
import { pileLoading } from './loading';

const source = 'Caltrans Trenching and Shoring Manual, chapter 10, Figure 10-22';

/**
 * The load LM at the excavation carries on below it, against passive pressure on three pile widths,
 * so the net load is zero at y = LM / (3·d·Kp·γ/SF). Moments are about the toe Q, or the support.
 */
export const alternate: Solver = ({ wall, ground }, pileWidth) => {
  const { height, soil } = ground.retained;
  const carried = wall.carriedLoad * wall.spacing * intensityAt(soil, height, 'above');
  const loading = pileLoading(wall, ground, pileWidth, {
    capability: () => 3,
    activeBelow: [ramp(height, carried, 0)],
  });
  const solved = solveEquilibrium(wall, ground, loading, {
    toe: 'force',
    granularOnly: true,
    source,
  });
  return {
    ...solved,
    describeToe(report, embedment) {
      solved.describeToe(report, embedment);
      const zeroLoad = solved.pile.zeroLoadDepth();
      report.result('Carried load', carried, 'lineLoad');
      report.result('Zero load depth', zeroLoad, 'length');
      report.explain(() => ({
        name: 'Carried load',
        symbol: 'LM',
        equation: 'r·S·pa, with pa at the excavation',
        terms: {
          r: [wall.carriedLoad, 'none'],
          S: [wall.spacing, 'length'],
          pa: [intensityAt(soil, height, 'above'), 'pressure'],
        },
        value: carried,
        dimension: 'lineLoad',
        source,
      }));
      const [support] = wall.supports;
      if (!support) return;
      // The source allows this lighter load. The members take the one that closes equilibrium.
      const moment = new Beam(combine(solved.pile.loads)).momentAt(zeroLoad);
      const load = moment / (zeroLoad - support.depth);
      report.result('Support load by moments about O', load, 'force');
      report.explain(() => ({
        name: 'Support load by moments about O',
        symbol: 'To',
        equation: 'Mo / (zo − a)',
        terms: { Mo: [moment, 'moment'], zo: [zeroLoad, 'length'], a: [support.depth, 'length'] },
        value: load,
        dimension: 'force',
        source,
      }));
    },
  };
};
