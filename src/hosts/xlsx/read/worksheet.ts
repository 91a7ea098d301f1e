import { cellAddress } from '../../../sheets/model/address';
import type { CellRange, LayoutCell, SheetLayout } from '../../../sheets/model/layout';
import type { Archive } from './archive';
import { type Context, type FileCell, rangeOf } from './cells';
import { readDrawings } from './drawings';
import { tooLarge, WORKBOOK_LIMITS } from './limits';
import { readPrint, readSizes } from './page';
import { addValidations, type ListReader, readHighlights } from './rules';
import type { Styles } from './styles';
import type { XmlNode } from './xml-node';

export interface SheetSource {
  name: string;
  path: string;
  root: XmlNode;
  cells: FileCell[];
  printArea?: CellRange;
}

/** By the kind of relationship. */
const UNREAD_PARTS: Readonly<Record<string, string>> = {
  comments: 'comments',
  ctrlProp: 'controls',
  oleObject: 'embedded objects',
  pivotTable: 'pivot tables',
  table: 'table definitions',
};

/** Gives each merged area to its first cell. */
function merged({ root, cells }: SheetSource, { used }: Context): FileCell[] {
  const byAddress = new Map(cells.map((cell) => [cellAddress(cell), cell]));
  for (const { attributes } of root.all('mergeCells', 'mergeCell')) {
    const range = rangeOf(attributes.ref);
    if (!range) continue;
    const { row, column, rows, columns } = range;
    if (rows * columns + used.cells > WORKBOOK_LIMITS.cells)
      throw tooLarge('cells', WORKBOOK_LIMITS.cells);
    const covered = Array.from({ length: rows * columns - 1 }, (_, i) =>
      cellAddress({
        row: row + Math.floor((i + 1) / columns),
        column: column + ((i + 1) % columns),
      }),
    );
    // Formulas can read what is hidden under a merge, so such cells stay apart.
    const isFilled = (cell?: FileCell) => cell?.formula !== undefined || cell?.value !== undefined;
    if (covered.some((address) => isFilled(byAddress.get(address)))) continue;
    used.cells += covered.filter((address) => !byAddress.delete(address)).length;
    const first = byAddress.get(cellAddress(range)) ?? { row, column, styleIndex: 0 };
    const spans = {
      ...(rows > 1 && { rowSpan: rows }),
      ...(columns > 1 && { columnSpan: columns }),
    };
    byAddress.set(cellAddress(range), { ...first, ...spans });
  }
  return [...byAddress.values()];
}

function cornerTo(ranges: readonly CellRange[]): CellRange {
  const most = (end: (range: CellRange) => number) =>
    ranges.reduce((last, range) => Math.max(last, end(range)), 1);
  return {
    row: 0,
    column: 0,
    rows: most(({ row, rows }) => row + rows),
    columns: most(({ column, columns }) => column + columns),
  };
}

export async function readLayout(
  source: SheetSource,
  workbook: { archive: Archive; styles: Styles; readList: ListReader },
  context: Context,
): Promise<SheetLayout> {
  const { name, path, root, printArea } = source;
  const { archive, styles, readList } = workbook;
  const links = await archive.relationships(path);
  for (const [kind, noun] of Object.entries(UNREAD_PARTS)) {
    if (links.some((link) => link.kind === kind)) context.leftOut.add(noun);
  }

  const font = styles.fontOf(root.at('cols', 'col')?.number('style') ?? 0);
  const found = merged(source, context);
  addValidations(root, found, readList, context);
  const cells = found.flatMap(({ styleIndex, ...cell }): LayoutCell | [] => {
    const style = styles.cellStyle(styleIndex, font);
    // The grid, unlike Excel, would take a number in the format for text as text.
    const isNumeric = cell.formula !== undefined || typeof cell.value === 'number';
    if (style?.format === '@' && isNumeric)
      return { ...cell, style: { ...style, format: undefined } };
    if (style) return { ...cell, style };
    return Object.keys(cell).length > 2 ? cell : [];
  });

  const filled = cornerTo(source.cells.map((cell) => ({ ...cell, rows: 1, columns: 1 })));
  const sized = root.all('cols', 'col').map((column) => column.number('max') ?? 1);
  const columns = Math.max(1, ...sized.filter((last) => last <= WORKBOOK_LIMITS.columns));
  const used = cornerTo([filled, printArea ?? filled, { ...filled, columns }]);
  const sheet = { name, ...readSizes(root, used) };
  const drawing = links.find(({ kind }) => kind === 'drawing')?.path;
  const { charts, pictures } = await readDrawings(archive, drawing, sheet, context);
  const frames = [...charts, ...pictures].map(({ frame }) => frame);
  return {
    ...sheet,
    font,
    cells,
    highlights: readHighlights(root, styles, context),
    charts,
    pictures,
    print: readPrint(root, printArea ?? cornerTo([filled, ...frames])),
  };
}
