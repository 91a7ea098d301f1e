import ExcelJS from 'exceljs';
import { ShoringError } from '../../engine/model/errors';
import { freeSheetName, isSheetName } from '../../sheets/model/sheet-name';
import type { NamedFormula, WholeSheet, WholeWorkbook } from '../whole-workbook';
import { patchCells } from './cells';
import { addDrawing } from './drawing';
import { withSheetsRenamed } from './formula';
import { Package } from './package';
import { patchStyles } from './styles';
import { listSource, validationsXml } from './validation';
import { addDynamicArrayMetadata, patchWorkbook, writeProperties } from './workbook-parts';
import { addWorksheet, pageBreaksXml } from './worksheet';
import { insertBefore } from './xml';

/** Renames the sheets whose names Excel would refuse, and the formulas follow. */
function withSheetNamesMended(sheets: readonly WholeSheet[], names: readonly NamedFormula[]) {
  const given = sheets.map(({ layout }) => layout.name);
  const isFirst = (name: string, index: number) =>
    given.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === index;
  const taken = given.filter(isSheetName);
  const renamed = new Map<string, string>();
  const used = given.map((name, index) => {
    if (isSheetName(name) && isFirst(name, index)) return name;
    const free = freeSheetName(name, taken);
    taken.push(free);
    if (isFirst(name, index)) renamed.set(name, free);
    return free;
  });
  const follow = <Item extends { formula?: string }>(item: Item): Item =>
    item.formula && renamed.size > 0
      ? { ...item, formula: withSheetsRenamed(item.formula, renamed) }
      : item;
  return {
    sheets: sheets.map(({ layout, ...sheet }, index) => ({
      ...sheet,
      layout: { ...layout, name: used[index]!, cells: layout.cells.map(follow) },
    })),
    names: names.map((name) => ({
      ...follow(name),
      sheet: renamed.get(name.sheet!) ?? name.sheet,
    })),
  };
}

/** An .xlsx file of the sheets, in the browser or in Node. The same sheets give the same bytes. */
export async function writeXlsx(
  sheets: readonly WholeSheet[],
  whole: Partial<Omit<WholeWorkbook, 'sheets'>> = {},
): Promise<Uint8Array> {
  if (sheets.length === 0) throw new ShoringError('A workbook needs at least one sheet.');
  const { sheets: named, names } = withSheetNamesMended(sheets, whole.names ?? []);
  const layouts = named.map(({ layout }) => layout);

  const workbook = new ExcelJS.Workbook();
  workbook.views = [
    {
      x: 0,
      y: 0,
      width: 28_800,
      height: 17_000,
      firstSheet: 0,
      activeTab: whole.active ?? 0,
      visibility: 'visible',
    },
  ];
  for (const sheet of named) addWorksheet(workbook, sheet, names);
  const lists = listSource(workbook);
  const validations = layouts.map((layout) => validationsXml(layout, lists));

  const file = await Package.open(await workbook.xlsx.writeBuffer());
  let hasArrays = false;
  named.forEach(({ layout, cells }, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const ending = pageBreaksXml(layout) + addDrawing(file, path, layout, cells);
    file.edit(path, (xml) => {
      hasArrays ||= xml.includes('<f t="array"');
      const validated = insertBefore(patchCells(xml), '<printOptions', validations[index]!);
      return insertBefore(validated, '</worksheet>', ending);
    });
  });
  if (hasArrays) addDynamicArrayMetadata(file);
  file.edit('xl/styles.xml', patchStyles);
  patchWorkbook(file, layouts, names);
  writeProperties(file);
  return file.save();
}
