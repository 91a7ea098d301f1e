import { callsShoring, QUOTED } from '../../sheets/issuing/values-only';
import { columnLetters, parseRange } from '../../sheets/model/address';
import type { NamedFormula } from '../whole-workbook';

const MAX_FORMULA_LENGTH = 8192;
const MAX_LITERAL_LENGTH = 255;
export const LAST_COLUMN = 16_383;

const names = (list: string) => new Set(list.trim().split(/\s+/));

/**
 * Built-ins newer than Excel 2007, which a file stores after "_xlfn." ([MS-XLSX] 2.2.3). Some of
 * those added since 2020, such as TEXTSPLIT and REGEXTEST, are unconfirmed.
 */
const NEWER_FUNCTIONS = names(`
  ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE
  BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE
  CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT
  CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP
  ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FILTERXML
  FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS
  HSTACK HYPGEOM.DIST IFNA IFS IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA
  ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT
  MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION
  PERCENTILE.EXC PERCENTILE.INC PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI POISSON.DIST
  QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST
  RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T
  T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW UNICHAR
  UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP
  XMATCH XOR Z.TEST`);
const WORKSHEET_ONLY_FUNCTIONS = names('FILTER SORT');

/** Functions that read a range whole, whether or not the formula is an array formula. */
const RANGE_READERS = names(`
  AND AVERAGE COLUMNS CONCAT COUNT COUNTA COUNTBLANK MAX MIN OR PRODUCT ROWS SUM SUMPRODUCT SUMSQ
  TEXTJOIN`);
/** The same for one argument, counted from 0. */
const RANGE_ARGUMENT: Record<string, number> = {
  COUNTIF: 0,
  HLOOKUP: 1,
  INDEX: 0,
  MATCH: 1,
  SUMIF: 0,
  VLOOKUP: 1,
};
/** Functions that can make an array with no range among their arguments. */
const ARRAY_MAKERS = names(`
  HSTACK INDIRECT LAMBDA LET MAKEARRAY MUNIT OFFSET RANDARRAY SEQUENCE TEXTSPLIT VSTACK`);

/**
 * A quoted text, a name or reference with its sheet and its "(" or "#", what is between square
 * brackets, or any one character.
 */
const TOKEN = new RegExp(
  `(?:'(?:[^']|'')*'!)?[\\p{L}\\p{N}_.$!:]+[(#]?|${QUOTED.source}|\\[[^[\\]]*\\]|\\s+|[^]`,
  'gu',
);

const PLAIN_RANGE =
  /(^|!)(\$?[A-Z]{1,3}\$?\d+:\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)$/i;

interface Token {
  text: string;
  /** The function that this token opens, in upper case. */
  opens?: string;
  /** Set when the token is a whole argument of a function. */
  argument?: { of: string; index: number; last: boolean };
}

