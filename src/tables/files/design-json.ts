/** A design as JSON, for programs. */
// The mini build compiles no code at run time, which the content security policy forbids.
import * as z from 'zod/mini';
import { InputError } from '../../engine/model/errors';
import { byTable } from '../../engine/model/tables';
import { type Design, formatOf } from '../design';
import { checkedDesign, DESIGN_FORMAT, givenDesign } from './design-tables';
import { checkVersion } from './sections';

const entries = z.record(
  z.string(),
  z.union([z.number(), z.string(), z.boolean(), z.null()], 'must be a number, text or null'),
  'must be an object of labels and values',
);
const table = z.array(entries, 'must be an array with an object for each row');
const text = z.optional(z.string('must be text'));
const TITLE = {
  project: text,
  job: text,
  location: text,
  designedBy: text,
  checkedBy: text,
  date: text,
};
const FILE = {
  format: text,
  version: z.optional(z.unknown()),
  title: z.optional(z.strictObject(TITLE, 'must be an object')),
  inputs: entries,
  ...byTable(() => z.optional(table)),
  layers: table,
};

const lineAt = (json: string, index: number) => json.slice(0, index).split('\n').length;

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const place = position ? `Line ${lineAt(json, Number(position))}: the` : 'The';
    throw new InputError(
      `${place} file is not valid JSON. ${message.replace(/\s+/g, ' ').slice(0, 160)}`,
    );
  }
}

/** JSON.parse keeps the last of two equal keys without a word. */
function refuseRepeatedKeys(json: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key, 2: colon, index } of json.matchAll(
    /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g,
  )) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && open.at(-1)!.has(key!)) {
      throw new InputError(`Line ${lineAt(json, index)}: ${key} appears twice; keep one.`);
    } else if (colon) open.at(-1)!.add(key!);
  }
}

function describe(issue: z.core.$ZodIssue): string {
  const path = z.core.toDotPath(issue.path);
  if (issue.code !== 'unrecognized_keys') return `${path} ${issue.message}.`.trimStart();
  const allowed = Object.keys(path ? TITLE : FILE).join(', ');
  return `"${issue.keys[0]}" is not a key of ${path || 'a design'}; use: ${allowed}.`;
}

export function readDesignJson(json: string): Design {
  const data = parse(json) as Record<string, unknown> | null;
  refuseRepeatedKeys(json);
  const { name } = DESIGN_FORMAT;
  if (data?.format !== name) {
    throw new InputError(
      `This is not a ${name} file: it must have "format": "${name}" and "version": 1.`,
    );
  }
  checkVersion(DESIGN_FORMAT, data.version, '"version"');
  return readDesignObject(data);
}

/** A design from a program. An unknown key is refused: "load" for "loads" would drop a surcharge. */
export function readDesignObject(data: unknown): Design {
  const result = z.strictObject(FILE, 'A design must be an object').safeParse(data);
  if (!result.success) throw new InputError(describe(result.error.issues[0]!));
  return checkedDesign(givenDesign(result.data));
}

export function writeDesignJson(design: Design): string {
  const checked = checkedDesign(givenDesign(design));
  const [format, version] = [DESIGN_FORMAT.name, formatOf(checked)];
  return `${JSON.stringify({ format, version, ...checked }, null, 2)}\n`;
}
