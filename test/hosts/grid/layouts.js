import { parseRange } from '../../../src/sheets/model/address';
import { contentAt } from '../../../src/sheets/model/snapshot';

export function at(address) {
  const { row, column } = parseRange(address);
  return { row, column };
}

export const valueAt = (cells, address) => contentAt(cells, at(address)).value;

/** Cells from `{ A1: 2, A2: '=A1', A3: { value: '=text' } }`. */
export function cellsOf(contents) {
  return Object.entries(contents).map(([address, content]) => {
    if (content !== null && typeof content === 'object') return { ...at(address), ...content };
    return { ...at(address), [String(content).startsWith('=') ? 'formula' : 'value']: content };
  });
}

export function layoutOf(contents, more = {}) {
  return {
    name: 'Wall',
    font: { name: 'Arial', size: 10 },
    columnWidths: [80, 80, 80, 80, 80, 80],
    rowHeights: {},
    cells: cellsOf(contents),
    highlights: [],
    charts: [],
    pictures: [],
    print: {
      area: parseRange('A1:F20'),
      orientation: 'portrait',
      paper: 'Letter',
      pageBreaks: [],
      footer: '',
    },
    ...more,
  };
}
