import { spawn, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { ShoringError } from '../engine/model/errors';
import { type RunningServer, startServer } from './server';

/** The port in manifest.xml. */
export const PORT = 3000;
/** Microsoft's tools are large and only these commands need them, so npx fetches them on demand. */
const CERTIFICATE_TOOL = 'office-addin-dev-certs@3.0.0';
/** Without its peer, a toolkit of about 480 packages that an XML manifest never uses, but for semver. */
const SETTINGS_TOOL = [
  '--legacy-peer-deps',
  '--package=semver@7',
  '--package=office-addin-dev-settings@4.0.0',
  'office-addin-dev-settings',
];

/** What these commands need of the computer. */
export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  /** Runs a package's command, and rejects unless it succeeds. */
  npx(args: readonly string[]): Promise<void>;
  startServer: typeof startServer;
}

/** Microsoft's tools exit with 0 even when they fail, so their "Error:" line is watched for too. */
export function npx(args: readonly string[], env = process.env): Promise<void> {
  const all = ['--yes', ...args];
  const options: SpawnOptions = { env, stdio: ['inherit', 'inherit', 'pipe'] };
  // On Windows npx is a batch file, which only a shell can start.
  const child =
    process.platform === 'win32'
      ? spawn(`npx ${all.map((arg) => `"${arg}"`).join(' ')}`, { ...options, shell: true })
      : spawn('npx', all, options);
  let messages = '';
  child.stderr?.on('data', (chunk: Buffer) => {
    messages += chunk.toString();
    process.stderr.write(chunk);
  });
  return new Promise((resolve, reject) => {
    const fail = (why: string) => reject(new ShoringError(`"npx ${args.join(' ')}" ${why}`));
    child.on('error', (error) => fail(`did not start: ${error.message}`));
    child.on('close', (code) => {
      const reported = /^Error: (.*)/m.exec(messages)?.[1];
      if (code === 0 && reported === undefined) resolve();
      else fail(`failed: ${reported ?? `exit code ${code}.`}`);
    });
  });
}

const THIS_MACHINE: Machine = { platform: process.platform, home: homedir(), npx, startServer };

export function manifestIn(dist: string): string {
  const manifest = path.resolve(dist, 'manifest.xml');
  if (existsSync(manifest)) return manifest;
  throw new ShoringError(`${manifest} is missing. Run "npm run build" first.`);
}

function requireDesktopExcel({ platform }: Machine): void {
  if (platform === 'win32' || platform === 'darwin') return;
  throw new ShoringError(
    'Desktop Excel runs only on Windows and macOS. Add --web to serve the add-in for Excel on ' +
      'the web, or open the workbench, which needs no Excel, with "shoring serve" or "npm start".',
  );
}

/** The certificate for localhost. The first run asks the user to trust it. */
export async function localCertificate(machine = THIS_MACHINE) {
  await machine.npx([CERTIFICATE_TOOL, 'install']);
  const read = (name: string) => readFile(path.join(machine.home, '.office-addin-dev-certs', name));
  return { cert: await read('localhost.crt'), key: await read('localhost.key') };
}

/** Serves `dist` at https://localhost:3000. */
export async function serveAddin(dist: string, machine = THIS_MACHINE): Promise<RunningServer> {
  manifestIn(dist);
  const tls = await localCertificate(machine);
  try {
    return await machine.startServer({ root: dist, port: PORT, tls });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new ShoringError(
      `Port ${PORT} is in use, and Excel looks for the add-in there. ` +
        'Stop the program that has it, which may be SHORING in another terminal, then try again.',
    );
  }
}

/** Serves the add-in, registers it with desktop Excel and opens a workbook that loads it. */
export async function sideloadAddin(dist: string, machine = THIS_MACHINE): Promise<RunningServer> {
  requireDesktopExcel(machine);
  const server = await serveAddin(dist, machine);
  try {
    // On a Mac the tool hard-links the manifest, and fails on its own link to that of an earlier build.
    if (machine.platform === 'darwin') await removeAddin(dist, machine);
    await machine.npx([
      ...SETTINGS_TOOL,
      'sideload',
      manifestIn(dist),
      'desktop',
      '--app',
      'Excel',
    ]);
    return server;
  } catch (error) {
    await server.close();
    throw error;
  }
}

/** Takes the add-in out of desktop Excel. The certificate stays, as other add-ins share it. */
export async function removeAddin(dist: string, machine = THIS_MACHINE): Promise<void> {
  requireDesktopExcel(machine);
  await machine.npx([...SETTINGS_TOOL, 'unregister', manifestIn(dist)]);
}
