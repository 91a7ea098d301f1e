import path from 'node:path';
import { ShoringError } from '../engine/model/errors';
import { type Command, EXIT, FLAG, readArguments, TEXT, UsageError } from './command';
import { type RunningServer, startServer } from './server';
import { manifestIn, removeAddin, serveAddin, sideloadAddin } from './sideload';
import { print } from './terminal';

const USUAL_PORT = 3100;

/** A template names no add-in, since a name that does not match the installation raises an error. */
const OPEN_FIRST =
  'In Excel, choose Design Wall on the Home tab. Until you do, a template or a saved workbook ' +
  'may show _xldudf_ or #NAME? in its formulas; they are not damaged.';

const help = `Usage:
  shoring serve [--port N]         serve the workbench, which needs no Excel
  shoring serve --addin            serve the add-in and open it in desktop Excel
  shoring serve --addin --web      only serve it, as for Excel on the web
  shoring serve --addin --remove   take it out of desktop Excel

The workbench takes port ${USUAL_PORT}, or a free one if that is in use. The add-in is at
https://localhost:3000, and its first run asks you to trust a certificate.
Only this computer can reach either.`;

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port is "${text}"; it must be a whole number from 0 to 65535.`);
}

/** Takes any free port when the usual one is in use and none was asked for. */
async function serveWorkbench(root: string, port: number | undefined): Promise<RunningServer> {
  try {
    return await startServer({ root, port: port ?? USUAL_PORT });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port === undefined) return startServer({ root, port: 0 });
    throw new ShoringError(`Port ${port} is in use. Choose another, or leave --port out.`);
  }
}

async function runAddin(dist: string, { web = false, remove = false }): Promise<void> {
  if (remove) {
    await removeAddin(dist);
    return print('SHORING is removed. Restart Excel.');
  }
  const { origin } = await (web ? serveAddin(dist) : sideloadAddin(dist));
  print(`SHORING is served at ${origin}. Keep this running while you work; Ctrl+C stops it.`);
  if (!web) return print(OPEN_FIRST);
  print(
    'In Excel on the web, choose Home > Add-ins > More Settings > Upload My Add-in, and pick',
    manifestIn(dist),
    OPEN_FIRST,
  );
}

async function run(args: string[], root: string): Promise<number> {
  const { values } = readArguments(args, { port: TEXT, addin: FLAG, web: FLAG, remove: FLAG });
  const [dist, port] = [path.join(root, 'dist'), portOf(values.port)];
  if (values.web && values.remove) throw new UsageError('Give --web or --remove, not both.');
  if (values.addin) {
    if (port !== undefined) {
      throw new UsageError('--port is for the workbench: Excel looks for the add-in on port 3000.');
    }
    await runAddin(dist, values);
  } else {
    if (values.web || values.remove) throw new UsageError('--web and --remove go with --addin.');
    const { origin } = await serveWorkbench(dist, port);
    print(`The SHORING workbench is at ${origin}/ (Ctrl+C stops it).`);
  }
  return EXIT.ok;
}

export const serve: Command = { help, run };
