/** The header's commands: new, open, the kept workbooks, delete and download. */
import type { GridState } from '../hosts/grid/state';
import type { VisibleWorkbook } from '../hosts/grid/visible-workbook';
import { download, open } from './files';
import type { Keeper } from './keeper';
import { element, notify, reportAs } from './page';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function connectHeader(workbook: VisibleWorkbook, keeper: Keeper, example: () => GridState) {
  const commands = element<HTMLFieldSetElement>('commands');
  const list = element<HTMLSelectElement>('kept');
  const chooser = element<HTMLInputElement>('file');
  let listed = '';

  async function showKept() {
    const [status, { failure }] = [element('saved'), keeper];
    status.className = failure ? 'problem' : '';
    status.textContent = failure ? 'Not saved: download your work' : 'Saved in this browser';
    status.title = failure ?? '';
    const others = (await keeper.labels()).filter(({ id }) => id !== keeper.label.id);
    const options = [
      new Option(keeper.label.title, keeper.label.id),
      ...others.map(
        ({ id, title, savedAt }) => new Option(`${title} (${WHEN.format(savedAt)})`, id),
      ),
    ];
    // Filling the list again would close it under the user's hand.
    const text = options.map(({ outerHTML }) => outerHTML).join();
    if (text !== listed) list.replaceChildren(...options);
    listed = text;
    list.selectedIndex = 0;
  }

  /** Runs one command at a time. `act` may resolve to what the user should be told. */
  async function perform(ifFailed: string, act: () => Promise<string | void>) {
    if (commands.disabled) return;
    const focused = document.activeElement as HTMLElement | null;
    commands.disabled = true;
    notify('');
    await act().then((news) => notify(news ?? ''), reportAs(ifFailed));
    await showKept();
    commands.disabled = false;
    if (commands.contains(focused)) focused?.focus();
  }

  /** Shows another workbook, and says where the last one went. */
  const exchange = (ifFailed: string, act: () => Promise<string[] | void>) =>
    perform(ifFailed, async () => {
      const old = keeper.label;
      const remarks = (await act()) ?? [];
      const isKept = old.isEdited && !keeper.failure;
      return [...remarks, ...(isKept ? [`"${old.title}" is kept in the list above.`] : [])].join(
        ' ',
      );
    });

  const openFile = (file: File) =>
    exchange(`${file.name} was not opened, and your work is as it was.`, () => {
      notify(`Opening ${file.name}…`);
      return open(file, workbook, keeper);
    });

  const on = (id: string, event: string, run: () => unknown) =>
    element(id).addEventListener(event, run);
  on('new', 'click', () => exchange('No workbook was started.', () => keeper.begin(example())));
  on('open', 'click', () => chooser.click());
  on('file', 'change', () => {
    const file = chooser.files?.[0];
    chooser.value = '';
    return file && openFile(file);
  });
  on('kept', 'change', () => {
    const wanted = list.value;
    return exchange('That workbook was not opened.', async () => {
      const label = (await keeper.labels()).find(({ id }) => id === wanted);
      if (!label) throw new Error('It has been deleted.');
      await keeper.reopen(label);
    });
  });
  on('delete', 'click', () => {
    if (!confirm(`Delete "${keeper.label.title}" from this browser, with all its sheets?`)) return;
    return perform('The workbook was not deleted.', () => keeper.discardFor(example()));
  });
  on('download', 'click', () =>
    perform('The workbook was not downloaded.', () => download(workbook, keeper)),
  );

  keeper.onSave = () => void showKept();
  workbook.onEdit(() => !keeper.failure && (element('saved').textContent = 'Saving…'));
  commands.disabled = false;
  return showKept();
}
