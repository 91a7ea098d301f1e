import ExcelJS from 'exceljs';
import { ShoringError } from '../../engine/model/errors';
import type { SheetLayout } from '../../sheets/model/layout';
import { freeSheetName } from '../../sheets/model/sheet-name';
import type { CellGrid } from '../../sheets/model/snapshot';
import { patchCells } from './cells';
import { addDrawing } from './drawing';
import { Package } from './package';
import { patchStyles } from './styles';
import { listSource, validationsXml } from './validation';
import { addDynamicArrayMetadata, patchWorkbook, writeProperties } from './workbook-parts';
import { addWorksheet, pageBreaksXml } from './worksheet';
import { insertBefore, printable } from './xml';

export interface CalculatedSheet {
  /** Gives every constant and formula. */
  layout: SheetLayout;
  /** Gives the results of the formulas, which the file holds as cached values. */
  cells: CellGrid;
}

function withFreeNames(sheets: readonly CalculatedSheet[]): CalculatedSheet[] {
  const taken: string[] = [];
  return sheets.map(({ layout, cells }) => {
    const name = freeSheetName(printable(layout.name), taken);
    taken.push(name);
    return { layout: { ...layout, name }, cells };
  });
}

/** An .xlsx file of the sheets, in the browser or in Node. The same sheets give the same bytes. */
export async function writeXlsx(sheets: readonly CalculatedSheet[]): Promise<Uint8Array> {
  if (sheets.length === 0) throw new ShoringError('A workbook needs at least one sheet.');
  const named = withFreeNames(sheets);
  const layouts = named.map(({ layout }) => layout);

  const workbook = new ExcelJS.Workbook();
  workbook.views = [
    {
      x: 0,
      y: 0,
      width: 28_800,
      height: 17_000,
      firstSheet: 0,
      activeTab: 0,
      visibility: 'visible',
    },
  ];
  for (const { layout, cells } of named) addWorksheet(workbook, layout, cells);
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
  patchWorkbook(file, layouts);
  writeProperties(file);
  return file.save();
}
