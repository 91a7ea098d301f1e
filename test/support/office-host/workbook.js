import { cellAddress, parseRange } from '../../../src/sheets/model/address';
import { chartCollection, collection, shapeCollection } from './charts';
import { HostError } from './protocol';
import { Range, rangeAreas, settable } from './range';

export class Worksheet {
  cells = new Map();
  columnWidths = [];
  rowHeights = [];
  merges = [];
  highlights = [];
  pageBreaks = [];
  gridlines = true;
  protection = { protected: false };
  names = collection();
  charts = chartCollection();
  shapes = shapeCollection();
  horizontalPageBreaks = { add: (address) => ({ count: this.pageBreaks.push(address) }) };
  pageLayout = settable('orientation paperSize zoom centerHorizontally', {
    headersFooters: { defaultForAllPages: settable('leftFooter rightFooter') },
    setPrintArea: (address) => void (this.pageLayout.printArea = address),
    setPrintMargins: (unit, margins) => void (this.pageLayout.margins = { unit, ...margins }),
  });

  constructor(workbook, id, name) {
    Object.assign(this, { workbook, id, name });
  }

  /** The cell at an address such as "B2": value, formula, style, borders, validation, locked. */
  cell(address) {
    if (!this.cells.has(address)) {
      const { row, column } = parseRange(address);
      this.cells.set(address, { row, column, value: '', style: {}, borders: {}, locked: true });
    }
    return this.cells.get(address);
  }

  get filledCells() {
    return [...this.cells.values()].filter((cell) => cell.value !== '' || cell.formula);
  }

  /** Enters text as a user would. */
  type(address, entry) {
    this.getRange(address).formulas = [[entry]];
  }

  /**
   * A new formula shows #BUSY!, and an old one its last value, until a test gives their results as
   * a grid that `recalculate` returns. In manual mode they are taken only at F9.
   */
  finishCalculation(grid, { isF9 = false } = {}) {
    if (this.workbook.application.calculationMode === 'Manual' && !isF9) return;
    grid.forEach((contents, row) =>
      contents?.forEach((content, column) => {
        const cell = this.cell(cellAddress({ row, column }));
        if (!content || (!cell.formula && !cell.spilled && cell.value !== '')) return;
        Object.assign(cell, { value: content.value ?? '', spilled: !cell.formula });
      }),
    );
    this.workbook.raise('calculated', this);
  }

  getRange(address) {
    const range = parseRange(address);
    if (!range) throw new HostError('InvalidArgument');
    return new Range(this, range);
  }

  getRanges(address) {
    const addresses = address.split(this.workbook.listSeparator);
    const inFull = addresses.map((each) => `'${this.name}'!${each}`).join();
    if (inFull.length > 8192) throw new HostError('InvalidArgument');
    return rangeAreas(addresses.map((each) => this.getRange(each)));
  }

  getUsedRange() {
    const filled = this.filledCells;
    if (filled.length === 0) return this.getRange('A1');
    const corner = (pick) =>
      cellAddress({
        row: filled.map((cell) => cell.row).reduce((a, b) => pick(a, b)),
        column: filled.map((cell) => cell.column).reduce((a, b) => pick(a, b)),
      });
    return this.getRange(`${corner(Math.min)}:${corner(Math.max)}`);
  }

  activate() {
    this.workbook.activeSheet = this;
    this.workbook.raise('activated', this);
  }

  /** Copies the cells and the page setup. Charts are shared with the original. */
  copy() {
    const copy = this.workbook.addSheet(`Copy ${this.workbook.sheetsMade}`);
    for (const key of ['cells', 'columnWidths', 'rowHeights', 'merges', 'protection']) {
      copy[key] = structuredClone(this[key]);
    }
    copy.pageLayout.printArea = this.pageLayout.printArea;
    return Object.assign(copy, { charts: this.charts });
  }

  delete() {
    const { items } = this.workbook.worksheets;
    items.splice(items.indexOf(this), 1);
    if (this.workbook.activeSheet === this) items.at(-1).activate();
  }
}

export class Workbook {
  protection = { protected: false };
  application = { calculationMode: 'Automatic' };
  names = collection();
  tables = collection();
  listSeparator = ',';
  selection = 'A1';
  watched = new Set();
  sheetsMade = 0;
  /** Ranges that office.js keeps from one batch to the next. */
  references = new Map();
  referencesMade = 0;
  worksheets = collection({
    add: (name) => this.addSheet(name),
    getActiveWorksheet: () => this.activeSheet,
    _RegisterDataChangedEvent: () => void this.watched.add('changed'),
    _RegisterCalculatedEvent: () => void this.watched.add('calculated'),
    _RegisterActivatedEvent: () => void this.watched.add('activated'),
  });

  constructor(sendEvent) {
    this.raise = (event, ...details) => this.watched.has(event) && sendEvent(event, ...details);
    this.activeSheet = this.addSheet('Sheet1');
  }

  get sheetNames() {
    return this.worksheets.items.map(({ name }) => name);
  }

  sheet(nameOrId) {
    return this.worksheets.getItem(nameOrId);
  }

  addSheet(name) {
    if (this.protection.protected) throw new HostError('AccessDenied');
    if (name.length > 31 || /[\\/?*[\]:]/.test(name)) throw new HostError('InvalidArgument');
    if (this.sheetNames.some((taken) => taken.toLowerCase() === name.toLowerCase())) {
      throw new HostError('ItemAlreadyExists');
    }
    const sheet = new Worksheet(this, `{sheet-${++this.sheetsMade}}`, name);
    this.worksheets.items.push(sheet);
    return sheet;
  }

  _RemoveReference(id) {
    this.references.delete(id);
  }

  getActiveCell() {
    return this.activeSheet.getRange(this.selection);
  }
}
