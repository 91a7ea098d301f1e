/** References that neither the grid nor a download could follow, made into ones that they can. */
import { QUOTED } from '../../../sheets/issuing/values-only';
import { absolute, parseRange, rangeAddress } from '../../../sheets/model/address';
import type { CellPosition, CellRange } from '../../../sheets/model/layout';
import { onSheet } from '../formula';
import { decodeText } from '../xml';
import type { XmlNode } from './xml-node';

/** An Excel table. Its range takes in its header and its totals. */
export interface Table {
  name: string;
  sheet: string;
  range: CellRange;
  columns: string[];
  headerRows: number;
  totalRows: number;
}

export const BROKEN = '#REF!';

/** A file writes another workbook as its number, as in [1]Soil!A1, '[1]Soil data'!A1 or [1]!Ka. */
const FOREIGN = /(?:'\[\d+\](?:[^']|'')*'|\[\d+\][\p{L}\p{N}_.]*)![\p{L}\p{N}_.$:]+/u;
/** A table's name and what of it is meant, as in Soil[[#This Row],[Phi]]. "'" escapes a bracket. */
const STRUCTURED = /([\p{L}_\\][\p{L}\p{N}_.]*)\[((?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*)\]/u;
const REFERENCES = new RegExp(`(${FOREIGN.source})|${QUOTED.source}|${STRUCTURED.source}`, 'gu');

export function tableOf(node: XmlNode, sheet: string): Table | undefined {
  const range = parseRange(node.attributes.ref ?? '');
  if (!range) return undefined;
  const columns = node.all('tableColumns', 'tableColumn');
  return {
    name: (node.attributes.displayName ?? '').toLowerCase(),
    sheet,
    range,
    columns: columns.map(({ attributes }) => decodeText(attributes.name ?? '').toLowerCase()),
    headerRows: node.number('headerRowCount') ?? 1,
    totalRows: node.number('totalsRowCount') ?? 0,
  };
}

function addressIn(table: Table, selector: string, at?: CellPosition): string {
  const { range, headerRows, totalRows } = table;
  const items = [...selector.matchAll(/\[((?:'.|[^\]'])*)\]/g)].map(([, item]) => item!);
  const parts = (items.length > 0 ? items : [selector])
    .filter(Boolean)
    .map((item) => item.toLowerCase());
  const [top, end] = [range.row, range.row + range.rows];
  const rowsOf: Record<string, number[]> = {
    '#all': [top, end],
    '#headers': [top, top + headerRows],
    '#data': [top + headerRows, end - totalRows],
    '#totals': [end - totalRows, end],
    '#this row': at ? [at.row, at.row + 1] : [],
  };
  const bands = parts.filter((part) => part.startsWith('#'));
  const rows = (bands.length > 0 ? bands : ['#data']).flatMap((band) => rowsOf[band] ?? []);
  const named = parts
    .filter((part) => !part.startsWith('#'))
    .map((part) => table.columns.indexOf(part.replace(/'(.)/g, '$1')));
  const columns = named.length > 0 ? named : [0, range.columns - 1];
  const [row, first] = [Math.min(...rows), Math.min(...columns)];
  const size = { rows: Math.max(...rows) - row, columns: Math.max(...columns) - first + 1 };
  if (first < 0 || size.rows <= 0) return BROKEN;
  return onSheet(
    table.sheet,
    absolute(rangeAddress({ row, column: range.column + first, ...size })),
  );
}

/** Parts of tables become ranges, and what is in another workbook becomes #REF!. */
export function withPlainReferences(
  formula: string,
  tables: readonly Table[],
  at?: CellPosition,
): string {
  if (!formula.includes('[')) return formula;
  return formula.replace(REFERENCES, (text, foreign?: string, name?: string, selector = '') => {
    if (!name) return foreign ? BROKEN : text;
    const table = tables.find((one) => one.name === name.toLowerCase());
    return table ? addressIn(table, selector, at) : BROKEN;
  });
}
