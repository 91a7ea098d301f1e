import { InputError, type InputLocation } from '../../model/errors';
import type { PartReport, Working } from '../../model/part-report';
import type { Wall } from '../../model/wall';
import { findSection, type Section } from '../sections';
import { type Column, lightestColumn, steelColumn, supportSteel } from './steel';

export function namedSection(
  name: string,
  wall: Wall,
  owner: string,
  location: InputLocation,
): Section {
  try {
    return findSection(name, wall.units);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${owner}: ${error.message}`, location);
  }
}

export function reportSection(
  label: string,
  section: Section,
  isGiven: boolean,
  part: PartReport,
): void {
  part.value(label, section.name, 'none', 'AISC 360-22, ASD', () => ({
    symbol: '',
    equation: isGiven ? 'as given' : 'the lightest W or HP that passes every check',
  }));
}

/** Checks the strut or raker in row `row`, or chooses one. Returns its section, if one will do. */
export function designColumn(wall: Wall, row: number, column: Column, part: PartReport) {
  const steel = supportSteel(wall);
  const name = wall.supports[row]!.section;
  const section = name
    ? namedSection(name, wall, part.name, { table: 'supports', label: 'Section', row })
    : lightestColumn(steel, column);
  if (!section) {
    part.report.fail(`no W or HP shape is adequate for ${part.name}`);
    return undefined;
  }
  reportSection('section', section, name !== undefined, part);
  const { strength, compression, flexure, amplifier, checks } = steelColumn(section, steel, column);
  const L = [column.length, 'length'] as const;
  const F = [column.load, 'force'] as const;
  const workings = (): Record<string, Working> => ({
    compression: {
      symbol: 'F',
      equation: 'F, against Fn·Ae / 1.67',
      terms: { F, Fn: [strength.Fn, 'stress'], Ae: [strength.Ae, 'sectionArea'] },
    },
    interaction: {
      symbol: '',
      equation: `${column.load >= 0.2 * compression.capacity ? 'F/Pc + (8/9)' : 'F/(2·Pc) + 1'}·B1·M/Mc, with M = w·cos μ·L²/8`,
      terms: {
        F,
        Pc: [compression.capacity, 'force'],
        B1: [amplifier, 'none'],
        M: [flexure.demand, 'moment'],
        Mc: [flexure.capacity, 'moment'],
      },
    },
    slenderness: {
      symbol: 'L/r',
      equation: 'L / r',
      terms: { L, r: [Math.min(section.rx, section.ry), 'size'] },
    },
  });
  for (const check of checks) part.check(check, () => workings()[check.name]!);
  return section;
}