function tokenize(formula: string): Token[] {
  const tokens: Token[] = (formula.replace(/^=/, '').match(TOKEN) ?? [])
    // The ends of a range are one token, unless one is a call or a variable.
    .flatMap((text) =>
      /^[^"'[]*:/.test(text) && !PLAIN_RANGE.test(text) ? text.split(/(:)/) : text,
    )
    .filter(Boolean)
    .map((text) => ({ text }));
  const solid = tokens.filter(({ text }) => text.trim());
  const open: { of: string; index: number }[] = [];
  solid.forEach((token, position) => {
    const call = open.at(-1);
    const [before, after] = [solid[position - 1]?.text ?? '', solid[position + 1]?.text];
    if (/[({]$/.test(token.text)) {
      token.opens = token.text.slice(0, -1).toUpperCase();
      open.push({ of: token.opens, index: 0 });
    } else if (token.text === ')' || token.text === '}') open.pop();
    else if (call && token.text === ',') call.index++;
    else if (call && /[(,]$/.test(before) && (after === ',' || after === ')')) {
      token.argument = { ...call, last: after === ')' };
    }
  });
  return tokens;
}

function declaresVariable({ argument }: Token): boolean {
  if (!argument || argument.last) return false;
  return argument.of === 'LAMBDA' || (argument.of === 'LET' && argument.index % 2 === 0);
}

const isSpillReference = (text: string) => /\d#$/.test(text);

/** Marks each variable of LET and LAMBDA where it is declared, and wherever it is in scope. */
function withVariablesMarked(tokens: readonly Token[]): Token[] {
  /** A variable of LET comes into scope after its value. */
  const scopes: { variables: Set<string>; waiting?: string; commas: number }[] = [];
  return tokens.map((token) => {
    const { text, opens, argument } = token;
    const scope = scopes.at(-1);
    if (scope && declaresVariable(token)) {
      const name = text.replace(/^\[|\]$/g, '');
      if (argument!.of === 'LET') scope.waiting = name.toUpperCase();
      else scope.variables.add(name.toUpperCase());
      return { text: `${name === text ? '_xlpm' : '_xlop'}.${name}` };
    }
    const isVariable = scopes.some(({ variables }) => variables.has(opens ?? text.toUpperCase()));
    if (opens !== undefined) scopes.push({ variables: new Set(), commas: 0 });
    else if (text === ')' || text === '}') scopes.pop();
    else if (scope && text === ',' && ++scope.commas % 2 === 0 && scope.waiting) {
      scope.variables.add(scope.waiting);
    }
    return isVariable ? { text: `_xlpm.${text}` } : token;
  });
}

/** The index of the last token of the operand that begins at `start`. */
function endOfOperand(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    const { text, opens } = tokens[index]!;
    depth += opens !== undefined ? 1 : text === ')' || text === '}' ? -1 : 0;
    if (depth <= 0) return index;
  }
  return tokens.length - 1;
}

/** A file spells the operator of implicit intersection, "@", as a function. */
function withIntersectionsSpelt(tokens: Token[]): Token[] {
  const at = tokens.findIndex(({ text }) => text === '@');
  if (at < 0) return tokens;
  const end = endOfOperand(tokens, at + 1);
  const operand =
    tokens[at + 1]?.text === '(' ? tokens.slice(at + 2, end) : tokens.slice(at + 1, end + 1);
  const call = [{ text: '_xlfn.SINGLE(', opens: '' }, ...operand, { text: ')' }];
  return withIntersectionsSpelt([...tokens.slice(0, at), ...call, ...tokens.slice(end + 1)]);
}

/** What a file puts before the name of a built-in function. */
function prefixOf(name: string): string {
  if (WORKSHEET_ONLY_FUNCTIONS.has(name)) return '_xlfn._xlws.';
  return NEWER_FUNCTIONS.has(name) ? '_xlfn.' : '';
}

/** A formula as a file stores it: no "=", and prefixes on variables and on newer functions. */
export function storedFormula(formula: string): string {
  const store = ({ text, opens }: Token): string => {
    if (isSpillReference(text)) return `_xlfn.ANCHORARRAY(${text.slice(0, -1)})`;
    if (!opens) return text;
    if (opens.startsWith('SHORING.')) return `_xldudf_${opens.replace('.', '_')}(`;
    return prefixOf(opens) ? `${prefixOf(opens)}${opens}(` : text;
  };
  return withVariablesMarked(withIntersectionsSpelt(tokenize(formula)))
    .map(store)
    .join('');
}

const STORED_SPILL = new RegExp(
  `${QUOTED.source}|_xlfn\\.ANCHORARRAY\\(((?:'(?:[^']|'')*')?[^()']+)\\)`,
  'gi',
);

const TRUTH_AS_CALL = new RegExp(`${QUOTED.source}|\\b(TRUE|FALSE)\\(\\)`, 'g');

/**
 * The inverse of `storedFormula`. LibreOffice saves a name that it does not know in lower case. A
 * function that `storedFormula` does not know keeps its prefix, and so survives being saved again.
 */
export function typedFormula(stored: string): string {
  const type = ({ text, opens = '' }: Token): string => {
    if (/^_xlpm\./i.test(text)) return text.slice('_xlpm.'.length);
    if (/^_xlop\./i.test(text)) return `[${text.slice('_xlop.'.length)}]`;
    if (opens === '_XLFN.SINGLE') return '@(';
    const custom = /^(?:_XLDUDF_SHORING_|SHORING\.)(.+)/.exec(opens);
    if (custom) return `SHORING.${custom[1]}(`;
    const name = opens.replace(/^_XLFN\.(_XLWS\.)?/, '');
    return prefixOf(name) ? `${name}(` : text;
  };
  const spelt = stored
    .replace(STORED_SPILL, (text, anchor) => (anchor ? `${anchor}#` : text))
    .replace(TRUTH_AS_CALL, (text, word) => word ?? text);
  return `=${tokenize(spelt).map(type).join('')}`;
}

/** "'A b'!C1" as its sheet's name, if it has one, and the rest. */
export function splitReference(reference: string): { sheet?: string; address: string } {
  const [, quoted, plain, address] = /^(?:'((?:[^']|'')*)'|([^'"!]+))!(.*)$/s.exec(reference) ?? [];
  return { sheet: quoted?.replaceAll("''", "'") ?? plain, address: address ?? reference };
}

/** A formula as it is when copied so many rows down and columns to the right. */
export function movedFormula(formula: string, rows: number, columns: number): string {
  const moveEnd = (end: string, isInRange: boolean) => {
    const [, fixesColumn, letters, fixesRow, digits] =
      /^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)([1-9]\d*))?$/i.exec(end) ?? [];
    const isReference = isInRange ? letters || digits : letters && digits;
    const from = isReference ? parseRange(`${letters ?? 'A'}${digits ?? 1}`) : undefined;
    if (!from || from.column > LAST_COLUMN) return end;
    const column = from.column + (fixesColumn || !letters ? 0 : columns);
    const row = from.row + (fixesRow || !digits ? 0 : rows);
    if (row < 0 || column < 0) return '#REF!';
    return (
      (letters ? fixesColumn + columnLetters(column) : '') + (digits ? `${fixesRow}${row + 1}` : '')
    );
  };
  const move = ({ text }: Token): string => {
    if (/^["[]/.test(text)) return text;
    // A piece that ends in "(" or "!" is a function or a sheet.
    return text.replace(/'(?:[^']|'')*'!|[^:!#(]+[!(]?/g, (piece) =>
      moveEnd(piece, PLAIN_RANGE.test(text)),
    );
  };
  return `=${tokenize(formula).map(move).join('')}`;
}

