import { cellAddress } from '../../../src/sheets/model/address';
import { HostError } from './protocol';

/** An object whose named properties can be set, and no others. */
export const settable = (names, rest = {}) => ({
  ...Object.fromEntries(names.split(' ').map((name) => [name, undefined])),
  ...rest,
});

/** What Excel makes of an entry: it parses text as if it had been typed. */
export function parseEntry(entry) {
  if (typeof entry !== 'string' || entry === '') return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (entry.startsWith('=')) return { value: '#BUSY!', formula: entry };
  if (/^(true|false)$/i.test(entry)) return { value: entry.toLowerCase() === 'true' };
  if (/^\d{1,2}[/-]\d{1,2}$/.test(entry)) return { value: 46024 }; // a date's serial number
  return { value: entry.trim() && Number.isFinite(Number(entry)) ? Number(entry) : entry };
}

const sum = (count, term) =>
  Array.from({ length: count }, (_, index) => term(index)).reduce((a, b) => a + b, 0);

export class Range {
  constructor(worksheet, { row, column, rows, columns }) {
    Object.assign(this, { worksheet, rowIndex: row, columnIndex: column });
    Object.assign(this, { rowCount: rows, columnCount: columns });
  }

  get address() {
    const { rowIndex: row, columnIndex: column, rowCount, columnCount } = this;
    const last = cellAddress({ row: row + rowCount - 1, column: column + columnCount - 1 });
    return rowCount * columnCount === 1 ? last : `${cellAddress({ row, column })}:${last}`;
  }

  /** Calls back with each cell and its offsets, and returns the answers by rows. */
  map(visit) {
    return Array.from({ length: this.rowCount }, (_, down) =>
      Array.from({ length: this.columnCount }, (_, across) => {
        const position = { row: this.rowIndex + down, column: this.columnIndex + across };
        return visit(this.worksheet.cell(cellAddress(position)), down, across);
      }),
    );
  }

  assign(matrix, assignOne) {
    for (const row of matrix) this._ValidateArraySize(matrix.length, row.length);
    if (this.worksheet.protection.protected && this.format.protection.locked !== false) {
      throw new HostError('AccessDenied');
    }
    this.map((cell, down, across) => {
      if (matrix[down][across] !== null) assignOne(cell, matrix[down][across]);
    });
  }

  get values() {
    return this.map((cell) => cell.value);
  }

  get formulas() {
    return this.map((cell) => cell.formula ?? (cell.spilled ? '' : cell.value));
  }

  set formulas(matrix) {
    this.assign(matrix, (cell, entry) => {
      const asText = cell.style.numberFormat === '@' && String(entry).startsWith('=');
      const content = asText ? { value: entry } : parseEntry(entry);
      Object.assign(cell, { formula: undefined, spilled: false }, content);
    });
    this.worksheet.workbook.raise('changed', this.worksheet, this.address);
  }

  /** A single format goes to every cell, as in Microsoft's Excel add-in tutorial. */
  set numberFormat(given) {
    const matrix = given.flat().length === 1 ? this.map(() => given[0][0]) : given;
    this.assign(matrix, (cell, format) => (cell.style.numberFormat = format));
  }

  set columnHidden(hidden) {
    if (hidden) this.format.columnWidth = 0;
  }

  get left() {
    return sum(this.columnIndex, (column) => this.worksheet.columnWidths[column] ?? 48);
  }

  get top() {
    return sum(this.rowIndex, (row) => this.worksheet.rowHeights[row] ?? 15);
  }

  get width() {
    return sum(this.columnCount, (i) => this.worksheet.columnWidths[this.columnIndex + i] ?? 48);
  }

  get height() {
    return sum(this.rowCount, (i) => this.worksheet.rowHeights[this.rowIndex + i] ?? 15);
  }

  _KeepReference() {
    const { workbook } = this.worksheet;
    this.referenceId = `range-${++workbook.referencesMade}`;
    workbook.references.set(this.referenceId, this);
  }

  // office.js cuts an array of over 1,500 cells into bands with these three.
  _ValidateArraySize(rows, columns) {
    if (rows !== this.rowCount || columns !== this.columnCount) {
      throw new HostError('InvalidArgument', 'The array does not have the size of the range.');
    }
  }

  getRow(offset) {
    const { rowIndex, columnIndex: column, columnCount: columns } = this;
    return new Range(this.worksheet, { row: rowIndex + offset, column, rows: 1, columns });
  }

