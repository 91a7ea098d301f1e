import { InputError } from '../engine/model/errors';
import { VERSION } from '../version';
import { type Command, EXIT, UsageError } from './command';
import { deploy } from './deploy';
import { design } from './design';
import { serve } from './serve';
import { print, tell } from './terminal';

const COMMANDS = new Map<string, Command>(Object.entries({ serve, design, deploy }));

const HELP = `SHORING designs soldier pile and lagging walls.

Usage:
  shoring serve                        open the workbench, or with --addin serve Excel
  shoring design FILE                  design the wall in a CSV, JSON or .xlsx file
  shoring deploy --url URL --out DIR   write the add-in as a folder for a web server
  shoring COMMAND --help               list a command's options
  shoring --version`;

const asksForHelp = (word?: string) => word === '--help' || word === '-h';

function show(text: string): number {
  print(...text.split('\n'));
  return EXIT.ok;
}

async function dispatch([name, ...args]: string[], root: string): Promise<number> {
  if (name === '--version' || name === '-v') return show(VERSION);
  if (name === 'help' || asksForHelp(name)) return show(COMMANDS.get(args[0] ?? '')?.help ?? HELP);
  const command = COMMANDS.get(name ?? '');
  if (command) return args.some(asksForHelp) ? show(command.help) : command.run(args, root);
  const fault = name === undefined ? 'No command is given' : `"${name}" is not a command`;
  throw new UsageError(`${fault}; use one of: ${[...COMMANDS.keys()].join(', ')}.`);
}

function explain(error: unknown, name = ''): number {
  tell(`shoring: ${error instanceof Error ? error.message : String(error)}`);
  if (error instanceof UsageError) {
    tell(`See "shoring ${COMMANDS.has(name) ? `${name} ` : ''}--help".`);
  }
  return error instanceof InputError ? EXIT.badInput : EXIT.failed;
}

/** Runs a command line and sets the exit code. `root` is the package's folder. */
export async function main(args: string[], root: string): Promise<void> {
  // Left to Node, a crash would print a stack and exit with 1, which means NG.
  process.on('uncaughtException', (error) => process.exit(explain(error)));
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early.
    if (error.code !== 'EPIPE') throw error;
  });
  // With nowhere to say so, a remark that is lost must not change the verdict.
  process.stderr.on('error', () => {});
  process.exitCode = await dispatch(args, root).catch((error) => explain(error, args[0]));
}
