/** What the commands share: exit codes and the reading of arguments. */
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError } from '../engine/model/errors';

/** Permanent: scripts depend on them. */
export const EXIT = { ok: 0, ng: 1, badInput: 2, failed: 3 } as const;

export interface Command {
  help: string;
  /** `root` is the package's folder. Resolves to the exit code; a server keeps running after. */
  run(args: string[], root: string): Promise<number>;
}

export const FLAG = { type: 'boolean' } as const;
export const TEXT = { type: 'string' } as const;

/** A fault in the command line, which is answered with a pointer to the help. */
export class UsageError extends InputError {}

/** Refuses an option that is unknown, repeated or empty, and more than `operands` other words. */
export function readArguments<Options extends NonNullable<ParseArgsConfig['options']>>(
  args: string[],
  options: Options,
  operands = 0,
) {
  const parse = () => parseArgs({ args, options, allowPositionals: true, tokens: true });
  let parsed: ReturnType<typeof parse>;
  try {
    parsed = parse();
  } catch (error) {
    // Node's further sentences are advice on operands that begin with a dash.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
  const seen = new Set<string>();
  for (const token of parsed.tokens ?? []) {
    if (token.kind !== 'option') continue;
    if (seen.has(token.name)) throw new UsageError(`--${token.name} is given twice; keep one.`);
    if (token.value === '') throw new UsageError(`--${token.name} is empty; give it a value.`);
    seen.add(token.name);
  }
  const extra = parsed.positionals[operands];
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`);
  return parsed;
}
