import { sheetMoved, WorkbookError } from '../../src/hosts/workbook';
import { positionsIn } from '../../src/sheets/issuing/values-only';

/** A workbook of constants whose calls each take a while, as Excel's do. Run it on fake timers. */
export class SlowWorkbook {
  static LATENCY_MS = 100;
  sheets = new Map([['blank', { name: 'Sheet1', cells: [] }]]);
  activeId = 'blank';
  isEditing = false;
  writes = [];
  #listeners = new Set();

  onChange(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  listSheets = () => this.#call(() => [...this.sheets].map(([id, { name }]) => ({ id, name })));

  readSheet = (id) =>
    this.#call(() => {
      const { name, cells } = this.#sheet((id ??= this.activeId));
      return { id, name, cells: Array.from(cells, (row) => row && [...row]) };
    });

  readRanges = (id, ranges) =>
    this.#call(() => {
      const [{ name, cells: all }, cells] = [this.#sheet(id), []];
      for (const { row, column } of ranges.flatMap(positionsIn)) {
        (cells[row] ??= [])[column] = all[row]?.[column];
      }
      return { id, name, cells, activeId: this.activeId };
    });

  writeCells = (id, edits, landmarks = []) =>
    this.#call(() => {
      const { name, cells } = this.#sheet(id);
      if (
        landmarks.some(({ row, column, value }) => (cells[row]?.[column]?.value ?? null) !== value)
      )
        throw sheetMoved(name);
      this.writes.push({ id, edits });
      for (const edit of edits) this.type(id, edit);
    });

  insertSheet = (layout) => this.#call(() => ({ id: this.add(layout), name: layout.name }));

  /** What follows is the user's doing, and takes no time. */
  add({ name, cells }) {
    const id = `sheet ${this.sheets.size}`;
    this.sheets.set(id, { name, cells: [] });
    for (const cell of cells) this.type(id, cell);
    this.activate(id);
    return id;
  }

  type(id, { row, column, value = null, formula }) {
    const content = value === null && !formula ? undefined : { value, formula };
    (this.#sheet(id).cells[row] ??= [])[column] = content;
    this.#notify({ sheetId: id, range: { row, column, rows: 1, columns: 1 } });
  }

  insertRow(id, row) {
    this.#sheet(id).cells.splice(row, 0, []);
    this.#notify({ sheetId: id });
  }

  activate(id) {
    this.activeId = id;
    this.#notify();
  }

  remove(id) {
    this.sheets.delete(id);
    this.activate('blank');
  }

  #sheet(id) {
    if (!this.sheets.has(id)) throw new WorkbookError('The sheet is no longer in this workbook.');
    return this.sheets.get(id);
  }

  #notify(...edits) {
    for (const listener of this.#listeners) setTimeout(listener, 50, edits);
  }

  /** The work is done half way through the wait, so its answer is already old when it arrives. */
  async #call(work) {
    const wait = () => new Promise((resolve) => setTimeout(resolve, SlowWorkbook.LATENCY_MS / 2));
    await wait();
    if (this.isEditing) throw new WorkbookError('A cell is being edited.');
    const result = work();
    await wait();
    return result;
  }
}
