import { InputError, NoSolutionError } from '../../model/errors';
import type { PileInputs } from '../../model/inputs/pile';
import type { PileDemand } from '../../model/pile';
import { passes } from '../../model/report';
import { diagonalOf, findSection, readStock, type Section, SECTIONS } from '../sections';
import { lookUpSection, lookUpSeries } from '../sections/catalogue';
import { TWIN_CHANNELS } from '../sections/twin-channels';
import { continuousSection } from '../sections/continuous';
import { writeSection } from '../sections/text';
import type { TypedProperties, TypedProperty } from '../sections/typed';
import { pileChecks } from './pile-checks';
import type { PileWall } from './pile-inputs';
import { formatQuantity } from '../../model/units';
import type { PermanentInputs } from '../../model/inputs/permanent';
import { corroded } from './corrosion';

/** The input that gives each property. */
const TYPED_INPUTS = {
  d: 'sectionDepth',
  bf: 'flangeWidth',
  tf: 'flangeThickness',
  tw: 'webThickness',
  A: 'sectionArea',
  Ix: 'sectionIx',
  Sx: 'sectionSx',
  Zx: 'sectionZx',
  Iy: 'sectionIy',
  J: 'sectionJ',
  weight: 'sectionWeight',
} as const satisfies Record<TypedProperty, keyof PileInputs>;
const TYPED_ENTRIES = Object.entries(TYPED_INPUTS);

/** Words in `Section` that ask for one to be chosen. */
const CHOOSE = /^(auto|choose|lightest)$/i;

function typedProperties(wall: PileInputs): TypedProperties {
  const given = TYPED_ENTRIES.filter(([, input]) => wall[input] !== undefined);
  return Object.fromEntries(given.map(([property, input]) => [property, wall[input]]));
}

const seriesOf = ({ section }: PileInputs) => (section ? lookUpSeries(section) : undefined);

const nameOf = (wall: PileInputs) =>
  wall.section && !CHOOSE.test(wall.section) && !seriesOf(wall) ? wall.section : undefined;

/** Whether the wall names twin channels, or may choose them. */
export const mayBeTwinChannel = ({
  section = '',
  stockSections = '',
  sectionFamily,
}: PileInputs): boolean =>
  sectionFamily === 'Twin channel' || /C ?\d/i.test(`${section} ${stockSections}`);

/** Whether the wall names or types its section, and so leaves none to be chosen. */
export function hasOwnSection(wall: PileInputs): boolean {
  return nameOf(wall) !== undefined || TYPED_ENTRIES.some(([, input]) => wall[input] !== undefined);
}

/** The wall with its section left to be chosen. */
export function withoutOwnSection<T extends PileInputs>(wall: T): T {
  return {
    ...wall,
    section: undefined,
    ...Object.fromEntries(TYPED_ENTRIES.map(([, input]) => [input, undefined])),
  };
}

/** Points a fault at its input, so that a form can show it there. */
function reading<T>(label: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { table: 'inputs', label });
  }
}

export function inFamily(
  section: Section,
  family: NonNullable<PileInputs['sectionFamily']>,
): boolean {
  if (family === 'HP and W') return section.family !== 'Pipe' && section.family !== 'Twin channel';
  return family === 'Any' || family === section.family;
}

function ownSection(wall: PileWall): Section {
  const { spacing = Infinity, pileWidth = 0, units } = wall;
  const typed = typedProperties(wall);
  if (seriesOf(wall))
    throw new InputError(
      `Section ${wall.section} is a series, and takes no typed properties. Name one shape.`,
    );
  const name = nameOf(wall) ?? 'Custom';
  const hasNoPlates =
    !lookUpSection(name) && !name.includes('(') && (typed.bf ?? typed.tf ?? typed.tw) === undefined;
  return hasNoPlates && pileWidth >= spacing * (1 - 1e-9)
    ? continuousSection(name, typed, 12 * spacing, units)
    : findSection(name, units, typed);
}

/** The section named or typed; else those in series, stock, family and depth that fit, lightest first. */
function sectionsAsRolled(wall: PileWall): readonly Section[] {
  const spaced = (section: Section) =>
    section.family === 'Twin channel' ? { ...section, gap: wall.channelGap } : section;
  const { stockSections, maxSectionDepth = Infinity, holeDiameter = Infinity, units } = wall;
  if (hasOwnSection(wall)) return [spaced(reading('Section', () => ownSection(wall)))];
  const stock = stockSections && reading('Stock sections', () => readStock(stockSections, units));
  const series = seriesOf(wall);
  const family = wall.sectionFamily ?? (stock || series ? 'Any' : 'HP and W');
  const offered = stock || series || (family === 'Twin channel' ? TWIN_CHANNELS : SECTIONS);
  const ROUNDING = 1 + 1e-9;
  return (wall.channelGap ? offered.map(spaced) : offered).filter(
    (section) =>
      (series?.some(({ name }) => name === section.name) ?? true) &&
      inFamily(section, family) &&
      section.d <= maxSectionDepth * ROUNDING &&
      diagonalOf(section) <= holeDiameter * ROUNDING,
  );
}

/** Those sections, as any Corrosion allowance leaves them. */
export function candidateSections(
  wall: PileWall & Pick<PermanentInputs, 'corrosionAllowance'>,
): readonly Section[] {
  const { corrosionAllowance: loss, units } = wall;
  const rolled = sectionsAsRolled(wall);
  if (loss === undefined) return rolled;
  const left = rolled.flatMap((section) => corroded(section, loss, units) ?? []);
  if (left.length > 0 || rolled.length === 0) return left;
  throw new InputError(
    `Corrosion allowance is ${formatQuantity(loss, 'size', units)} on each face, which rusts through ${rolled.at(-1)!.name}. Check its unit, or allow a thicker section.`,
    { table: 'inputs', label: 'Corrosion allowance' },
  );
}

/** For forces that do not depend on the section. */
export function lightestSection(demand: PileDemand, wall: PileWall): Section {
  const candidates = candidateSections(wall);
  const found = candidates.find((section) => pileChecks(section, demand, wall).every(passes));
  if (found) return found;
  throw new NoSolutionError(
    candidates.length === 0
      ? 'No section is within the limits on stock, family, depth and hole diameter; ease one of them.'
      : `No section carries these forces; the heaviest tried was ${candidates.at(-1)!.name}.`,
  );
}

/** The wall with this section named, properties and all where it is one of the user's own. */
export function withSection<T extends PileWall>(wall: T, section: Section): T {
  if (hasOwnSection(wall)) return wall;
  const typed = Object.fromEntries(
    (section.typed ?? []).map((key) => [key, (section.asRolled ?? section)[key]]),
  );
  return { ...wall, section: writeSection(section.name, typed, wall.units) };
}
