import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseRange } from '../../../src/sheets/model/address';

export function at(address, rest) {
  const { row, column } = parseRange(address);
  return { row, column, ...rest };
}

export function layoutOf(parts) {
  return {
    name: 'Wall',
    font: { name: 'Arial', size: 9 },
    columnWidths: [80, 80, 40],
    rowHeights: {},
    cells: [],
    highlights: [],
    charts: [],
    pictures: [],
    ...parts,
    print: {
      area: parseRange('A1:C10'),
      orientation: 'portrait',
      paper: 'Letter',
      pageBreaks: [],
      footer: '',
      ...parts?.print,
    },
  };
}

export const SQUARE_PNG = readFileSync(
  path.join(__dirname, '../../../assets/icon-32.png'),
  'base64',
);

/** 250 rows of 12 bordered cells: a heading every tenth row, and three kinds of column. */
export function largeLayout() {
  const kinds = [
    { align: 'left' },
    { align: 'right', format: '0.00' },
    { align: 'right', format: '#,##0', fill: '#FFF8DC', color: '#0000FF' },
  ];
  const cells = Array.from({ length: 3000 }, (_, index) => {
    const [row, column] = [Math.floor(index / 12), index % 12];
    const heading = { bold: true, fill: '#DDDDDD', align: 'center' };
    const style = row % 10 === 0 ? heading : kinds[Math.floor(column / 4)];
    return { row, column, value: index, style: { ...style, border: 'trbl' } };
  });
  return layoutOf({ cells });
}
