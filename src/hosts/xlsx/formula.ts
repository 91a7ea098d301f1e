import { callsShoring, QUOTED } from '../../sheets/issuing/values-only';

const MAX_FORMULA_LENGTH = 8192;
const MAX_LITERAL_LENGTH = 255;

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
const ARRAY_MAKERS = names('INDIRECT MAKEARRAY MUNIT OFFSET RANDARRAY SEQUENCE TEXTSPLIT');

/** A quoted text, a name or reference with its sheet and its "(" or "#", or any one character. */
const TOKEN = new RegExp(
  `(?:'(?:[^']|'')*'!)?[\\p{L}\\p{N}_.$!:]+[(#]?|${QUOTED.source}|\\s+|[^]`,
  'gu',
);

interface Token {
  text: string;
  /** The function that this token opens, in upper case. */
  opens?: string;
  /** Set when the token is a whole argument of a function. */
  argument?: { of: string; index: number; last: boolean };
}

function tokenize(formula: string): Token[] {
  const tokens: Token[] = (formula.replace(/^=/, '').match(TOKEN) ?? []).map((text) => ({ text }));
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

/** A formula as a file stores it: no "=", and prefixes on custom and newer functions. */
export function storedFormula(formula: string): string {
  const tokens = tokenize(formula);
  const variables = new Set(tokens.filter(declaresVariable).map(({ text }) => text.toUpperCase()));
  const store = ({ text, opens }: Token): string => {
    if (variables.has(opens ?? text.toUpperCase())) return `_xlpm.${text}`;
    if (isSpillReference(text)) return `_xlfn.ANCHORARRAY(${text.slice(0, -1)})`;
    if (!opens) return text;
    if (opens.startsWith('SHORING.')) return `_xldudf_${opens.replace('.', '_')}(`;
    if (WORKSHEET_ONLY_FUNCTIONS.has(opens)) return `_xlfn._xlws.${opens}(`;
    return NEWER_FUNCTIONS.has(opens) ? `_xlfn.${opens}(` : text;
  };
  return tokens.map(store).join('');
}

/**
 * Whether a formula must be stored as a dynamic array. Stored plainly, MAX(ABS(A1:A9)) would read
 * only the cell on its own row. A needless "yes" changes no result, so doubt counts as "yes".
 */
export function needsArrayEvaluation(formula: string): boolean {
  const makesArray = ({ text, opens, argument }: Token): boolean => {
    if (text.startsWith('"')) return false;
    if (text === '{' || isSpillReference(text) || ARRAY_MAKERS.has(opens ?? '')) return true;
    if (!text.includes(':')) return false;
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
