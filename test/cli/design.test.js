import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ExcelJS from 'exceljs';
import { BIN, useCommand } from './run';

const { at, shoring } = useCommand();
const [CANTILEVER, STANDARDS] = ['cantilever', 'standards'].map((name) =>
  path.resolve(`examples/${name}.csv`),
);

/** The example with other inputs, as a JSON file. */
function wallWith(inputs, rest = {}) {
  const wall = JSON.parse(readFileSync('examples/cantilever.json', 'utf8'));
  const changed = { ...wall, inputs: { ...wall.inputs, ...inputs }, ...rest };
  writeFileSync(at('wall.json'), JSON.stringify(changed));
  return 'wall.json';
}
const jsonOf = (...args) => JSON.parse(shoring('design', ...args, '--json').stdout);

test('a wall that passes prints its status, results and checks, and exits with 0', () => {
  const { status, stdout, stderr } = shoring('design', CANTILEVER, '--steps');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^Wall +North wall\nStatus +OK$/m);
  // Rankine's Ka for the fill's 30° is one third.
  expect(stdout).toMatch(/^ {2}Layer 1 Ka +0\.3333$/m);
  expect(stdout).toMatch(/^ {2}Pile bending +[\d,]+ +[\d,]+ +ft-lb +0\.\d\d +OK +AISC/m);
  expect(stdout).toMatch(/^Calculation$[^]*Design embedment: .* ft$/m);
});

test('the CSV and JSON forms of a design give the same JSON', () => {
  const result = jsonOf(CANTILEVER);
  expect(result).toMatchObject({ format: 'SHORING result', version: 1, ok: true, units: 'US' });
  expect(jsonOf(wallWith({}))).toEqual(result);
});

test('a failed check exits with 1', () => {
  const { status, stdout } = shoring('design', wallWith({ Section: 'HP8X36' }));
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^Status +NG: .*Pile bending/m)]);
});

test('a wall that cannot stand exits with 1, and gets no sheet', () => {
  const file = wallWith({}, { layers: [{ 'Unit weight': 125, Cohesion: 100 }] });
  const { status, stdout } = shoring('design', file, '--json', '--xlsx', 'wall.xlsx');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    status: expect.stringMatching(/^NG: No design/),
  });
  expect(existsSync(at('wall.xlsx'))).toBe(false);
});

test.each([
  [() => wallWith({ Height: -1 }), /^shoring: wall\.json: .*Height is -1/],
  [() => wallWith({ Height: null }), /^shoring: wall\.json: .*Height/],
  [() => 'none.csv', /none\.csv cannot be read: there is no such file/],
  [() => '.', /cannot be read/],
  [() => STANDARDS, /is a SHORING standard file/],
  [() => wallWith({}, { title: { job: 'x'.repeat(1e6) } }), /the limit is 1000 kB/],
])('bad input exits with 2 and one line: %#', (file, message) => {
  const { status, stdout, stderr } = shoring('design', file());
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr.split('\n')).toHaveLength(2);
});

test('notes that are not kept are told apart from the result', () => {
  writeFileSync(at('wall.csv'), `${readFileSync(CANTILEVER, 'utf8')}# Line,500\n`);
  const { stdout, stderr } = shoring('design', 'wall.csv', '--json');
  expect(JSON.parse(stdout).ok).toBe(true);
  expect(stderr).toMatch(/^wall\.csv: The notes on line \d+ are not kept/);
});

test("a file's text never controls the terminal or starts a line", () => {
  const project = 'A\u001b[2J\u009b1m\u202e\nStatus  forged';
  const unsafe = /[^\P{Cc}\n]|\u202e|^Status {2}forged/mu;
  const file = wallWith({}, { title: { project } });
  expect(shoring('design', file).stdout).toMatch(/^Project +A \[2J/m);
  expect(shoring('design', file).stdout).not.toMatch(unsafe);
  const json = shoring('design', file, '--json').stdout;
  expect(json).not.toMatch(unsafe);
  expect(JSON.parse(json).title.project).toBe(project);
  const { stderr } = shoring('design', wallWith({ [project]: 1 }));
  expect(stderr).toContain('is not a label');
  expect(stderr).not.toMatch(unsafe);
});

test('a standard is compared against, and changes the design only when asked', () => {
  const factor = { label: 'Embedment factor', value: 1.3, standard: 1.4, unit: '' };
  const compared = jsonOf(CANTILEVER, '--standards', STANDARDS);
  expect(compared.results).toEqual(jsonOf(CANTILEVER).results);
  expect(compared.standard.departures).toContainEqual(factor);
  const applied = jsonOf(CANTILEVER, '--standards', STANDARDS, '--apply-standards');
  expect(applied.results['Embedment factor'].value).toBe(1.4);
  expect(applied.standard.applied).toContainEqual(factor);
  expect(applied.standard.departures).toEqual([]);
});

test('a sheet replaces a file only with --force, and holds formulas and their values', async () => {
  writeFileSync(at('wall.xlsx'), 'mine');
  const args = [CANTILEVER, '--standards', STANDARDS, '--xlsx', 'wall.xlsx'];
  expect(shoring('design', ...args).status).toBe(2);
  expect(readFileSync(at('wall.xlsx'), 'utf8')).toBe('mine');

  const moment = jsonOf(...args, '--force').results['Max moment'].value;
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(at('wall.xlsx'));
  const cells = workbook.getWorksheet('North wall').getSheetValues().flat();
  expect(cells.some((cell) => /SHORING_DESIGN\(/.test(cell?.formula))).toBe(true);
  expect(cells.some((cell) => Math.abs(cell?.result / moment - 1) < 1e-9)).toBe(true);
  expect(JSON.stringify(cells)).toContain('Example Engineering');
});

test('the verdict stands when nobody reads standard error', async () => {
  const args = [BIN, 'design', CANTILEVER, '--xlsx', at('wall.xlsx')];
  const command = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  command.stderr.destroy();
  expect(await once(command, 'exit')).toEqual([0, null]);
});