export function withSheetsRenamed(formula: string, names: ReadonlyMap<string, string>): string {
  const rename = ({ text }: Token) => {
    const { sheet = '', address } = splitReference(text);
    const name = [...names].find(([old]) => old.toLowerCase() === sheet.toLowerCase())?.[1];
    return sheet && name ? onSheet(name, address) : text;
  };
  return `=${tokenize(formula).map(rename).join('')}`;
}

/**
 * Whether a formula must be stored as a dynamic array. Stored plainly, MAX(ABS(A1:A9)) would read
 * only the cell on its own row. A needless "yes" changes no result, so doubt counts as "yes".
 */
export function needsArrayEvaluation(
  formula: string,
  defined: readonly NamedFormula[] = [],
): boolean {
  const namesArray = (word: string) =>
    defined.some(
      ({ name, formula: meaning }) => name.toUpperCase() === word && /[:({#]/.test(meaning),
    );
  const makesArray = ({ text, opens, argument }: Token): boolean => {
    if (text.startsWith('"')) return false;
    if (text === '{' || isSpillReference(text) || ARRAY_MAKERS.has(opens ?? '')) return true;
    if (!text.includes(':') && !namesArray(opens ?? text.toUpperCase())) return false;
    return !(
      argument &&
      (RANGE_READERS.has(argument.of) || RANGE_ARGUMENT[argument.of] === argument.index)
    );
  };
  return callsShoring(formula) || tokenize(formula).some(makesArray);
}

/** Excel calls a whole file damaged when one formula passes a limit. Says which, if any. */
export function exceededLimit(formula: string): string | undefined {
  if (formula.length > MAX_FORMULA_LENGTH) {
    return `a formula of ${formula.length} characters; Excel allows ${MAX_FORMULA_LENGTH}`;
  }
  const length = tokenize(formula)
    .filter(({ text }) => text.startsWith('"'))
    .map(({ text }) => text.slice(1, -1).replaceAll('""', '"').length)
    .find((length) => length > MAX_LITERAL_LENGTH);
  if (length === undefined) return undefined;
  return `a quoted text of ${length} characters in its formula; Excel allows ${MAX_LITERAL_LENGTH}`;
}

/** An absolute address on a named sheet. */
export function onSheet(sheetName: string, address: string): string {
  return `'${sheetName.replaceAll("'", "''")}'!${address}`;
}
