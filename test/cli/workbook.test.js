import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { useCommand } from './run';

const { at, shoring } = useCommand();
const saved = (name) => path.resolve(`test/compatibility/saved/${name}-sheet-1.xlsx`);
const sheetOf = async (name) => (await readXlsx(readFileSync(saved(name)))).sheets[0];
const jsonOf = (...args) => JSON.parse(shoring('design', ...args, '--json').stdout);

test('a calc sheet gives the result of the design file that it was written from', () => {
  const fromText = jsonOf(path.resolve('examples/cantilever.csv'), '--xlsx', 'wall.xlsx');
  expect(jsonOf('wall.xlsx')).toEqual(fromText);
  const { status, stderr } = shoring('design', 'wall.xlsx', '--xlsx', './wall.xlsx', '--force');
  expect([status, stderr]).toEqual([2, expect.stringContaining('is the file that is read')]);
});

test('of several designs one must be named, and a formula in an input is calculated', async () => {
  const [design, pdh] = [await sheetOf('design'), await sheetOf('pdh')];
  const height = pdh.layout.cells.find(({ value }) => value === 12.5);
  height.formula = '=25/2';
  pdh.cells[height.row][height.column] = { value: 9 };
  writeFileSync(at('job.xlsx'), await writeXlsx([design, pdh]));

  const unnamed = shoring('design', 'job.xlsx');
  expect([unnamed.status, unnamed.stdout]).toEqual([2, '']);
  expect(unnamed.stderr).toContain(`--sheet one of: "${design.layout.name}", "${pdh.layout.name}"`);
  const { stdout, stderr } = shoring('design', 'job.xlsx', '--sheet', pdh.layout.name, '--json');
  // PDH Course G112, Example 3.
  expect(JSON.parse(stdout).results['Theoretical embedment'].value).toBeCloseTo(19.73, 2);
  expect(stderr).toMatch(/H in \w+ calculates to 12.5, which is not what the file holds/);
});

test('a workbook that is broken or holds no design is bad input', () => {
  writeFileSync(at('cut.xlsx'), readFileSync(saved('pdh')).subarray(0, 5000));
  for (const [file, message] of [
    ['cut.xlsx', 'cut.xlsx: The workbook is damaged'],
    [saved('lagging'), 'No sheet holds a live design'],
  ]) {
    const { status, stdout, stderr } = shoring('design', file);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  }
});
