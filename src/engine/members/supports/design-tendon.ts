/** The tendon of one level of tiebacks, and its tests. A wall that names no `Tendon` gets few rows. */
import type { PartReport } from '../../model/part-report';
import { gec4 } from '../../model/sources';
import { formatNumber, fromEngine, unitOf } from '../../model/units';
import type { Support, Wall } from '../../model/wall';
import { ALIGNMENT, type TestedTieback, testSchedule } from './load-test';
import type { SupportMembers } from './result';
import {
  chooseTendon,
  readTendon,
  strengthFor,
  type TendonOrder,
  tendonOfStrength,
  type TiebackLoads,
} from './tendon';
import { InputError } from '../../model/errors';
import { STRAND_STRENGTH } from './tieback';

/** What the row or else the wall asks for, if either does. */
export function tendonOrderOf(wall: Wall, row: number): TendonOrder | undefined {
  const { tendon, tendonStrength } = wall.supports[row]!;
  if (tendon === undefined) {
    if (wall.tendon === undefined) return undefined;
    return readTendon(wall.tendon, 'Tendon', { table: 'inputs', label: 'Tendon' });
  }
  const subject = `Tendon of support ${row + 1}`;
  const location = { table: 'supports', label: 'Tendon', row } as const;
  if (tendonStrength !== undefined)
    throw new InputError(`${subject} is given beside a Tendon strength; keep one.`, location);
  return readTendon(tendon, subject, location);
}

export function tiebackLoads(wall: Wall, { lockOff }: Support, design: number): TiebackLoads {
  return {
    design,
    test: wall.testFactor * design,
    lockOff: lockOff ?? wall.lockOffFactor * design,
  };
}

export function designTendon(
  wall: Wall,
  support: Support,
  order: TendonOrder | undefined,
  loads: TiebackLoads,
  part: PartReport,
): Pick<SupportMembers, 'tendon' | 'tendonStrength' | 'strands'> {
  const source = gec4('§5.3.8');
  const required = strengthFor(loads);
  const working = () =>
    ({
      symbol: 'Fpu',
      equation: 'max(F / 0.6, Ft / 0.8, Fl / 0.7), for the design, test and lock-off loads',
      terms: {
        F: [loads.design, 'force'],
        Ft: [loads.test, 'force'],
        Fl: [loads.lockOff, 'force'],
      },
    }) as const;
  const check = (capacity: number) =>
    part.check({ name: 'tendon', demand: required, capacity, dimension: 'force', source }, working);
  part.value('tendon strength required', required, 'force', source, working);
  const kind = order?.kind ?? (wall.unbondedRule === 'Bar' ? 'bar' : 'strand');
  const typed = support.tendonStrength;
  if (typed !== undefined) {
    check(typed);
    return { tendonStrength: typed, tendon: tendonOfStrength(kind, typed) };
  }
  const tendon = chooseTendon(order ?? { kind }, required, wall.units);
  const strands = kind === 'strand' ? tendon.count : undefined;
  if (order) {
    part.value('tendon', tendon.name, 'none', gec4('Tables 9 and 10'), () => ({
      symbol: '',
      equation: `Grade ${kind === 'bar' ? 150 : 270}, of area A and strength Fs`,
      terms: { A: [tendon.area, 'sectionArea'], Fs: [tendon.strength, 'force'] },
    }));
    if (strands) part.report.result(`${part.name} strands`, strands);
    check(tendon.strength);
    return { tendonStrength: tendon.strength, strands, tendon };
  }
  if (wall.unbondedRule === 'Strand') {
    part.value('strands', tendon.count, 'none', gec4('Table 10'), () => ({
      symbol: 'n',
      equation: 'Fpu / Fs, rounded up, for 0.6 in (15 mm) Grade 270 strand',
      terms: { Fpu: [required, 'force'], Fs: [STRAND_STRENGTH, 'force'] },
    }));
  }
  const found = tendon.strength >= required ? tendon : undefined;
  return { tendonStrength: required, strands, tendon: found };
}

export function describeTests(tieback: TestedTieback, part: PartReport): void {
  const { tendon, loads, unbondedLength, bondLength, jackLength } = tieback;
  const { units } = part.report;
  const F = [loads.design, 'force'] as const;
  const share = (label: string, symbol: string, load: number, clause: string) =>
    part.value(label, load, 'force', gec4(clause), () => ({
      symbol,
      equation: `${formatNumber(load / loads.design)}·F`,
      terms: { F },
    }));
  share('lock-off load', 'Fl', loads.lockOff, '§7.5');
  if (loads.test === 0) return;
  share('test load', 'Ft', loads.test, '§7.4.2.2');
  share('alignment load', 'AL', ALIGNMENT * loads.design, '§7.4.2.2');
  const steps = testSchedule(tieback, 'Proof').slice(1);
  const listed = steps.map(({ load }) => formatNumber(fromEngine(load, 'force', units))).join('; ');
  part.value(
    'test steps',
    `${listed} ${unitOf('force', units)}`,
    'none',
    gec4('Tables 21 and 22'),
    () => ({
      symbol: '',
      equation: `${steps.map(({ share }) => formatNumber(share)).join(', ')} times F. A proof test rises once; a performance test falls to AL after each. Hold the last 10 minutes: creep may be 1 mm from minute 1 to 10, or else 2 mm from 6 to 60`,
      terms: { F },
    }),
  );
  const { least, greatest } = steps.at(-1)!;
  const terms = {
    Ft: [loads.test, 'force'],
    AL: [ALIGNMENT * loads.design, 'force'],
    Lj: [jackLength, 'length'],
    Lu: [unbondedLength, 'length'],
    A: [tendon.area, 'sectionArea'],
    E: [tendon.modulus, 'stress'],
  } as const;
  const source = gec4('§7.4.5.3');
  part.value('least elongation', least, 'size', source, () => ({
    symbol: 'δmin',
    equation: '(Ft − AL)·(Lj + 0.8·Lu) / (A·E)',
    terms,
  }));
  if (greatest === undefined) return;
  part.value('greatest elongation', greatest, 'size', source, () => ({
    symbol: 'δmax',
    equation: '(Ft − AL)·(Lj + Lu + Lb/2) / (A·E), mainly for rock',
    terms: { ...terms, Lb: [bondLength!, 'length'] },
  }));
}
