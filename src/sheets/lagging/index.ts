/** Lagging on its own: every rule side by side, and the thickness checked by the one that is used. */
import { LAGGING_RULES } from '../../engine/model/inputs/lagging';
import { SheetBuilder } from '../parts/builder';
import { addBands, type FlowingItem } from '../parts/bands';
import { byUnits, isSiFormula, unitCaption } from '../parts/formulas';
import type { SheetLayout } from '../model/layout';
import { addListing, addSpill, entryOf, textOf } from '../parts/listing';
import { addStatus } from '../parts/status';
import { FORMATS, STYLES } from '../parts/styles';
import { addTitleBlock } from '../parts/title-block';
import { addLaggingInputs, addOptions } from './inputs';

const ASSUMPTIONS =
  'One dry, level, granular soil at its Rankine pressure; for layers or water, use the sheet of a whole wall. ' +
  'M = p·l²/8 and fb = 6·M/t², with t the actual thickness. The required thickness covers bending and, in timber, shear; ' +
  'bearing and deflection are not checked here.';
const NOTE_OF_RULE = 'INDEX({rules},{used},6)&""';

const CALL =
  '=SHORING.LAGGING_RULES({in.H},{in.S},{in.gamma},{in.phi},{in.w},{in.bf},{options},IF({si}=1,"SI","US"))';

const ofRuleUsed = (column: number) => `=IF({count}=0,"–",INDEX({rules},{used},${column}))`;
const ifNumbers = (cells: string[], shown: string) =>
  `=IF(COUNT(${cells.join(',')})=${cells.length},${shown},"–")`;

const RESULTS: FlowingItem[] = [
  {
    id: 'rule',
    symbol: '',
    name: 'Rule used',
    unit: '–',
    formula: ofRuleUsed(1),
    columnSpan: 2,
    style: { bold: true },
  },
  {
    symbol: 'p',
    name: 'Pressure',
    unit: unitCaption('pressure'),
    formula: ofRuleUsed(2),
    format: FORMATS.one,
  },
  {
    symbol: 'l',
    name: 'Span',
    unit: unitCaption('length'),
    formula: ofRuleUsed(3),
    format: FORMATS.two,
  },
  {
    symbol: 'M',
    name: 'Moment',
    unit: unitCaption('momentPerLength'),
    formula: ifNumbers(['{p}', '{l}'], '{p}*{l}^2/8'),
    format: FORMATS.any,
  },
  {
    symbol: 'fb',
    name: 'Bending stress',
    unit: unitCaption('stress'),
    formula: ifNumbers(['{M}', '{ratio}'], '6*{M}/{in.t}^2*IF({si}=1,1000,1)'),
    format: FORMATS.large,
  },
  {
    symbol: 'treq',
    name: 'Required thickness',
    unit: unitCaption('size'),
    formula: ofRuleUsed(4),
    format: FORMATS.two,
    style: { bold: true },
  },
  {
    id: 'ratio',
    symbol: 'treq/t',
    name: 'Ratio',
    unit: '–',
    formula: '=IF(AND(ISNUMBER({treq}),N({in.t})>0),{treq}/{in.t},"–")',
    format: FORMATS.three,
  },
];

const VERDICT =
  'IF({count}=0,"NG: not calculated. Select cell "&ADDRESS(ROW({rules.anchor}),COLUMN({rules.anchor}),4)&" and point at its error sign for the reason.",' +
  'IF(NOT(ISNUMBER({ratio})),"NG: give the thickness t as a number above 0.",' +
  'IF({ratio}<=1,"OK: thick enough","NG: too thin")&" by the rule "&{rule}&", at a ratio of "&FIXED({ratio},2)&"."))';

function addRules(sheet: SheetBuilder): void {
  const header = (name: string, us: string, si: string) => `="${name}, "&${byUnits(us, si)}`;
  const number = (column: number, format: string) => ({
    span: 1,
    show: (n: number) => `IF(${textOf('rules', column)(n)}="","",${entryOf('rules', column)(n)})`,
    style: { align: 'center', wrap: false, format } as const,
  });
  const remark = (n: number) =>
    `IF(${textOf('rules', 5)(n)}<>"","Yes",IF(${textOf('rules', 6)(n)}<>"","has a caution",""))`;
  addListing(sheet, {
    title: 'Every rule, side by side',
    count: '{count}',
    room: LAGGING_RULES.length,
    rowHeight: 16,
    headerHeight: 27,
    unbroken: 0,
    columns: [
      { header: 'Rule', span: 2, show: textOf('rules', 1) },
      { header: header('Pressure', 'psf', 'kPa'), ...number(2, FORMATS.one) },
      { header: header('Span', 'ft', 'm'), ...number(3, FORMATS.two) },
      { header: header('Required thickness', 'in', 'mm'), ...number(4, FORMATS.two) },
      { header: 'Used', span: 1, show: remark, style: { align: 'center', bold: true } },
      { header: 'Source', span: 4, show: textOf('rules', 7), style: { size: 7 } },
    ],
  });
}

export function laggingSheet(): SheetLayout {
  const sheet = new SheetBuilder();
  addTitleBlock(sheet, { title: 'Lagging between soldier piles', kind: 'lagging' });
  const note = `IF({count}=0,"",IF(${NOTE_OF_RULE}="","No warnings.","READ the caution on the rule used, at the foot."))`;
  addStatus(sheet, VERDICT, note);
  addLaggingInputs(sheet);
  addBands(sheet, 'By the rule used', RESULTS);
  sheet.note(ASSUMPTIONS);
  addRules(sheet);
  sheet.rowHeights[sheet.row] = 56;
  sheet.line({
    formula: `=IF({count}=0,"",${NOTE_OF_RULE})`,
    style: { ...STYLES.note, bold: true },
  });

  sheet.startWorkingCells();
  for (const [id, value, formula] of [
    ['si', 'In SI units', isSiFormula('{in.units}')],
    ['count', 'Rules', '=IF(ISERROR({rules.anchor}),0,COUNTA({rules.1})-1)'],
    ['used', 'Row used', '=IFERROR(MATCH("Yes",{rules.5},0),0)'],
  ]) {
    sheet.put(sheet.row, 0, { value, style: STYLES.working });
    sheet.put(sheet.row++, 1, { formula, style: STYLES.working }, id);
  }
  addSpill(sheet, 'rules', CALL, { column: 3, rows: 2 * LAGGING_RULES.length, columns: 7 });
  addOptions(sheet);
  return sheet.finish('Lagging', 'SHORING: lagging');
}
