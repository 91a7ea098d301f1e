/** A pile at the end of its life, with a thickness lost from every face. Inches. */
import { InputError } from '../../model/errors';
import type { Report } from '../../model/report';
import type { UnitSystem } from '../../model/units';
import { pipeSection, type Section } from '../sections';
import { typedSection } from '../sections/typed';

/** Less than this of a plate is taken as none. */
const LEAST_LEFT = 0.06;

function thinnedPipe({ name, d, tw }: Section, loss: number): Section {
  // A pipe is built from its nominal wall, of which its design wall is a fixed share.
  const share = pipeSection(d, tw).tw / tw;
  return pipeSection(d - 2 * loss, (tw - 2 * loss) / share, name);
}

/** It keeps the name and the weight that it is bought by. Undefined where a plate rusts through. */
export function corroded(section: Section, loss: number, units: UnitSystem): Section | undefined {
  if (section.family === 'Continuous') {
    throw new InputError(
      `Corrosion allowance is given, but the plates of ${section.name} are not known. Clear it, and give the Sx and Ix that corrosion leaves.`,
      { table: 'inputs', label: 'Corrosion allowance' },
    );
  }
  // The flange and the web of a pair are each those of two channels.
  const shapes = section.family === 'Twin channel' ? 2 : 1;
  const [d, tf] = [section.d - 2 * loss, section.tf - 2 * loss];
  const [bf, tw] = [section.bf - 2 * shapes * loss, section.tw - 2 * shapes * loss];
  if (Math.min(tf, tw / shapes) < LEAST_LEFT) return undefined;
  const { name, family, weight, typed } = section;
  const left =
    family === 'Pipe'
      ? thinnedPipe(section, loss)
      : typedSection(name, { ...section, family: 'W' }, { d, bf, tf, tw }, units);
  const rts = shapes === 1 ? left.rts : (section.rts * left.ry) / section.ry;
  return { ...section, ...left, rts, family, weight, typed, asRolled: section };
}

export function describeCorrosion({ asRolled, tf, tw, Zx }: Section, report: Report): void {
  if (!asRolled) return;
  const [name, value] = ['Modulus left after corrosion', (100 * Zx) / asRolled.Zx];
  report.result(name, value, 'percent');
  report.explain(() => ({
    name,
    symbol: '',
    equation:
      'Zx / Zx0, with the allowance c lost from every face. All properties are those that are left',
    terms: {
      c: [(asRolled.tf - tf) / 2, 'size'],
      tf: [tf, 'size'],
      tw: [tw, 'size'],
      Zx: [Zx, 'sectionModulus'],
      Zx0: [asRolled.Zx, 'sectionModulus'],
    },
    value,
    dimension: 'percent',
    source: 'Geometry',
  }));
}
