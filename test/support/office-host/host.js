import { WAIT_MS } from '../browser';
import { HostError, runBatch } from './protocol';
import { Workbook } from './workbook';

const EVENT_CATEGORY = 65536;
const VISIBILITY_EVENT = 65539;
const EVENT_TYPES = { changed: 10, activated: 11, calculated: 16 };
const INVOKE_FUNCTION = [1, 1000, ''];
const ERROR_VALUES = { 1: '#N/A', 5: '#DIV/0!', 6: '#NUM!', 7: '#VALUE!', 8: '#NULL!' };

/** Polls until `condition` holds. */
export async function until(condition, timeout = WAIT_MS) {
  const deadline = Date.now() + timeout;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/** Excel's half of the conversation with office.js. It is a model: it shows nothing of real Excel. */
export class OfficeHost {
  /** While true, batches fail as they do when a cell is being edited, or wait if they ask to. */
  editingCell = false;
  /** Each batch: its number of actions, and the bytes of its JSON and of the answer's. */
  requests = [];
  /** Called with the name of each method and setter, such as "Merge", before it runs. */
  beforeAction = () => {};
  workbook = new Workbook((event, sheet, address) => {
    const message = JSON.stringify({ worksheetId: sheet.id, address });
    // A page may close with events still on their way.
    this.#send([EVENT_CATEGORY, EVENT_TYPES[event], 'Workbook', message]).catch(() => {});
  });

  #page;
  #results = new Map();
  #calls = 0;
  #functionsStarted = false;
  #silence;
  #services;

  constructor(page) {
    this.#page = page;
    this.#services = {
      notifyActionHandlerReady() {},
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions: () => void (this.#functionsStarted = true),
      setInvocationArrayResults: (results) => {
        for (const [id, succeeded, value, code] of results) {
          this.#results.set(
            id,
            succeeded ? { value } : { error: ERROR_VALUES[code], message: value },
          );
        }
      },
    };
  }

  /** Makes every use of a method or setter fail with one of Excel's error codes. */
  failOn(name, code = 'GeneralException') {
    this.beforeAction = (action) => {
      if (action === name) throw new HostError(code, 'An internal error has occurred.');
    };
  }

  /** No batch for the workbook is answered, until the function that this returns is called. */
  fallSilent() {
    let answer;
    this.#silence = new Promise((resolve) => (answer = resolve));
    return ({ answersOld = false } = {}) => {
      this.#silence = undefined;
      if (answersOld) answer();
    };
  }

  /** The user opens or closes the pane. The page lives on. */
  showPane(isOpen) {
    const message = JSON.stringify({ visibility: isOpen ? 'Visible' : 'Hidden' });
    return this.#send([EVENT_CATEGORY, VISIBILITY_EVENT, '', message]);
  }

  /** The totals of the batches that arrive during `work`. */
  async traffic(work) {
    const start = this.requests.length;
    await work();
    const requests = this.requests.slice(start);
    const total = (key) => requests.reduce((sum, request) => sum + request[key], 0);
    const [actions, sent, received] = ['actions', 'sent', 'received'].map(total);
    return { batches: requests.length, actions, sent, received };
  }

  /** Calls a custom function as a cell does. Gives `{ value }` or `{ error, message }`. */
  async callFunction(functionId, args) {
    await until(() => this.#functionsStarted);
    const id = ++this.#calls;
    await this.#send([...INVOKE_FUNCTION, JSON.stringify([id, functionId, args, 'Sheet1!A1', 0])]);
    await until(() => this.#results.has(id));
    return this.#results.get(id);
  }

  async execute(body, waitsForEdit) {
    const batch = JSON.parse(body);
    const request = { actions: batch.Actions.length, sent: Buffer.byteLength(body), received: 0 };
    this.requests.push(request);
    if (waitsForEdit) await until(() => !this.editingCell);
    const answer = await this.#answer(batch);
    request.received = Buffer.byteLength(answer);
    return answer;
  }

  async #answer(batch) {
    const forFunctions = Object.values(batch.ObjectPaths).some(({ Name }) =>
      Name?.endsWith('CustomFunctions'),
    );
    if (!forFunctions) await this.#silence;
    if (this.editingCell && !forFunctions) {
      const failure = { Code: 'InvalidOperationInCellEditMode', Message: 'Cell-editing mode.' };
      return JSON.stringify({ Error: failure });
    }
    const model = { root: this.workbook, services: this.#services };
    return JSON.stringify(
      runBatch(batch, { ...model, beforeAction: (name) => this.beforeAction(name) }),
    );
  }

  #send(entry) {
    return this.#page.evaluate((entries) => window.officeHostSend(entries), [entry]);
  }
}
