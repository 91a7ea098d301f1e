import { readFileSync } from 'node:fs';
import path from 'node:path';
import ExcelJS from 'exceljs';
import { parseRange } from '../../src/sheets/model/address';

/** A workbook's first sheet with the values that it stored, and what its SHORING calls fill. */
export async function storedSheet(file) {
  const bytes = readFileSync(path.resolve(__dirname, 'saved', file));
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  const [cells, results] = [[], []];
  sheet.eachRow((line) =>
    line.eachCell((cell) => {
      if (cell.master !== cell) return;
      const [row, column] = [cell.row - 1, cell.col - 1];
      const value = (cell.formula ? cell.result : cell.value) ?? '';
      const formula = cell.formula && `=${cell.formula}`;
      (cells[row] ??= [])[column] = { value: value.error ?? value, formula };
      if (/_xldudf_/.test(formula)) results.push(parseRange(cell.value.ref ?? cell.address));
    }),
  );
  return { name: sheet.name, cells, results };
}
