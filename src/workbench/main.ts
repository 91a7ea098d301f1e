/** The entry of the workbench page: the grid with the example, and the task pane beside it. */
import { VisibleWorkbook } from '../hosts/grid/visible-workbook';
import { cellAddress } from '../sheets/model/address';
import { PDH_EXAMPLE, pdhSheet } from '../sheets/pdh';
import { mountPane } from '../taskpane/mount';
import { Downloads } from './downloads';
import { makeResizable } from './splitter';

const element = (id: string) => document.getElementById(id)!;

function showProblem(text: string): void {
  Object.assign(element('message'), { className: 'problem', textContent: text });
}

const reportAs = (lead: string) => (error: unknown) =>
  showProblem(`${lead} ${error instanceof Error ? error.message : String(error)}`);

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
  const update = () => void explain().catch(reportAs('The sheet cannot be read.'));
  workbook.onChange(update);
  workbook.onSelect(update);
  update();
}

async function offerDownload(workbook: VisibleWorkbook): Promise<void> {
  const downloads = await Downloads.watch(workbook);
  const button = element('download');
  button.addEventListener('click', () => {
    downloads.saveActiveSheet().catch(reportAs('The sheet was not saved.'));
  });
  button.removeAttribute('disabled');
  window.addEventListener('beforeunload', (event) => {
    if (downloads.hasUnsavedWork) event.preventDefault();
  });
}

async function start(): Promise<void> {
  makeResizable(element('pane'), element('splitter'));
  const workbook = await VisibleWorkbook.open(element('grid'), pdhSheet(PDH_EXAMPLE));
  mountPane(element('pane'), workbook);
  explainFailures(workbook);
  await offerDownload(workbook);
  // For scripts that drive the page, such as the browser tests.
  Object.assign(window, { workbook });
}

start().catch(reportAs('The workbench could not start.'));
