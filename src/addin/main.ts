/**
 * The entry of the page that Excel loads. Office starts the custom functions only once
 * `Office.onReady` is called, so that comes first, and the pane's code is fetched after it.
 */
import { createExcelWorkbook } from '../hosts/excel';
import { startFunctionList } from './function-list';
import { officeIsDark } from './theme';

const PATIENCE_MS = 15_000;
const NO_OFFICE_JS =
  'Office.js did not load from appsforoffice.microsoft.com. ' +
  'Check the internet connection and any proxy, then close and reopen the workbook.';
const NOT_EXCEL =
  'This page works only inside Excel: choose Design Wall on the Home tab there. ' +
  'To work without Excel, open the workbench with "npm start".';
const NO_PANE =
  'The pane did not load. Check that the SHORING server is running, ' +
  'then close and reopen the workbook.';

function showProblem(message: string): void {
  const element = document.getElementById('startup-message');
  element?.setAttribute('role', 'alert');
  element?.replaceChildren(message);
}

async function start(): Promise<void> {
  if (typeof Office === 'undefined') return showProblem(NO_OFFICE_JS);
  // When one of Office.js's own scripts is blocked, `onReady` never settles.
  const timer = setTimeout(() => showProblem(NO_OFFICE_JS), PATIENCE_MS);
  const { host } = await Office.onReady();
  clearTimeout(timer);
  if (String(host) !== 'Excel') return showProblem(NOT_EXCEL);

  const functionList = startFunctionList();
  const { mountPane } = await import(/* webpackChunkName: 'mount' */ '../taskpane/mount');
  mountPane(document.getElementById('pane')!, createExcelWorkbook(), {
    dark: officeIsDark(),
    functionList,
  });
}

start().catch((error: unknown) => {
  console.error(error);
  showProblem(NO_PANE);
});
