/** The entry of the workbench page: the grid with the user's work, and the task pane beside it. */
import { stateOfWorkbook } from '../hosts/grid/state';
import { VisibleWorkbook } from '../hosts/grid/visible-workbook';
import { cellAddress } from '../sheets/model/address';
import { PDH_EXAMPLE, pdhSheet } from '../sheets/pdh';
import { messageOf } from '../taskpane/controls/Notice';
import { mountPane } from '../taskpane/mount';
import { connectHeader } from './header';
import { Keeper } from './keeper';
import { element, notify, reportAs } from './page';
import { makeResizable } from './splitter';

const example = () =>
  stateOfWorkbook({ sheets: [{ layout: pdhSheet(PDH_EXAMPLE), cells: [] }], names: [], active: 0 });

function showProblem(text: string): void {
  Object.assign(element('message'), { className: 'problem', textContent: text });
}

/** Shows why the selected cell failed or, since errors spread, where the sheet's first one is. */
function explainFailures(workbook: VisibleWorkbook): void {
  async function explain() {
    const active = await workbook.activeCell();
    const failures = await workbook.failuresOn(active.sheetId);
    const failure =
      failures.find(({ row, column }) => row === active.row && column === active.column) ??
      failures[0];
    showProblem(failure ? `${cellAddress(failure)}: ${failure.message}` : '');
  }
  const update = () =>
    void explain().catch((error) => showProblem(`The sheet cannot be read. ${messageOf(error)}`));
  workbook.onChange(update);
  workbook.onSelect(update);
  update();
}

/** A save that begins as the page closes may not end, so the browser also asks. */
function guardLeaving(workbook: VisibleWorkbook, keeper: Keeper): void {
  window.addEventListener('beforeunload', (event) => {
    if (!keeper.isSafe) void keeper.save();
    if (!keeper.isSafe || workbook.isEditing) event.preventDefault();
  });
  document.addEventListener('visibilitychange', () => !keeper.isSafe && void keeper.save());
}

async function start(): Promise<void> {
  makeResizable(element('pane'), element('splitter'));
  element('dismiss').addEventListener('click', () => notify(''));
  const workbook = await VisibleWorkbook.open(element('grid'));
  const keeper = await Keeper.start(workbook);
  const isResumed = await keeper
    .resume()
    .catch(reportAs('Your last workbook is not shown, but is still in the list above.'));
  if (!isResumed) await keeper.begin(example());
  mountPane(element('pane'), workbook);
  explainFailures(workbook);
  guardLeaving(workbook, keeper);
  await connectHeader(workbook, keeper, example);
  // For scripts that drive the page, such as the browser tests.
  Object.assign(window, { workbook });
}

start().catch((error) => showProblem(`The workbench could not start. ${messageOf(error)}`));
