/**
 * Reads an .xlsx file, whichever program saved it. exceljs is not used here: it drops charts and
 * names that hold formulas, and unpacks whatever it is given.
 */
import { InputError } from '../../../engine/model/errors';
import { positionsIn } from '../../../sheets/issuing/values-only';
import { type CellGrid, contentAt } from '../../../sheets/model/snapshot';
import { VERSION } from '../../../version';
import type { NamedFormula, WholeSheet, WholeWorkbook } from '../../whole-workbook';
import { splitReference, typedFormula } from '../formula';
import { FORMAT_PROPERTY, FORMAT_VERSION } from '../workbook-parts';
import { decodeText } from '../xml';
import { Archive, type Relationship } from './archive';
import { type Context, rangeOf, readCells, textOf } from './cells';
import { damaged, tooLarge, WORKBOOK_LIMITS } from './limits';
import { type Table, tableOf, withPlainReferences } from './references';
import { Styles } from './styles';
import { readLayout, type SheetSource } from './worksheet';
import type { XmlNode } from './xml-node';

export interface OpenedWorkbook extends WholeWorkbook {
  /** What the file holds and this does not, in the plural, such as "comments". */
  leftOut: string[];
}

interface ReadSheet extends SheetSource {
  stored: CellGrid;
  hidden: boolean;
}

const MAX_LIST_LENGTH = 5000;
const PRINT_AREA = '_xlnm.Print_Area';

async function partOf(archive: Archive, links: readonly Relationship[], kind: string) {
  const link = links.find((one) => one.kind === kind);
  return link && archive.xml(link.path);
}

/** The format that SHORING wrote the file in, if it did. */
async function formatOf(archive: Archive, links: readonly Relationship[]) {
  const properties = (await partOf(archive, links, 'custom-properties'))?.children;
  const property = properties?.find(({ attributes }) => attributes.name === FORMAT_PROPERTY);
  const format = property && Number(property.children[0]?.text);
  if (format && format > FORMAT_VERSION) {
    throw new InputError(
      `The workbook is in format ${format}, and SHORING ${VERSION} reads up to format ${FORMAT_VERSION}. Update SHORING.`,
    );
  }
  return format;
}

async function readTables(archive: Archive, book: XmlNode, links: readonly Relationship[]) {
  const tables: Table[] = [];
  for (const tab of book.all('sheets', 'sheet').slice(0, WORKBOOK_LIMITS.sheets)) {
    const sheet = links.find(({ id }) => id === tab.link);
    for (const { kind, path } of sheet ? await archive.relationships(sheet.path) : []) {
      const table =
        kind === 'table' && tableOf(await archive.xml(path), decodeText(tab.attributes.name ?? ''));
      if (table) tables.push(table);
    }
  }
  return tables;
}

function readNames(book: XmlNode, tables: readonly Table[]): NamedFormula[] {
  const tabs = book.all('sheets', 'sheet');
  return book.all('definedNames', 'definedName').flatMap((node) => {
    const sheet = tabs[node.number('localSheetId') ?? -1]?.attributes.name;
    const { name } = node.attributes;
    if (!name || !node.text.trim()) return [];
    return {
      name,
      formula: withPlainReferences(typedFormula(node.text), tables),
      ...(sheet && { sheet: decodeText(sheet) }),
    };
  });
}

async function readSheets(
  archive: Archive,
  book: XmlNode,
  links: Relationship[],
  context: Context,
) {
  const tabs = book.all('sheets', 'sheet');
  if (tabs.length > WORKBOOK_LIMITS.sheets) throw tooLarge('sheets', WORKBOOK_LIMITS.sheets);
  const sheets: ReadSheet[] = [];
  for (const tab of tabs) {
    const name = decodeText(tab.attributes.name ?? '');
    const link = links.find(({ id }) => id === tab.link);
    if (!link) throw damaged(`the sheet "${name}" is missing`);
    if (!name || sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) {
      throw damaged('a sheet has no name of its own');
    }
    if (link.kind !== 'worksheet') {
      context.leftOut.add(`the sheet "${name}"`);
      continue;
    }
    const root = await archive.xml(link.path);
    const hidden = (tab.attributes.state ?? 'visible') !== 'visible';
    sheets.push({ name, path: link.path, root, hidden, ...readCells(root, name, context) });
  }
  if (sheets.length === 0) throw damaged('it has no worksheet');
  return sheets;
}

