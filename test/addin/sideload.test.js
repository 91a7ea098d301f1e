import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { npx, removeAddin, serveAddin, sideloadAddin } from '../../src/cli/sideload';

const MANIFEST = path.resolve('dist/manifest.xml');
const TOOL = [
  '--legacy-peer-deps',
  '--package=semver@7',
  '--package=office-addin-dev-settings@4.0.0',
  'office-addin-dev-settings',
];
let home;
beforeAll(() => {
  home = mkdtempSync(path.join(tmpdir(), 'shoring-'));
  const folder = path.join(home, '.office-addin-dev-certs');
  mkdirSync(folder);
  for (const kind of ['crt', 'key']) writeFileSync(path.join(folder, `localhost.${kind}`), kind);
});
afterAll(() => rmSync(home, { recursive: true }));

/** A computer that only records what is asked of it. */
function machineOn(platform) {
  const server = { close: jest.fn() };
  return { platform, home, server, npx: jest.fn(), startServer: jest.fn(async () => server) };
}
const commands = (machine) => machine.npx.mock.calls.map(([args]) => args);

test.each(['win32', 'darwin'])('on %s it serves over HTTPS and opens Excel', async (platform) => {
  const machine = machineOn(platform);
  expect(await sideloadAddin('dist', machine)).toBe(machine.server);
  expect(commands(machine)).toEqual([
    ['office-addin-dev-certs@3.0.0', 'install'],
    ...(platform === 'darwin' ? [[...TOOL, 'unregister', MANIFEST]] : []),
    [...TOOL, 'sideload', MANIFEST, 'desktop', '--app', 'Excel'],
  ]);
  const tls = { cert: Buffer.from('crt'), key: Buffer.from('key') };
  expect(machine.startServer).toHaveBeenCalledWith({ root: 'dist', port: 3000, tls });
});

test('on Linux it refuses before it installs anything, but serves for the web', async () => {
  const machine = machineOn('linux');
  await expect(sideloadAddin('dist', machine)).rejects.toThrow(/only on Windows and macOS.*--web/);
  expect(commands(machine)).toEqual([]);
  expect(await serveAddin('dist', machine)).toBe(machine.server);
});

test('it explains a missing build and a port in use', async () => {
  const machine = machineOn('win32');
  await expect(serveAddin(home, machine)).rejects.toThrow(/npm run build/);
  machine.startServer.mockRejectedValue({ code: 'EADDRINUSE' });
  await expect(serveAddin('dist', machine)).rejects.toThrow(/Port 3000 is in use/);
});

test('it stops the server when Excel cannot be opened', async () => {
  const machine = machineOn('win32');
  machine.npx.mockResolvedValueOnce().mockRejectedValueOnce(new Error('No Excel'));
  await expect(sideloadAddin('dist', machine)).rejects.toThrow('No Excel');
  expect(machine.server.close).toHaveBeenCalled();
});

test('removing unregisters this manifest only', async () => {
  const machine = machineOn('darwin');
  await removeAddin('dist', machine);
  expect(commands(machine)).toEqual([[...TOOL, 'unregister', MANIFEST]]);
});

test('a tool that prints an error has failed, even when it exits with 0', async () => {
  const script = path.join(home, 'tool.js');
  writeFileSync(
    script,
    `const mode = process.argv.at(-1);
     if (mode === 'complain') console.error('Error: No Excel.');
     if (mode === 'crash') process.exitCode = 3;`,
  );
  const run = `"${process.execPath}" "${script}"`;
  writeFileSync(path.join(home, 'npx'), `#!/bin/sh\n${run} "$@"\n`, { mode: 0o755 });
  writeFileSync(path.join(home, 'npx.cmd'), `@${run} %*\r\n`);
  const env = { PATH: home };
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  await expect(npx(['succeed'], env)).resolves.toBeUndefined();
  await expect(npx(['complain'], env)).rejects.toThrow('failed: No Excel.');
  await expect(npx(['crash'], env)).rejects.toThrow('exit code 3');
  stderr.mockRestore();
});
