/** How long a pile by limit equilibrium is, and why. */
import { embedmentFor } from '../../checks';
import type { LoadedPile } from '../../checks/limit-state';
import type { Section } from '../../members/sections/section';
import { requiredTip } from '../../methods/forces';
import { traitsOf } from '../../model/methods';
import { type Check, Report, type Step } from '../../model/report';
import { gec4 } from '../../model/sources';
import { pileCountOf, type Wall } from '../../model/wall';
import { inCase } from '../cases/worst-case';
import { ForceEnvelope, governing, type Solved } from '../envelope';
import type { Trial } from './choose-section';
import { termsOf } from './describe-stages';

/** Feet of ground in front that over-digging, frost or softening can take away. */
const DISTURBED_DEPTH = 3;

/** Feet below the finished excavation. */
export interface Length {
  theoretical: number;
  required: number;
  /** As built. */
  embedment: number;
  /** The situation that needs the deepest tip, and the one of the finished wall that does. */
  deepest: Solved;
  toe: Solved;
  /** The limit state that asks for more than any situation does. */
  governedBy?: string;
}

/** A length that one case asks for can put the tip where another case asks for more. */
function embedmentForAll(piles: readonly LoadedPile[], lateral: number) {
  let found: ReturnType<typeof embedmentFor> = { embedment: lateral };
  for (const pile of piles.length > 1 ? [...piles, ...piles] : piles) {
    const needed = embedmentFor(pile, found.embedment);
    if (needed.embedment > found.embedment) found = needed;
  }
  return found;
}

/** @param piles In the ground of each load case. */
export function lengthOf(piles: readonly LoadedPile[], { all, finished }: ForceEnvelope): Length {
  const { wall } = piles[0]!;
  const [deepest, toe] = [governing(all, requiredTip), governing(finished, requiredTip)];
  const lateral =
    deepest === toe ? toe.forces.requiredEmbedment : requiredTip(deepest.forces) - wall.height;
  const { embedment: required, governedBy } = embedmentForAll(piles, lateral);
  const theoretical = toe.forces.theoreticalEmbedment;
  return { theoretical, required, embedment: wall.embedment ?? required, deepest, toe, governedBy };
}

/** @param situation The name of the one that needs it, where there are several load cases. */
export function embedmentChecks(wall: Wall, required: number, situation = ''): Check[] {
  if (wall.embedment === undefined) return [];
  const source = `Method ${wall.method}, with its safety`;
  const check: Check = {
    name: 'Embedment',
    demand: required,
    capacity: wall.embedment,
    dimension: 'length',
    source,
    isFit: true,
  };
  return [inCase(check, situation)];
}

export function describeLength(
  wall: Wall,
  section: Section,
  pileWidth: number,
  { theoretical, required, embedment }: Pick<Length, 'theoretical' | 'required' | 'embedment'>,
  report: Report,
): void {
  const length = wall.height + embedment;
  const piles = pileCountOf(wall);
  report.result('Theoretical embedment', theoretical, 'length');
  report.result('Design embedment', embedment, 'length');
  report.result('Required embedment', required, 'length');
  report.result('Pile length', length, 'length');
  report.result('Pile weight', piles * section.weight * length, 'mass');
  report.result('Pile width', pileWidth, 'length');
  if (piles === 2) {
    report.result(
      'Adjacent pair',
      `Two ${section.name}, ${report.show(wall.pileGap!, 'size')} apart. Forces and weight are for the pair; each pile is checked for half`,
    );
  }
  if (embedment < Math.min(DISTURBED_DEPTH, wall.height / 2) && !wall.ignoredDepth) {
    report.warn(
      `The embedment is only ${report.show(embedment, 'length')}, all of it in ground that digging or weather can disturb. Give an Ignored depth or a longer Embedment.`,
    );
  }
}

/** The working of the length, which follows that of the toe. */
export function explainLength(
  wall: Wall,
  { section, envelope }: Trial,
  found: Length,
  report: Report,
): void {
  const { required, embedment, deepest, toe, governedBy } = found;
  if (traitsOf(wall).hasEnvelope || governedBy) {
    report.result('Embedment governed by', governedBy ?? `Stage ${deepest.situation.stage}`);
  }
  const H = [wall.height, 'length'] as const;
  const isPlain = envelope.all.length === 1;
  const basis = isPlain
    ? 'Df'
    : `the deepest tip of the ${envelope.cases.length > 1 ? 'load cases and ' : ''}stages, less H`;
  report.explain((): Step[] => [
    {
      name: wall.embedment === undefined ? 'Design embedment' : 'Required embedment',
      symbol: 'Dd',
      equation: governedBy ? `what ${governedBy} needs, which is more than ${basis}` : basis,
      terms: isPlain
        ? { Df: [toe.forces.requiredEmbedment, 'length'] }
        : { ...termsOf(envelope.all, 'length', requiredTip), H },
      value: required,
      dimension: 'length',
      source: isPlain ? `Method ${wall.method}` : gec4('§5.5 and §5.6'),
    },
    ...lengthSteps(wall, section, envelope.pileWidth, embedment),
  ]);
}

export function lengthSteps(
  wall: Wall,
  section: Section,
  pileWidth: number,
  embedment: number,
): Step[] {
  const piles = pileCountOf(wall);
  const length = wall.height + embedment;
  const H = [wall.height, 'length'] as const;
  return [
    {
      name: 'Pile length',
      symbol: 'L',
      equation: 'H + Dd',
      terms: { H, Dd: [embedment, 'length'] },
      value: length,
      dimension: 'length',
      source: 'Statics',
    },
    {
      name: 'Pile weight',
      symbol: 'W',
      equation: 'n·w·L',
      terms: { n: [piles, 'none'], w: [section.weight, 'massPerLength'], L: [length, 'length'] },
      value: piles * section.weight * length,
      dimension: 'mass',
      source: 'Statics',
    },
    {
      name: 'Pile width',
      symbol: 'b',
      equation: wall.pileWidth
        ? 'as typed'
        : `the hole where concrete fills it, else the flange${piles === 2 ? '; twice that, plus the gap' : ''}`,
      value: pileWidth,
      dimension: 'length',
      source: wall.pileWidth ? 'Input' : 'Caltrans Trenching and Shoring Manual, chapter 10',
    },
  ];
}
