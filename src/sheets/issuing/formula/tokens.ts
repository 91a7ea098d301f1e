/** A formula in English A1 notation, cut into its words, whichever way a host has spelt them. */

export type TokenKind = 'text' | 'reference' | 'call' | 'number' | 'name' | 'sign';

export interface Token {
  kind: TokenKind;
  /** A call's name is in upper case, without its bracket or the prefix that a file gives it. */
  text: string;
}

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const COLUMNS = String.raw`\$?[A-Z]{1,3}:\$?[A-Z]{1,3}`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!`;
const PATTERNS: Record<TokenKind, string> = {
  text: '"(?:[^"]|"")*"',
  reference: String.raw`(?:${SHEET})?(?:${CELL}(?::${CELL}|#)?|${COLUMNS})(?![\p{L}\p{N}_.(])`,
  call: String.raw`[\p{L}_][\p{L}\p{N}_.]*\(`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`,
  name: String.raw`[\p{L}_][\p{L}\p{N}_.]*(?:\[[^[\]]*\])?`,
  sign: String.raw`<>|<=|>=|\S`,
};
const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'giu');

function spelling(kind: TokenKind, text: string): string {
  if (kind === 'text') return text.slice(1, -1).replaceAll('""', '"');
  if (kind === 'number') return String(Number(text));
  if (kind === 'reference') return text;
  const upper = text.toUpperCase();
  if (kind !== 'call') return upper;
  return upper
    .slice(0, -1)
    .replace(/^(_XL(FN|WS)\.)+/, '')
    .replace('_XLDUDF_SHORING_', 'SHORING.');
}

/** Without the leading "=". */
export function tokensOf(formula: string): Token[] {
  return Array.from(formula.slice(1).matchAll(TOKEN), (match) => {
    const kind = KINDS.find((_, index) => match[index + 1] !== undefined)!;
    return { kind, text: spelling(kind, match[0]) };
  });
}
