/** The ways that the pile below the lowest support is held. Each gives a pile in equilibrium. */
import { PartReport } from '../../model/part-report';
import type { ForceRow } from '../../model/pile';
import { caltrans, gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';
import type { Ground } from '../../soil/ground';
import type { NamedLoad } from '../../statics/balanced-pile';
import { clip, combine, momentAbout } from '../../statics/diagram';
import { solveEquilibrium } from '../equilibrium/limit-equilibrium';
import { drivingLoads, forcesTo, type Loading } from '../equilibrium/loading';
import { FINAL_EMBEDMENT, type Forces } from '../forces';
import { freeTipLoads, hingeLoads } from './support-loads';
import { SupportedPile } from './supported-pile';

/** A wall dug to one depth. Its `wall` has only the supports that are in place. */
export interface Dig {
  wall: Wall;
  ground: Ground;
  loading: Loading;
  builtEmbedment?: number;
}

export interface Toe extends Pick<
  Forces,
  'theoreticalEmbedment' | 'requiredEmbedment' | 'toeAt' | 'describeToe'
> {
  pile: SupportedPile;
  /** By the hinge method. */
  loads: number[];

  /** The ground gives no reaction, so the pile hangs from its lowest support. */
  overhangs?: boolean;
}

/** GEC 4 (1999), §5.5.3: the nominal embedment, over the height, of a toe that takes no load. */
const NOMINAL_EMBEDMENT = 0.2;

export const depthsOf = (wall: Wall): number[] => wall.supports.map((support) => support.depth);

const loadsTo = (loading: Loading, tip: number): NamedLoad[] => [
  ...drivingLoads(loading, tip),
  { name: 'Passive', diagram: clip(loading.passive, 0, tip) },
];

function reactionsOf(wall: Wall, loads: readonly number[]): ForceRow[] {
  const differs = wall.loadMethod !== 'Hinge' && loads.length > 1;
  return wall.supports.map(({ depth }, i) => ({
    name: `Support ${i + 1}${differs ? ', by hinges' : ''}`,
    force: -loads[i]!,
    depth,
  }));
}

function freeTip({ wall, loading }: Dig, named: NamedLoad[], tip: number, held: number[]) {
  const applied = forcesTo(loading, tip);
  const loads = freeTipLoads(combine(named), depthsOf(wall), tip, applied);
  const reactions = [...reactionsOf(wall, loads), ...applied];
  return { loads, pile: new SupportedPile(loading.excavation, tip, named, reactions, held) };
}

/** Moments about the lowest support, of all the pile if it is the only one. Caltrans (2025), §8-4. */
export function balancedToe(dig: Dig): Toe {
  const { wall, ground, loading } = dig;
  const lowest = wall.supports.at(-1)!;
  const hinge = wall.supports.length > 1 ? lowest.depth : 0;
  const above = loading.above.map(({ name, diagram }) => ({
    name,
    diagram: clip(diagram, hinge, Infinity),
  }));
  const forces = loading.forces.filter(({ depth }) => !hinge || depth > hinge);
  const lowerPile = { ...wall, supports: [lowest] };
  const procedure = {
    toe: 'force',
    pivotName: hinge ? 'the lowest support' : undefined,
    source: caltrans('§8-4'),
  } as const;
  const solved = solveEquilibrium(lowerPile, ground, { ...loading, above, forces }, procedure);
  const { tip } = solved.pile;
  return {
    ...freeTip(dig, loadsTo(loading, tip), tip, [...depthsOf(wall), tip]),
    theoreticalEmbedment: solved.theoreticalEmbedment,
    requiredEmbedment: solved.requiredEmbedment,
    toeAt: solved.toeAt,
    describeToe(report, embedment) {
      solved.describeToe(report, embedment);
      report.result(FINAL_EMBEDMENT, solved.requiredEmbedment, 'length');
    },
  };
}

/** A hinge and a single reaction at the excavation. GEC 4 (1999), Figures 33 and 34. */
export function hingedAtSubgrade({ wall, loading }: Dig) {
  const { excavation, above } = loading;
  const depths = depthsOf(wall);
  const applied = forcesTo(loading, excavation);
  const { loads, reaction } = hingeLoads(combine(above), depths, excavation, applied);
  const reactions = [
    ...reactionsOf(wall, loads),
    { name: 'Toe reaction', force: -reaction, depth: excavation },
    ...applied,
  ];
  const pile = new SupportedPile(excavation, excavation, above, reactions, [...depths, excavation]);
  return { pile, loads, reaction };
}

/** The depth to which a pile with no toe reaction is built. */
export const nominalTip = ({ wall, builtEmbedment }: Dig): number =>
  wall.height + (wall.embedment ?? builtEmbedment ?? NOMINAL_EMBEDMENT * wall.height);

/**
 * The pile hangs from its lowest support, of two or more. The net pressure below the excavation is
 * applied where it drives, as in soft clay, and is left out where it would help. GEC 4, §5.5.3.
 */
export function overhangingToe(dig: Dig): Toe {
  const { wall, ground, loading } = dig;
  const { excavation, above } = loading;
  const [depths, tip] = [depthsOf(wall), nominalTip(dig)];
  if (ground.fault && tip > ground.fault.depth) throw ground.fault.error;
  const all = loadsTo(loading, tip);
  const drives = momentAbout(clip(combine(all), excavation, tip), depths.at(-1)!) < 0;
  const requiredEmbedment = Math.min(tip, (1 + NOMINAL_EMBEDMENT) * wall.height) - excavation;
  return {
    ...(drives ? freeTip(dig, all, tip, depths) : freeTip(dig, [...above], excavation, depths)),
    theoreticalEmbedment: 0,
    requiredEmbedment,
    overhangs: true,
    describeToe(report) {
      report.explain(() => ({
        name: 'Theoretical embedment',
        symbol: 'D',
        equation: 'none, as the supports take the whole load',
        value: 0,
        dimension: 'length',
        source: gec4('§5.5.3'),
      }));
      new PartReport(report).value(
        FINAL_EMBEDMENT,
        requiredEmbedment,
        'length',
        gec4('§5.5.3'),
        () => ({
          symbol: 'Df',
          equation: '0.2·H, or the Embedment if less: nominal, as the toe gives no reaction',
          terms: { H: [wall.height, 'length'] },
        }),
      );
    },
  };
}
