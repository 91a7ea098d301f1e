import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import vm from 'node:vm';

const COPIED = 'assets manifest.xml package.json scripts src tsconfig.json webpack.config.js';
let folder, server;

// In a copy, since the test edits a source file.
beforeAll(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'shoring-dev-'));
  for (const name of COPIED.split(' ')) cpSync(name, path.join(folder, name), { recursive: true });
  symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'), 'junction');
  const args = 'node_modules/webpack/bin/webpack.js serve --env http --port auto --no-cache';
  server = spawn(process.execPath, args.split(' '), { cwd: folder });
});

afterAll(async () => {
  if (server.kill('SIGKILL')) await once(server, 'exit');
  rmSync(folder, { recursive: true });
});

test('the dev server serves the add-in, and rebuilds it after a slip and after an edit', async () => {
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  async function until(check) {
    for (const end = Date.now() + 200_000; !(await check()); await pause(200)) {
      if (server.exitCode !== null || Date.now() > end) throw new Error(log);
    }
  }
  const origin = () => /http:\/\/127\.0\.0\.1:\d+\//.exec(log)?.[0];
  await until(origin);
  const read = async (name) => (await fetch(origin() + name)).text();
  const { headers } = await fetch(`${origin()}functions.json`);
  expect(headers.get('Access-Control-Allow-Origin')).toBe('*');

  const file = path.join(folder, 'src/functions/families/py.ts');
  const added = (example) => `
/**
 * Twice a number.
 * @customfunction
 * @param x Any number.${example}
 */
export function TWICE(x: number): number {
  return 2 * x;
}`;
  const source = readFileSync(file, 'utf8');
  writeFileSync(file, source + added(''));
  await until(() => log.includes('TWICE needs "@example'));
  writeFileSync(file, source + added('\n * @example =SHORING.TWICE(2) → 4'));
  await until(async () => (await read('help.html')).includes('SHORING.TWICE'));

  expect(JSON.parse(await read('functions.json')).functions.map(({ id }) => id)).toContain('TWICE');
  const functions = {};
  const CustomFunctions = { associate: (id, call) => (functions[id] = call) };
  vm.runInNewContext(await read('functions.js'), { CustomFunctions });
  expect(functions.TWICE(21)).toBe(42);
});