function listIn(reference: string, home: ReadSheet, sheets: ReadSheet[], names: NamedFormula[]) {
  const named = names.find(({ name }) => name === reference)?.formula.slice(1);
  const { sheet = home.name, address } = splitReference(named ?? reference);
  const [cells, range] = [sheets.find(({ name }) => name === sheet)?.stored, rangeOf(address)];
  if (!cells || !range || range.rows * range.columns > MAX_LIST_LENGTH) return undefined;
  return positionsIn(range)
    .map((position) => String(contentAt(cells, position).value ?? ''))
    .filter(Boolean);
}

/** The hidden sheet on which the writer puts long lists, and will put them again. */
function isListSheet({ name, hidden }: ReadSheet, sheets: ReadSheet[], names: NamedFormula[]) {
  const mentions = ({ formula }: { formula?: string }) => formula?.includes(name);
  return (
    hidden &&
    /^Lists( \(\d+\))?$/.test(name) &&
    !names.some(mentions) &&
    !sheets.some(({ cells }) => cells.some(mentions))
  );
}

/** Rejects with an `InputError` for a file that is too large, damaged or no workbook. */
export async function readXlsx(bytes: Uint8Array): Promise<OpenedWorkbook> {
  const archive = await Archive.open(bytes);
  const top = await archive.relationships('');
  const path = top.find(({ kind }) => kind === 'officeDocument')?.path;
  const book = path?.endsWith('.xml') ? await archive.xml(path) : undefined;
  if (!path || book?.name !== 'workbook') {
    throw new InputError('The file is not an .xlsx workbook. Save it as one, and try again.');
  }
  const isOurs = (await formatOf(archive, top)) !== undefined;
  const links = await archive.relationships(path);
  const part = (kind: string) => partOf(archive, links, kind);
  const strings = (await part('sharedStrings'))?.all('si').map(textOf) ?? [];
  const styles = new Styles(await part('styles'), await part('theme'));
  const tables = await readTables(archive, book, links);
  const context: Context = { strings, tables, leftOut: new Set(), used: { cells: 0, formulas: 0 } };
  if (links.some(({ kind }) => kind === 'vbaProject')) context.leftOut.add('macros');
  if (book.at('externalReferences')) context.leftOut.add('links to other workbooks');
  if (book.at('calcPr')?.flag('iterate')) context.leftOut.add('iterative calculation');

  const read = await readSheets(archive, book, links, context);
  const names = readNames(book, tables);
  const sheets: WholeSheet[] = [];
  for (const source of read.filter((sheet) => !(isOurs && isListSheet(sheet, read, names)))) {
    const area = names.find(({ name, sheet }) => name === PRINT_AREA && sheet === source.name);
    const printArea = area && rangeOf(splitReference(area.formula.slice(1)).address);
    const readList = (reference: string) => listIn(reference, source, read, names);
    sheets.push({
      layout: await readLayout({ ...source, printArea }, { archive, styles, readList }, context),
      cells: source.stored,
      hidden: source.hidden,
      gridlines: source.root.at('sheetViews', 'sheetView')?.flag('showGridLines', true) ?? true,
    });
  }
  const activeTab = book.at('bookViews', 'workbookView')?.number('activeTab') ?? 0;
  const activeName = book.all('sheets', 'sheet')[activeTab]?.attributes.name;
  const hasSheet = (name?: string) => !name || sheets.some(({ layout }) => layout.name === name);
  return {
    sheets,
    // Excel's own names, such as a print area or its stand-in for a newer function, begin so.
    names: names.filter(({ name, sheet }) => !name.startsWith('_xl') && hasSheet(sheet)),
    active: Math.max(
      0,
      sheets.findIndex(({ layout }) => layout.name === activeName),
    ),
    leftOut: [...context.leftOut],
  };
}
