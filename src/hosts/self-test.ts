/** Tries in the real host, on scratch sheets, what the tests can only try against a stand-in. */
import { designSheet } from '../sheets/design';
import { planEdits } from '../sheets/design/plan-edits';
import { readSheetDesign } from '../sheets/design/read-back';
import { callCells } from '../sheets/issuing/issued';
import { cellAddress } from '../sheets/model/address';
import type { CellPosition, SheetLayout } from '../sheets/model/layout';
import { type CellGrid, contentAt, findText } from '../sheets/model/snapshot';
import { SheetBuilder } from '../sheets/parts/builder';
import type { CellValue } from '../tables/cells';
import { WALL_TYPES } from '../tables/examples';
import { VERSION } from '../version';
import { issueCopy } from './issue-copy';
import { readVerified } from './verify-sheet';
import type { Workbook } from './workbook';

export interface TestResult {
  name: string;
  verdict: 'OK' | 'FAILED' | 'not run';
  /** What was seen. */
  detail: string;
  milliseconds: number;
}

const SCRATCH = 'Self-test';
const PATIENCE_MS = 20_000;
const POLL_MS = 400;
const WALL = WALL_TYPES.find(({ id }) => id === 'tieback')!.design;

/** Rows of the first scratch sheet. The second column stays blank. */
const FORMULAS = {
  scalar: '=SHORING.ARCHING(38,14/12,8)',
  refused: '=SHORING.ARCHING(38,14,8)',
  blank: '=SHORING.LAGGING_PMAX(0.3,6,120,B3)',
  spill: '=SHORING.SECTION("W14X90")',
};
const placeOf = (key: keyof typeof FORMULAS): CellPosition => ({
  row: Object.keys(FORMULAS).indexOf(key),
  column: 0,
});

function functionSheet(): SheetLayout {
  const sheet = new SheetBuilder();
  for (const formula of Object.values(FORMULAS)) {
    const spill = formula === FORMULAS.spill ? { rows: 60, columns: 3 } : undefined;
    sheet.put(sheet.row++, 0, { formula, spill });
  }
  return sheet.finish(SCRATCH, '');
}

function demand(holds: unknown, otherwise: string): void {
  if (!holds) throw new Error(otherwise);
}

function expectValue(cells: CellGrid, cell: CellPosition, wanted: CellValue): string {
  const { value, formula = cellAddress(cell) } = contentAt(cells, cell);
  const isNear = typeof value === 'number' && Math.abs(value - Number(wanted)) < 1e-9;
  demand(isNear || value === wanted, `${formula} gives ${value}, not ${wanted}.`);
  return `${formula} gives ${wanted}.`;
}

/** Each step resolves to what it saw. It needs the step that `needs` names to have passed. */
interface Step {
  name: string;
  needs?: string;
  run(): Promise<string>;
}

class Trial {
  readonly scratchIds: string[] = [];
  private functions = '';
  private design = '';
  private refused?: string;
  private readonly layout = { ...designSheet(WALL), name: `${SCRATCH} wall` };

  constructor(
    private readonly workbook: Workbook,
    private readonly patience: number,
  ) {}

  readonly steps: readonly Step[] = [
    { name: 'Calculation', run: () => this.calculation() },
    { name: 'New sheet', needs: 'Calculation', run: () => this.addFunctions() },
    { name: 'Functions', needs: 'New sheet', run: () => this.shows('scalar', 0.4375) },
    { name: 'Errors', needs: 'Functions', run: () => this.shows('refused', '#VALUE!') },
    // Ka·1.2·l·γ, with no surcharge.
    { name: 'Blanks', needs: 'Functions', run: () => this.shows('blank', 259.2) },
    { name: 'Spills', needs: 'Functions', run: () => this.spills() },
    { name: 'Insert', needs: 'Calculation', run: () => this.insert() },
    { name: 'Charts and print setup', needs: 'Insert', run: () => this.charts() },
    { name: 'Results', needs: 'Insert', run: () => this.results() },
    { name: 'Read back and edit', needs: 'Results', run: () => this.edit() },
    { name: 'Issue', needs: 'Results', run: () => this.issue() },
  ];

  /** Tries again until it passes, since results arrive in their own time. */
  private async eventually<T>(attempt: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + this.patience;
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
  }

  private cellsOf = async (id: string) => (await this.workbook.readSheet(id)).cells;

  private async calculation(): Promise<string> {
    demand(
      !(await this.workbook.isManual?.()),
      'It is manual. Choose Formulas > Calculation Options > Automatic, then test again.',
    );
    return 'It is automatic.';
  }

  private async addFunctions(): Promise<string> {
    this.functions = (await this.workbook.insertSheet(functionSheet())).id;
    this.scratchIds.push(this.functions);
    return '';
  }

  private shows(key: keyof typeof FORMULAS, wanted: CellValue): Promise<string> {
    return this.eventually(async () =>
      expectValue(await this.cellsOf(this.functions), placeOf(key), wanted),
    );
  }

