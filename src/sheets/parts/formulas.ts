/** Pieces of formula text that several sheets write or read. */
import { type Dimension, unitOf } from '../../engine/model/units';
import { QUOTED } from '../issuing/values-only';

export function stringLiteral(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The test behind the cell named `si`, which the captions below read. */
export function isSiFormula(units: string): string {
  const spelt = `UPPER(SUBSTITUTE(TRIM(${units}),".",""))`;
  return `=IF(OR(${spelt}="SI",${spelt}="METRIC"),1,0)`;
}

/** An expression for one of two texts, by the sheet's units. */
export function byUnits(us: string, si: string): string {
  return us === si ? stringLiteral(us) : `IF({si}=1,${stringLiteral(si)},${stringLiteral(us)})`;
}

/** A caption that follows the sheet's units. */
export function unitCaption(dimension: Dimension): string {
  const [us, si] = [unitOf(dimension, 'US'), unitOf(dimension, 'SI')];
  return us === si ? us || '–' : `=${byUnits(us, si)}`;
}

/** An expression for a cell's number as text of four significant digits, or else its text. */
export function readable(cell: string): string {
  const decimals = `MIN(6,3-INT(LOG10(ABS(${cell}))))`;
  // Text and 0 have no logarithm, and stay as they are.
  return `IF(N(${cell})=0,${cell},IF(ABS(${cell})<1000,ROUND(${cell},${decimals}),FIXED(${cell},0)))`;
}

export interface Call {
  /** In upper case, without the namespace. */
  id: string;
  args: string[];
}

const TOKEN = new RegExp(`${QUOTED.source}|[\\w.]+\\(|[^]`, 'g');
const OPENS_CALL = /^(?:SHORING\.|_xldudf_SHORING_)(\w+)\($/i;

/** The SHORING calls in a formula, as typed or as Excel shows them without the add-in. */
export function shoringCalls(formula: string): Call[] {
  const calls: Call[] = [];
  const open: (Call | undefined)[] = [];
  for (const token of formula.match(TOKEN) ?? []) {
    if (token === ')' || token === '}') open.pop();
    for (const [depth, call] of open.entries()) {
      if (token === ',' && depth === open.length - 1) call?.args.push('');
      else if (call) call.args[call.args.length - 1] += token;
    }
    if (!/^(?:[\w.]*\(|\{)$/.test(token)) continue;
    const id = OPENS_CALL.exec(token)?.[1]?.toUpperCase();
    const call = id === undefined ? undefined : { id, args: [''] };
    if (call) calls.push(call);
    open.push(call);
  }
  return calls.map(({ id, args }) => ({ id, args: args.map((arg) => arg.trim()) }));
}