  getBoundingRect(later) {
    const corners = `${this.address}:${later.address}`.split(':');
    return this.worksheet.getRange(`${corners[0]}:${corners.at(-1)}`);
  }

  /** As far down and across as the cells are spilled. Null for a cell that does not spill. */
  getSpillingToRangeOrNullObject() {
    const { rowIndex: row, columnIndex: column, worksheet } = this;
    const isSpilled = (down, across) =>
      worksheet.cell(cellAddress({ row: row + down, column: column + across })).spilled;
    let [rows, columns] = [1, 1];
    while (isSpilled(rows, 0)) rows++;
    while (isSpilled(0, columns)) columns++;
    return rows * columns > 1 ? new Range(worksheet, { row, column, rows, columns }) : null;
  }

  merge(across) {
    const rows = Array.from({ length: this.rowCount }, (_, offset) => this.getRow(offset));
    this.worksheet.merges.push(...(across ? rows : [this]).map(({ address }) => address));
  }

  /** An object whose setters each call back for every cell. */
  setters(byName) {
    const properties = Object.entries(byName).map(([name, how]) => {
      const setOne = typeof how === 'string' ? (cell, value) => (cell.style[how] = value) : how;
      return [name, { set: (value) => this.map((cell) => setOne(cell, value)) }];
    });
    return Object.defineProperties({}, Object.fromEntries(properties));
  }

  border(index) {
    const [lastRow, lastColumn] = [this.rowCount - 1, this.columnCount - 1];
    const sidesAt = (down, across) =>
      ({
        EdgeTop: { t: down === 0 },
        EdgeBottom: { b: down === lastRow },
        EdgeLeft: { l: across === 0 },
        EdgeRight: { r: across === lastColumn },
        InsideHorizontal: { t: down > 0, b: down < lastRow },
        InsideVertical: { l: across > 0, r: across < lastColumn },
      })[index];
    const draw = (style) =>
      this.map((cell, down, across) => {
        for (const [side, drawn] of Object.entries(sidesAt(down, across))) {
          if (drawn) cell.borders[side] = style;
        }
      });
    return Object.defineProperty({}, 'style', { set: draw });
  }

  get format() {
    const { columnWidths, rowHeights } = this.worksheet;
    const locks = new Set(this.map((cell) => cell.locked).flat());
    return Object.assign(
      this.setters({
        horizontalAlignment: 'align',
        verticalAlignment: 'verticalAlign',
        wrapText: 'wrap',
        columnWidth: (cell, points) => (columnWidths[cell.column] = points),
        rowHeight: (cell, points) => (rowHeights[cell.row] = points),
      }),
      {
        font: this.setters({
          name: 'font',
          size: 'size',
          bold: 'bold',
          italic: 'italic',
          color: 'color',
        }),
        fill: this.setters({ color: 'fill' }),
        borders: { getItem: (index) => this.border(index) },
        protection: { locked: locks.size === 1 ? [...locks][0] : null },
      },
    );
  }

  get dataValidation() {
    const within = (text) => {
      if (text?.length > 255) throw new HostError('InvalidArgument');
    };
    return this.setters({
      rule(cell, rule) {
        within(rule.list?.source);
        cell.validation = rule;
      },
      errorAlert(cell, alert) {
        within(alert.message);
        cell.alert = alert;
      },
    });
  }

  get conditionalFormats() {
    const add = (type) => {
      const format = { font: settable('color'), fill: settable('color') };
      const added = { address: this.address, type, textComparison: settable('rule', { format }) };
      this.worksheet.highlights.push(added);
      return added;
    };
    return { add };
  }
}

/** Whatever is set on it is set on each of `parts`. */
const together = (parts) =>
  new Proxy(parts[0], {
    get(first, key) {
      if (typeof first[key] === 'function') {
        return (...args) => together(parts.map((part) => part[key](...args)));
      }
      return first[key] instanceof Object ? together(parts.map((part) => part[key])) : first[key];
    },
    set: (_, key, value) => parts.every((part) => Reflect.set(part, key, value)),
  });

/** As in Excel, it has formats and rules, but no values, number formats or merges. */
export function rangeAreas(ranges) {
  const all = (key) => ({ get: () => together(ranges.map((range) => range[key])) });
  return Object.defineProperties(
    { areaCount: ranges.length, _KeepReference() {} },
    Object.fromEntries(['format', 'dataValidation', 'conditionalFormats'].map((k) => [k, all(k)])),
  );
}
