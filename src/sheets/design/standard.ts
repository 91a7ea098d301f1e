/** A firm's standard, carried in the sheet's own cells beside what the sheet uses. */
import { ShoringError } from '../../engine/model/errors';
import { fromEngine, unitOf, type UnitSystem } from '../../engine/model/units';
import type { CellValue } from '../../tables/cells';
import type { FirmStandard, WallTables } from '../../tables/design';
import { unitsOf } from '../../tables/design/convert-units';
import { loadLabel, loadsIn, STANDARD_LOADS } from '../../tables/design/standard-loads';
import { standardValues } from '../../tables/design/standards';
import type { Field } from '../../tables/fields/field';
import { readValue } from '../../tables/reading/value';
import type { SheetBuilder } from '../parts/builder';
import { fixedDimension } from '../parts/field-cells';
import { stringLiteral } from '../parts/formulas';
import {
  addStandardTable,
  METHOD_LABELS,
  STANDARD_TOLERANCE,
  type StandardRow,
} from '../parts/standard-table';
import { fieldNamed, tidyEntries } from './entries';
import { glossaryEntry } from './glossary';
import { resultOf } from './results';

function engineValue(field: Field, value: CellValue, units: UnitSystem) {
  try {
    return readValue(field, value, { name: field.label, units });
  } catch (error) {
    if (error instanceof ShoringError) return undefined;
    throw error;
  }
}

/** The test that the sheet's cell holds what the standard's cell does, in whichever units. */
function agreement(field: Field | undefined, value: CellValue, units: UnitSystem) {
  const isSame = '{used}&""={standard}&""';
  const wanted = field && engineValue(field, value, units);
  if (!field || wanted === undefined) return isSame;
  const tests = [typeof value === 'number' ? 'FALSE' : isSame];
  if (field.kind !== 'text' && field.default !== undefined) {
    const { default: assumed } = field;
    const isNear = Math.abs(Number(assumed) / Number(wanted) - 1) <= STANDARD_TOLERANCE;
    if (assumed === wanted || isNear) tests.push('{used}=""');
  }
  if (field.kind === 'choice') tests.push(`{used}=${stringLiteral(String(wanted))}`);
  if (typeof wanted === 'number' && wanted !== 0 && Number.isFinite(wanted)) {
    const dimension = fixedDimension(field) ?? 'none';
    const [scale, base] =
      typeof value === 'number' ? [wanted / value, '{standard}*'] : [wanted, ''];
    const [us, si] = [scale, fromEngine(scale, dimension, 'SI')].map((n) => n.toPrecision(8));
    tests.push(`ABS(N({used})/(${base}IF({si}=1,${si},${us}))-1)<=${STANDARD_TOLERANCE}`);
  }
  return `OR(${tests.join(',')})`;
}

/** An expression for what the sheet gives DESIGN under a label. */
const given = (label: string) =>
  `IFERROR(INDEX({inputs},MATCH(${stringLiteral(label)},{inputs.labels},0),2),"")`;

/** A named section must be in stock too. */
function stockAgreement(): string {
  const stock = `","&SUBSTITUTE(SUBSTITUTE(SUBSTITUTE({standard}," ",""),";",","),"(",",")&","`;
  const section = `","&SUBSTITUTE(${resultOf('Section')}," ","")&","`;
  return `OR(ISNUMBER(SEARCH(${section},${stock})),AND(${given('Section')}="",{used}={standard}))`;
}

/** A default method is held against walls with its number of supports, of no special type. */
function methodRows({ methods = {} }: FirmStandard, isSpecial: string): StandardRow[] {
  const supports = (n: number) => `ISNUMBER(${resultOf(`Support ${n} horizontal load`)})`;
  const otherWalls = {
    cantilever: supports(1),
    oneSupport: `OR(NOT(${supports(1)}),${supports(2)})`,
  };
  return (['cantilever', 'oneSupport'] as const).flatMap((key) => {
    const value = methods[key];
    if (!value) return [];
    const cells = {
      label: METHOD_LABELS[key],
      value,
      unit: '',
      usedUnit: '',
      used: `=${resultOf('Method')}`,
    };
    const unused = `OR(${otherWalls[key]},${isSpecial})`;
    return [{ ...cells, agrees: '{used}={standard}', unused }];
  });
}

/** The first load of each of the standard's types must be at least as heavy. */
function loadRows(standard: FirmStandard): StandardRow[] {
  const units = unitsOf(standard.inputs);
  const column = (label: string) => `MATCH(${stringLiteral(label)},INDEX({loads},1,0),0)`;
  return loadsIn(units, standard).map(({ type, cell, least }) => {
    const row = `MATCH(${stringLiteral(type)},INDEX({loads},0,${column('Type')}),0)`;
    const [us, si] = [least, fromEngine(least, 'pressure', 'SI')].map((value) =>
      (value * (1 - STANDARD_TOLERANCE)).toPrecision(8),
    );
    const tests = [`N({used})>=IF({si}=1,${si},${us})`, '{used}&""={standard}&""'];
    const isBlankEnough = STANDARD_LOADS[type]! >= least * (1 - STANDARD_TOLERANCE);
    return {
      label: loadLabel(type),
      value: cell,
      unit: typeof cell === 'number' ? unitOf('pressure', units) : '',
      used: `=IFERROR(INDEX({loads},${row},${column('Value')}),"none")`,
      usedUnit: `=IF({si}=1,"${unitOf('pressure', 'SI')}","${unitOf('pressure', 'US')}")`,
      agrees: `OR(${[...tests, ...(isBlankEnough ? ['{used}=0'] : [])].join(',')})`,
    };
  });
}

/**
 * A value that has no bearing on the wall is not a departure, but only while the method and that
 * input stay as they were: a plain formula cannot tell more.
 */
export function addStandard(
  sheet: SheetBuilder,
  standard: FirmStandard,
  design: WallTables,
  method: string,
): void {
  const units = unitsOf(standard.inputs);
  const bearing = standardValues(design, standard);
  const isSameMethod = `OR({failed}=1,${resultOf('Method')}=${stringLiteral(method)})`;
  const rows = Object.entries(tidyEntries('inputs', Object.entries(standard.inputs), units)).map(
    ([label, value]): StandardRow => {
      const field = fieldNamed('inputs', label);
      const dimension = (typeof value === 'number' && field && fixedDimension(field)) || 'none';
      const row = {
        label,
        value,
        unit: unitOf(dimension, units),
        used: `=${given(label)}`,
        usedUnit: glossaryEntry('inputs', stringLiteral(label)),
      };
      // The standard's Units only says what its own numbers are in.
      if (label === 'Units') return row;
      if (label === 'Stock sections') return { ...row, agrees: stockAgreement() };
      const own = design.inputs[label] ?? '';
      const isAsItWas = `{used}=${typeof own === 'string' ? stringLiteral(own) : own}`;
      const unused = label in bearing ? undefined : `AND(${isAsItWas},${isSameMethod})`;
      return { ...row, agrees: agreement(field, value, units), unused };
    },
  );
  const methods = methodRows(standard, 'Method' in bearing ? '{failed}=1' : isSameMethod);
  addStandardTable(sheet, standard, [...methods, ...rows, ...loadRows(standard)]);
}
