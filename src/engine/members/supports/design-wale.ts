/** The wale of one level of supports: its forces, and its section. */
import { InputError } from '../../model/errors';
import type { PartReport, Working } from '../../model/part-report';
import { gec4 } from '../../model/sources';
import type { Support, Wall } from '../../model/wall';
import type { Channel } from '../sections/channels';
import { namedSection, reportSection } from './design-steel';
import {
  asksForPair,
  DOUBLE_CHANNEL,
  lightestPair,
  lookUpPair,
  namesPair,
  pairChecks,
  pairName,
} from './double-channel';
import { lightestWale, supportSteel, waleChecks } from './steel';
import { mayBeTwoPile, twoPileOffset } from './two-pile-wale';
import { needsWale, waleForces, type WaleForces } from './wale';

/** A wale that joins two piles. Where it may also be one that runs on, it is designed as both. */
function pairedForces(wall: Wall, load: number, offset: number, through: WaleForces): WaleForces {
  const moment = load * (wall.spacing - offset);
  const own = { span: wall.spacing, moment, shear: moment / offset };
  if (wall.waleSpans) return own;
  return {
    span: through.span,
    moment: Math.max(moment, through.moment),
    shear: Math.max(own.shear, through.shear),
  };
}

/** A wale as it is built; `channel` is one of its pair, where it is a pair. */
export interface Wale {
  name?: string;
  channel?: Channel;
}

type WaleWorkings = Record<'moment' | 'shear', () => Working>;

const WALE_SECTION = { table: 'inputs', label: 'Wale section' } as const;

function sizePair(wall: Wall, forces: WaleForces, part: PartReport) {
  const { waleSection: text } = wall;
  const isGiven = text !== undefined && !asksForPair(text);
  const steel = supportSteel(wall);
  const channel = isGiven ? lookUpPair(text) : lightestPair(steel, forces);
  if (isGiven && !channel) {
    const fault = namesPair(text)
      ? 'is not in the catalogue of channels'
      : 'has no gap for the tendon of this Connection';
    throw new InputError(
      `Wale section "${text.slice(0, 40)}" ${fault}. Name a pair such as 2C12X30 or 2MC12X31, or write ${DOUBLE_CHANNEL}.`,
      WALE_SECTION,
    );
  }
  if (!channel) return undefined;
  const name = pairName(channel);
  part.value('wale section', name, 'none', 'AISC 360-22, ASD', () => ({
    symbol: '',
    equation: `${isGiven ? 'as given' : 'the lightest pair that passes'}; each channel takes half, unbraced over L`,
    terms: {
      Zx: [channel.Zx, 'sectionModulus'],
      Fy: [steel.Fy, 'stress'],
      L: [forces.span, 'length'],
    },
  }));
  return { name, channel, checks: pairChecks(channel, steel, forces) };
}

function sizeShape(wall: Wall, forces: WaleForces, part: PartReport) {
  const steel = supportSteel(wall);
  const section = wall.waleSection
    ? namedSection(wall.waleSection, wall, 'Wale', WALE_SECTION)
    : lightestWale(steel, forces);
  if (!section) return undefined;
  reportSection('wale section', section, wall.waleSection !== undefined, part);
  return { name: section.name, channel: undefined, checks: waleChecks(section, steel, forces) };
}

/** @param carriesHead A tendon passes through the wale, which must then be a pair of channels. */
export function sizeWale(
  wall: Wall,
  forces: WaleForces,
  { moment, shear }: WaleWorkings,
  carriesHead: boolean,
  part: PartReport,
): Wale {
  part.value('wale moment', forces.moment, 'moment', gec4('§5.4.3'), moment);
  part.value('wale shear', forces.shear, 'force', gec4('§5.4.3'), shear);
  const text = wall.waleSection ?? '';
  const isPair = carriesHead || asksForPair(text) || namesPair(text);
  const sized = (isPair ? sizePair : sizeShape)(wall, forces, part);
  if (!sized) {
    const kind = isPair ? 'pair of channels' : 'W or HP shape';
    part.report.fail(`no ${kind} is adequate for the wale of ${part.name}`);
    return {};
  }
  for (const check of sized.checks)
    part.check(check, check.dimension === 'moment' ? moment : shear);
  return { name: sized.name, channel: sized.channel };
}

/** On the allowable stress of a wale while a tieback is tested. Caltrans (2025), chapter 11. */
const TEST_OVERSTRESS = 1.33;

/** The wale of one level, where it needs one. `designLoad` is along the support, for one pile. */
export function designWale(
  wall: Wall,
  support: Support,
  designLoad: number,
  part: PartReport,
): Wale {
  const isTieback = support.type === 'Tieback';
  const load = designLoad * (isTieback ? Math.max(1, wall.testFactor / TEST_OVERSTRESS) : 1);
  const { spacing: pileSpacing, supportSpacing = pileSpacing, supportOffset: offset } = wall;
  const paired = twoPileOffset(wall, support);
  if (!paired && !needsWale(pileSpacing, supportSpacing, offset)) return {};
  const closer = Math.min(pileSpacing, supportSpacing);
  if (offset >= closer) {
    const { report } = part;
    throw new InputError(
      `Support offset is ${report.show(offset, 'length')}; it must be below the closer of the pile and support spacings, ${report.show(closer, 'length')}.`,
      { table: 'inputs', label: 'Support offset' },
    );
  }
  const lineLoad = load / pileSpacing;
  const continuous = wall.waleSpans === 'Continuous';
  const through = waleForces({ lineLoad, pileSpacing, supportSpacing, offset, continuous });
  const forces = paired ? pairedForces(wall, load, paired, through) : through;
  if (mayBeTwoPile(wall, support) && Math.abs(2 * offset - pileSpacing) > 1e-6) {
    part.report.warn(
      paired
        ? 'Each tieback is off centre between two piles, and is designed for a wale that joins only those two. It then pulls the nearer pile harder than the soil pushes it. Centre it, or give Wale spans.'
        : 'The wale is taken to run from tieback to tieback. On a wale that joins only two piles, a tieback so near one would not hold the other. Give Wale spans.',
    );
  }
  const isOffCentre = !needsWale(pileSpacing, supportSpacing, 0);
  const working = (symbol: string, offCentre: string, spanning: string) => (): Working => ({
    symbol,
    equation: isOffCentre ? offCentre : `${spanning}, or more under point loads w·s`,
    terms: {
      w: [lineLoad, 'lineLoad'],
      L: [forces.span, 'length'],
      s: [closer, 'length'],
      e: [offset, 'length'],
    },
  });
  const ofPair = (symbol: string, equation: string) => (): Working => ({
    symbol,
    equation: wall.waleSpans ? equation : `${equation}, or more on a wale that runs on`,
    terms: { P: [load, 'force'], S: [pileSpacing, 'length'], e: [paired!, 'length'] },
  });
  const moment = paired
    ? ofPair('Mw', 'P·(S − e)')
    : working('Mw', 'w·e·(L − e)', continuous ? 'w·L²/10' : 'w·L²/8');
  const shear = paired
    ? ofPair('Vw', 'P·(S − e)/e')
    : working('Vw', 'w·max(e, L − e)', continuous ? '0.6·w·L' : 'w·L/2');
  return sizeWale(wall, forces, { moment, shear }, isTieback && wall.connection === 'Wale', part);
}
