/** A function's example, placed where it overwrites nothing. */
import { ShoringError } from '../../engine/model/errors';
import type { Spill } from '../../tables/cells';
import { cellAddress, rangeAddress } from '../model/address';
import { evaluateArithmetic } from './arithmetic';
import { type Content, SheetBuilder } from '../parts/builder';
import type { CellPosition, SheetLayout } from '../model/layout';
import { type CellEdit, type CellGrid, contentAt } from '../model/snapshot';
import { FORMATS, STYLES } from '../parts/styles';

/** As much of a function's metadata as its example needs. */
export interface ExampleFunction {
  id: string;
  description: string;
  parameters: readonly { name: string; description: string; dimensionality?: 'matrix' }[];
  example: string;
}

type Constant = Spill[number][number];

const COLUMN_WIDTH = { least: 96, most: 420, perCharacter: 7 };

/** Splits at a mark that is outside quotes, brackets and braces. */
function splitAt(text: string, mark: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|./g)) {
    if ('({'.includes(token)) depth++;
    if (')}'.includes(token)) depth--;
    if (token === mark && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

function constantOf(text: string): Constant | undefined {
  if (/^".*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^(TRUE|FALSE)$/i.test(text)) return text.toUpperCase() === 'TRUE';
  return evaluateArithmetic(text);
}

/** The text of each argument as rows of cells. One that is skipped has no rows. */
function argumentCells({ example }: ExampleFunction): string[][][] {
  return splitAt(example.slice(example.indexOf('(') + 1, -1), ',').map((text) => {
    if (!text.startsWith('{')) return text ? [[text]] : [];
    return splitAt(text.slice(1, -1), ';').map((row) => splitAt(row, ','));
  });
}

/** The example's arguments as Excel would pass them, to learn the size of its result. */
export function exampleArguments(described: ExampleFunction): unknown[] {
  const given = argumentCells(described);
  return described.parameters.map(({ dimensionality }, i) => {
    const rows = given[i]?.map((row) => row.map(constantOf));
    if (!rows?.length) return null;
    return dimensionality === 'matrix' ? rows : rows[0]![0];
  });
}

/** The example as one formula in a cell. Refused unless every cell of its result is empty. */
export function exampleInCell(
  { example }: ExampleFunction,
  result: Spill,
  cells: CellGrid,
  { row, column }: CellPosition,
): CellEdit {
  const room = { row, column, rows: result.length, columns: result[0]!.length };
  const taken = result
    .flatMap((line, down) =>
      line.map((_, across) => ({ row: row + down, column: column + across })),
    )
    .find((cell) => {
      const { value, formula } = contentAt(cells, cell);
      return value !== null || formula !== undefined;
    });
  if (!taken) return { row, column, formula: example };
  const need = room.rows * room.columns > 1 ? `The result fills ${rangeAddress(room)}, and ` : '';
  throw new ShoringError(
    `${need}${cellAddress(taken)} is not empty. Select ${need ? 'a cell with room' : 'an empty cell'}, or use a new sheet.`,
  );
}

/** A typed fraction such as 100/3 stays a formula, to keep all its digits. */
function inputCell(text: string): Content {
  const value = constantOf(text);
  const isTyped = typeof value === 'number' ? Number(text) === value : value !== undefined;
  return { ...(isTyped ? { value } : { formula: `=${text}` }), style: STYLES.input };
}

/** The example on a sheet of its own, with each argument in labelled cells to change. */
export function exampleSheet(described: ExampleFunction, result: Spill): SheetLayout {
  const sheet = new SheetBuilder();
  const name = `SHORING.${described.id}`;
  sheet.rowHeights[0] = 26;
  sheet.line({ value: name, style: STYLES.title });
  sheet.note(described.description);
  sheet.heading('Arguments');
  const references = argumentCells(described).map((rows, i) => {
    if (rows.length === 0) return '';
    const parameter = described.parameters[i]!;
    const isTable = parameter.dimensionality === 'matrix';
    sheet.put(sheet.row, 0, { value: parameter.name, style: { ...STYLES.label, bold: true } });
    const help = isTable ? 1 : 2;
    const style = { ...STYLES.text, wrap: true };
    sheet.put(sheet.row, help, {
      value: parameter.description,
      style,
      columnSpan: sheet.columns - help,
    });
    if (isTable) sheet.row++;
    const range = { row: sheet.row, column: 1, rows: rows.length, columns: rows[0]!.length };
    for (const cells of rows) {
      cells.forEach((text, k) => sheet.put(sheet.row, 1 + k, inputCell(text)));
      sheet.row++;
    }
    return rangeAddress(range);
  });
  sheet.heading('Result');
  const [rows, columns] = [result.length, result[0]!.length];
  // One format for the whole result, since its rows move as the inputs change.
  const style = { format: FORMATS.three };
  const call = {
    formula: `=${name}(${references.join(',')})`,
    ...(rows * columns > 1
      ? { spill: { rows, columns } }
      : { style: { ...STYLES.result, format: '#,##0.0000' } }),
  };
  result.forEach((line, down) =>
    line.forEach((_, across) =>
      sheet.put(sheet.row + down, across, { style, ...(down + across === 0 && call) }),
    ),
  );
  sheet.row += rows;

  const layout = sheet.finish(described.id, name);
  const { least, most, perCharacter } = COLUMN_WIDTH;
  const columnWidths = layout.columnWidths.map((_, column) => {
    const inputs = layout.cells.filter((cell) => cell.column === column && !cell.columnSpan);
    const texts = [...result.map((line) => line[column]), ...inputs.map(({ value }) => value)];
    const longest = Math.max(...texts.map((text) => (typeof text === 'string' ? text.length : 0)));
    return Math.min(most, Math.max(least, longest * perCharacter));
  });
  const area = { ...layout.print.area, columns: columnWidths.length };
  return { ...layout, columnWidths, print: { ...layout.print, area, orientation: 'landscape' } };
}
