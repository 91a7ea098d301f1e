import { existsSync } from 'node:fs';
import { InputError, NoSolutionError } from '../engine/model/errors';
import { type DesignResult, designWall } from '../functions/plain-design';
import { WORKBOOK_LIMITS } from '../hosts/xlsx/read/limits';
import { unitsOf } from '../tables/design/convert-units';
import type { Design, FirmStandard } from '../tables/design';
import { readDesignFile } from '../tables/files/design-file';
import type { Remark } from '../tables/files/sections';
import { readStandardsFile } from '../tables/files/standards-file';
import { applyStandard, departures } from '../tables/design/standards';
import { VERSION } from '../version';
import { type Command, EXIT, FLAG, readArguments, TEXT, UsageError } from './command';
import { type Printout, printoutLines } from './design-text';
import { blaming, isSameFile, readInputFile, writeOutputFile } from './files';
import { print, printJson, tell } from './terminal';

const RESULT_FORMAT = { format: 'SHORING result', version: 1 };

const help = `Usage: shoring design FILE [options]

Designs the wall in a CSV or JSON design file, or on a calc sheet in an .xlsx workbook.
The package's examples/ and templates/ folders have samples.

  --sheet NAME       choose among the designs of a workbook
  --json             print the result as JSON
  --steps            add each line of the calculation
  --xlsx OUT.xlsx    also write the live calc sheet
  --force            let --xlsx replace a file that exists
  --standards FILE   name a firm standard, and list where the design departs from it
  --apply-standards  put the standard's values in place of the design's

Exit code: 0 OK, 1 NG, 2 bad input, 3 any other failure.`;

const OPTIONS = {
  sheet: TEXT,
  json: FLAG,
  steps: FLAG,
  xlsx: TEXT,
  force: FLAG,
  standards: TEXT,
  'apply-standards': FLAG,
};

const isWorkbook = (file: string) => /\.xl[st][xmb]?$/i.test(file);

async function readDesign(file: string, sheet?: string): Promise<Design> {
  if (!isWorkbook(file)) return readInputFile(file, readDesignFile);
  const { readDesignWorkbook } = await import('./design-workbook');
  const read = (bytes: Uint8Array, remark: Remark) => readDesignWorkbook(bytes, remark, sheet);
  return readInputFile(file, read, WORKBOOK_LIMITS.fileBytes);
}

function readOptions(args: string[]) {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const [file] = positionals;
  const { xlsx, force = false, standards, 'apply-standards': apply = false } = values;
  if (!file) throw new UsageError('Name a design file.');
  if (values.sheet && !isWorkbook(file)) throw new UsageError('--sheet goes with an .xlsx file.');
  if (xlsx && isSameFile(file, xlsx)) {
    throw new UsageError(`--xlsx is the file that is read, whose other sheets would be lost.`);
  }
  if (apply && !standards) throw new UsageError('--apply-standards goes with --standards FILE.');
  if (force && !xlsx) throw new UsageError('--force goes with --xlsx OUT.xlsx.');
  if (xlsx && !/\.xlsx$/i.test(xlsx)) {
    throw new UsageError(`--xlsx is "${xlsx}"; the name must end in .xlsx.`);
  }
  if (xlsx && !force && existsSync(xlsx)) {
    throw new InputError(`${xlsx} exists. Choose another name, or add --force to replace it.`);
  }
  return { ...values, file, force, apply };
}

/** A wall that cannot stand is NG like any other, though it has no results. */
function resultOf(design: Design, steps?: boolean): DesignResult {
  try {
    return designWall(design, { steps });
  } catch (error) {
    if (!(error instanceof NoSolutionError)) throw error;
    const [status, units] = [`NG: No design. ${error.message}`, unitsOf(design.inputs)];
    return {
      ok: false,
      status,
      units,
      results: {},
      checks: [],
      warnings: [],
      safetyWarnings: 0,
      notChecked: [],
    };
  }
}

function comparison(given: Design, used: Design, standard: FirmStandard): Printout['standard'] {
  const { firm, revision } = standard;
  const applied = given === used ? [] : departures(given, standard);
  const left = departures(used, standard);
  const isLeft = (label: string) => left.some((departure) => departure.label === label);
  return {
    firm,
    revision,
    applied: applied.filter(({ label }) => !isLeft(label)),
    departures: left,
  };
}

async function run(args: string[]): Promise<number> {
  const { file, sheet, json, steps, xlsx, force, standards, apply } = readOptions(args);
  const given = await readDesign(file, sheet);
  const standard = standards ? await readInputFile(standards, readStandardsFile) : undefined;
  const design =
    standard && apply ? await blaming(file, () => applyStandard(given, standard)) : given;
  const printout: Printout = {
    shoring: VERSION,
    title: design.title ?? {},
    ...(await blaming(file, () => resultOf(design, steps))),
    ...(standard && { standard: comparison(given, design, standard) }),
  };
  if (xlsx && Object.keys(printout.results).length === 0) {
    tell(`${xlsx} is not written, since the wall has no design.`);
  } else if (xlsx) {
    const { calcSheetFile } = await import('./calc-sheet');
    await writeOutputFile(xlsx, await calcSheetFile(design, standard), force);
    tell(`Wrote ${xlsx}`);
  }
  if (json) printJson({ ...RESULT_FORMAT, ...printout });
  else print(...printoutLines(printout));
  return printout.ok ? EXIT.ok : EXIT.ng;
}

export const design: Command = { help, run };
