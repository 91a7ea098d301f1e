import type { VisibleWorkbook } from '../hosts/grid/visible-workbook';
import type { SheetLayout } from '../sheets/model/layout';
import { saveFile } from '../taskpane/save-file';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const saveWorkbook = (name: string, bytes: Uint8Array) =>
  saveFile(name, new Uint8Array(bytes), XLSX_TYPE);

function refersTo(layout: SheetLayout, sheetName: string): boolean {
  const name = sheetName.toLowerCase();
  const spellings = [`${name}!`, `'${name.replaceAll("'", "''")}'!`];
  return layout.cells.some(({ formula = '' }) =>
    spellings.some((spelling) => formula.toLowerCase().includes(spelling)),
  );
}

/** Saves sheets as files, and knows whether closing the page would lose work. */
export class Downloads {
  /** Each sheet as it was first shown or last downloaded, by id. */
  private readonly saved = new Map<string, string>();
  private compared = { revision: 0, differs: false };

  private constructor(private readonly workbook: VisibleWorkbook) {}

  static async watch(workbook: VisibleWorkbook): Promise<Downloads> {
    const downloads = new Downloads(workbook);
    for (const { id } of await workbook.listSheets()) {
      downloads.saved.set(id, await downloads.describe(id));
    }
    await downloads.compare();
    // When the comparison fails, its revision stays behind and the work counts as unsaved.
    workbook.onChange(() => void downloads.compare().catch(() => {}));
    return downloads;
  }

  get hasUnsavedWork(): boolean {
    const { revision, differs } = this.compared;
    return differs || revision !== this.workbook.revision || this.workbook.isEditing;
  }

  async saveActiveSheet(): Promise<void> {
    const { writeXlsx } = await import('../hosts/xlsx/write');
    await this.workbook.finishEditing();
    const sheets = await this.activeSheetAndItsSources();
    const bytes = await writeXlsx([...sheets.values()]);
    saveWorkbook(`${[...sheets.values()][0]!.layout.name}.xlsx`, bytes);
    for (const [id, { layout }] of sheets) this.saved.set(id, JSON.stringify(layout));
    await this.compare();
  }

  /** A formula would break in the file without the sheets that it reads. */
  private async activeSheetAndItsSources() {
    const { workbook } = this;
    const { id: active } = await workbook.readSheet();
    const sheets = new Map([[active, await workbook.exportSheet(active)]]);
    // Iteration also visits the entries that it adds.
    for (const { layout } of sheets.values()) {
      for (const { id, name } of await workbook.listSheets()) {
        if (!sheets.has(id) && refersTo(layout, name))
          sheets.set(id, await workbook.exportSheet(id));
      }
    }
    return sheets;
  }

  private async describe(sheetId: string): Promise<string> {
    return JSON.stringify((await this.workbook.exportSheet(sheetId)).layout);
  }

  private async compare(): Promise<void> {
    const { revision } = this.workbook;
    let differs = false;
    for (const { id } of await this.workbook.listSheets()) {
      differs ||= !this.saved.has(id) || this.saved.get(id) !== (await this.describe(id));
    }
    this.compared = { revision, differs };
  }
}
