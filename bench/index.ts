/** Measures the built bundle and prints Markdown tables. `npm run bench -- TEXT` runs matching cases. */
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { DESIGN_CASES, layeredDesign } from './design';
import { EXPLORE_CASES, line } from './explore';
import { allocationOf, type BenchCase, coldTimesOf, longestHoldOf, timeOf } from './harness';
import { PY_CASES } from './py';
import { SPRING_CASES } from './springs';
import { downloadSizes } from './sizes';
import { STABILITY_CASES } from './stability';

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

function table(...headers: string[]): void {
  console.log();
  row(...headers);
  row(...headers.map(() => '---'));
}

function duration(milliseconds: number): string {
  const [value, unit] = milliseconds < 0.1 ? [1000 * milliseconds, 'µs'] : [milliseconds, 'ms'];
  return `${Number(value.toPrecision(2))} ${unit}`;
}

function printGoalSeek(): void {
  // LibreOffice's Python bridge is installed for the system's Python, which may not be first on PATH.
  const run = ['python3', '/usr/bin/python3']
    .map((python) => spawnSync(python, ['bench/goal_seek.py'], { encoding: 'utf8' }))
    .find(({ status }) => status === 0);
  if (!run) return console.log('\nNo baseline: LibreOffice with its Python bridge did not run.');
  const { milliseconds, from20, from3 } = JSON.parse(run.stdout);
  console.log(
    `\nLibreOffice's Goal Seek on the PDH equations takes ${duration(milliseconds)}, call overhead ` +
      `included. It finds ${from20.toFixed(2)} ft from a start of 20 ft, and ${from3.toFixed(2)} ft from 3 ft.`,
  );
}

function printScaling(): void {
  table('Ten times the input', 'Time', 'Memory allocated');
  const pairs = [
    ['20 to 200 layers', layeredDesign(20), layeredDesign(200)],
    ['200 to 2,000 piles', () => line(200), () => line(2000)],
  ] as const;
  for (const [name, small, large] of pairs) {
    const growth = (measure: typeof timeOf) =>
      `× ${(1 / (measure(small) / measure(large))).toFixed(1)}`;
    row(name, growth(timeOf), growth(allocationOf));
  }
}

const against = (time: number, target?: number) =>
  target ? `${duration(target)}${time > target ? ', missed' : ''}` : '';

function printWarm(cases: readonly BenchCase[]): void {
  table('Warm', 'Time', 'Target');
  for (const { name, target, run } of cases) {
    const time = timeOf(run);
    row(name, duration(time), against(time, target));
  }
}

function printCold(cases: readonly BenchCase[]): void {
  if (cases.length > 0) table('Cold', 'Loading', 'First call', 'Target', 'Next twenty, each');
  for (const { name, cold } of cases) {
    const { load, first, nextTwenty } = coldTimesOf(name);
    row(name, duration(load), duration(first), against(first, cold?.target), duration(nextTwenty));
  }
}

async function printHolds(cases: readonly BenchCase[]): Promise<void> {
  if (cases.length > 0) table('In a cell', 'Longest hold on the thread', 'Target');
  for (const { name, run } of cases) {
    const hold = await longestHoldOf(run);
    row(name, duration(hold), against(hold, 50));
  }
}

/** In a process of its own, since it drives a browser with the tests' helpers. */
function printWorkbench(): void {
  console.log();
  spawnSync(process.execPath, ['--import', 'tsx', 'bench/workbench.mjs'], { stdio: 'inherit' });
}

async function main(filter = ''): Promise<void> {
  if (filter === 'workbench') return printWorkbench();
  const isWanted = ({ name }: BenchCase) => name.includes(filter);
  const cases = [
    ...DESIGN_CASES,
    ...PY_CASES,
    ...STABILITY_CASES,
    ...SPRING_CASES,
    ...EXPLORE_CASES,
  ].filter(isWanted);
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  printWarm(cases);
  printCold(cases.filter(({ cold }) => cold));
  await printHolds(EXPLORE_CASES.filter(isWanted));
  if (filter) return;
  printGoalSeek();
  printScaling();
  printWorkbench();
  table('Download, gzipped', 'Size', 'Budget');
  for (const { name, kb, budget } of downloadSizes())
    row(name, `${Math.round(kb)} kB`, `${budget} kB`);
  spawnSync(process.execPath, ['--import', 'tsx', 'bench/excel.mjs'], { stdio: 'inherit' });
}

void main(process.argv[2]);
