import { InputError, type InputLocation } from '../../model/errors';
import type { PartReport, Working } from '../../model/part-report';
import { gec4 } from '../../model/sources';
import type { Support, Wall } from '../../model/wall';
import { findSection, type Section } from '../sections';
import type { Steel } from '../steel/aisc360';
import { type Column, lightestColumn, lightestWale, steelColumn, waleChecks } from './steel';
import { mayBeTwoPile, twoPileOffset } from './two-pile-wale';
import { needsWale, waleForces, type WaleForces } from './wale';

const supportSteel = (wall: Wall): Steel => ({ Fy: wall.supportYield, E: wall.steelModulus });

function namedSection(name: string, wall: Wall, owner: string, location: InputLocation): Section {
  try {
    return findSection(name, wall.units);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${owner}: ${error.message}`, location);
  }
}

function reportSection(label: string, section: Section, isGiven: boolean, part: PartReport): void {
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

/** The wale of one level, where it needs one. `load` is along the support, for one pile. */
export function designWale(
  wall: Wall,
  support: Support,
  load: number,
  part: PartReport,
): string | undefined {
  const { spacing: pileSpacing, supportSpacing = pileSpacing, supportOffset: offset } = wall;
  const paired = twoPileOffset(wall, support);
  if (!paired && !needsWale(pileSpacing, supportSpacing, offset)) return undefined;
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
  part.value('wale moment', forces.moment, 'moment', gec4('§5.4.3'), moment);
  part.value('wale shear', forces.shear, 'force', gec4('§5.4.3'), shear);

  const steel = supportSteel(wall);
  const section = wall.waleSection
    ? namedSection(wall.waleSection, wall, 'Wale', { table: 'inputs', label: 'Wale section' })
    : lightestWale(steel, forces);
  if (!section) {
    part.report.fail(`no W or HP shape is adequate for the wale of ${part.name}`);
    return undefined;
  }
  reportSection('wale section', section, wall.waleSection !== undefined, part);
  for (const check of waleChecks(section, steel, forces)) {
    part.check(check, check.dimension === 'moment' ? moment : shear);
  }
  return section.name;
}