  private spills(): Promise<string> {
    return this.eventually(async () => {
      const [range] = await this.workbook.spillRanges(this.functions, [placeOf('spill')]);
      const cells = await this.cellsOf(this.functions);
      const label = findText(cells, 'Zx');
      demand(label && range!.rows > 1, `${FORMULAS.spill} does not spill a row for Zx.`);
      expectValue(cells, { row: label!.row, column: 1 }, 157);
      return `${FORMULAS.spill} fills ${range!.rows} rows of ${range!.columns}.`;
    });
  }

  private async insert(): Promise<string> {
    ({ id: this.design, warning: this.refused } = await this.workbook.insertSheet(this.layout));
    this.scratchIds.push(this.design);
    return `A tieback wall of ${this.layout.cells.length} cells.`;
  }

  private async charts(): Promise<string> {
    demand(!this.refused, this.refused!);
    const wanted = this.layout.charts.length;
    const count = await this.workbook.countCharts?.(this.design);
    if (count === undefined) return 'None was refused.';
    demand(count === wanted, `The sheet has ${count} charts, not ${wanted}.`);
    return `${count} charts.`;
  }

  private async results(): Promise<string> {
    await this.eventually(() => readVerified(this.workbook, this.design));
    return 'Every formula agrees with a second calculation.';
  }

  private async edit(): Promise<string> {
    const read = async () => readSheetDesign(await this.cellsOf(this.design));
    const found = await read();
    demand(found, 'The pane finds no design on the sheet.');
    const { edits, misfits } = planEdits(found!, { ...found!.design, ...WALL });
    demand(edits.length + misfits.length === 0, 'The design read back is not the one inserted.');
    const Height = Number(WALL.inputs.Height) - 1;
    const lower = { ...found!.design, inputs: { ...found!.design.inputs, Height } };
    await this.workbook.writeCells(this.design, planEdits(found!, lower).edits);
    demand((await read())?.design.inputs.Height === Height, 'A new height did not reach its cell.');
    await this.results();
    return 'The results follow a new height.';
  }

  private async issue(): Promise<string> {
    const { id } = await issueCopy(this.workbook, this.design);
    this.scratchIds.push(id);
    const live = await this.cellsOf(this.design);
    const status = { row: findText(live, 'Status')!.row, column: 1 };
    return this.eventually(async () => {
      const copy = await this.cellsOf(id);
      demand(callCells(copy).length === 0, 'The copy still calls SHORING.');
      const [shown, wanted] = [copy, live].map((cells) => contentAt(cells, status).value);
      demand(shown === wanted, `The copy's status is "${shown}", not "${wanted}".`);
      return 'The copy has the same status, and no SHORING call.';
    });
  }
}

async function timed({ name, run }: Step): Promise<TestResult> {
  const start = Date.now();
  const outcome = await run().then(
    (detail) => ({ verdict: 'OK', detail }) as const,
    (error: Error) => ({ verdict: 'FAILED', detail: error.message }) as const,
  );
  return { name, ...outcome, milliseconds: Date.now() - start };
}

/** Leaves the workbook with the sheets that it had. `onStep` is told of each step as it starts. */
export async function selfTest(
  workbook: Workbook,
  onStep: (name: string, fraction: number) => void = () => {},
  patience = PATIENCE_MS,
): Promise<TestResult[]> {
  const { sheetId: activeId } = await workbook.activeCell();
  const trial = new Trial(workbook, patience);
  async function cleanUp(): Promise<string> {
    const failures: Error[] = [];
    for (const id of trial.scratchIds) {
      await workbook.discardSheet(id, activeId).catch((error: Error) => failures.push(error));
    }
    demand(!failures[0], `${failures[0]?.message} Delete the sheets that begin "${SCRATCH}".`);
    return '';
  }

  const steps = [...trial.steps, { name: 'Remove the scratch sheets', run: cleanUp }];
  const results: TestResult[] = [];
  for (const step of steps as Step[]) {
    const { name, needs } = step;
    onStep(name, results.length / steps.length);
    const isReady = !needs || results.some((done) => done.name === needs && done.verdict === 'OK');
    results.push(
      isReady ? await timed(step) : { name, verdict: 'not run', detail: '', milliseconds: 0 },
    );
  }
  return results;
}

/** Plain text, for a message. It holds nothing of the user's workbook. */
export function selfTestReport(workbook: Workbook, results: readonly TestResult[]): string {
  const lines = results.map(({ name, verdict, detail, milliseconds }) => {
    const time = verdict === 'not run' ? '' : ` (${(milliseconds / 1000).toFixed(1)} s)`;
    return `${verdict}: ${name}${time}. ${detail}`.trimEnd();
  });
  const host = workbook.describeHost?.() ?? 'The workbench';
  return [`SHORING ${VERSION} self-test`, host, '', ...lines].join('\n');
}
