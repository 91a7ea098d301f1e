import type { GridState } from '../hosts/grid/state';
import type { VisibleWorkbook } from '../hosts/grid/visible-workbook';
import { messageOf } from '../taskpane/controls/Notice';
import { claim, type Release } from './claim';
import { type Label, Shelf } from './shelf';

/** Milliseconds. A save waits for the results to be drawn, but not for a long calculation. */
const SAVE_DELAY = { afterResults: 300, afterEdit: 2000 };
/** In session storage: the id of this tab's workbook, and of one that is being restored. */
const [SHOWN, RESTORING] = ['shoring.workbook', 'shoring.restoring'];

/** Where storage is blocked, a tab remembers nothing. */
function remembered(key: string, value?: string): string | null {
  try {
    if (value !== undefined) sessionStorage.setItem(key, value);
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

interface Shown {
  label: Label;
  release: Release;
}

/** Saves the workbook in the browser as it changes, and exchanges it for others that are kept. */
export class Keeper {
  /** Why the last change is not saved. */
  failure: string | undefined;
  onSave = () => {};
  private shown: Shown | undefined;
  /** The workbook's revision when it was shown, and when it was last safe from a closed page. */
  private revisions = { shown: 0, safe: 0 };
  private timer: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    private readonly workbook: VisibleWorkbook,
    private readonly shelf: Shelf | undefined,
  ) {
    workbook.onEdit(() => this.saveIn(SAVE_DELAY.afterEdit));
    workbook.onChange(() => this.saveIn(SAVE_DELAY.afterResults));
  }

  static async start(workbook: VisibleWorkbook): Promise<Keeper> {
    return new Keeper(workbook, await Shelf.open().catch(() => undefined));
  }

  get label(): Label {
    return this.shown!.label;
  }

  get isSafe(): boolean {
    return this.revisions.safe === this.workbook.revision;
  }

  async labels(): Promise<Label[]> {
    return (await this.shelf?.labels().catch(() => undefined)) ?? [];
  }

  /** Shows this tab's workbook, or else the latest that no tab has. False when there is none. */
  async resume(): Promise<boolean> {
    const labels = await this.labels();
    const own = labels.filter(({ id }) => id === remembered(SHOWN));
    for (const label of new Set([...own, ...labels])) {
      // A formula that hangs the page would otherwise hang it at every reload.
      if (label.id === remembered(RESTORING)) {
        remembered(RESTORING, '');
        throw new Error(`"${label.title}" did not finish opening last time.`);
      }
      const release = await claim(label.id);
      if (!release) continue;
      await this.show({ label, release }, () => this.shelf!.read(label.id));
      return true;
    }
    return false;
  }

  async reopen(label: Label): Promise<void> {
    const release = await claim(label.id);
    if (!release) throw new Error('It is open in another tab.');
    await this.show({ label, release }, () => this.shelf!.read(label.id));
  }

  /** Shows a workbook that is not yet kept. */
  async begin(state: GridState, name?: string): Promise<void> {
    const id = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
    const label = { id, name, title: '', savedAt: 0, isEdited: false };
    await this.show({ label, release: (await claim(id))! }, async () => state);
  }

  /** Deletes the workbook for good, and shows another in its place. */
  async discardFor(state: GridState): Promise<void> {
    const { id } = this.label;
    this.markSafe();
    await this.begin(state);
    await this.shelf?.remove(id);
    this.onSave();
  }

  markSafe(revision = this.workbook.revision): void {
    this.revisions.safe = Math.max(this.revisions.safe, revision);
  }

  /** Never rejects: a failure is put in `failure`. */
  async save(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.shown) return;
    const { revision } = this.workbook;
    const state = this.workbook.state();
    const { label } = this.shown;
    label.title = label.name ?? state.sheets[state.active]!.name!;
    label.savedAt = Date.now();
    label.isEdited ||= revision !== this.revisions.shown;
    try {
      if (!this.shelf) throw new Error('This browser does not let the page store anything.');
      await this.shelf.write(label, state);
      this.markSafe(revision);
      this.failure = undefined;
    } catch (error) {
      this.failure = messageOf(error) || "The browser's storage is full.";
    }
    this.onSave();
  }

  private saveIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), milliseconds);
  }

  /** A failure leaves the workbook that was shown. */
  private async show(next: Shown, read: () => Promise<GridState>): Promise<void> {
    const old = this.shown;
    try {
      const state = await read();
      await this.workbook.finishEditing();
      await this.save();
      if (old && !this.isSafe) {
        throw new Error('The workbook that is open is not saved. Download it first.');
      }
      remembered(RESTORING, next.label.id);
      this.workbook.restore(state);
    } catch (error) {
      remembered(RESTORING, '');
      next.release();
      throw error;
    }
    const { revision } = this.workbook;
    this.revisions = { shown: revision, safe: revision };
    this.shown = next;
    remembered(SHOWN, next.label.id);
    // One that never settles is shown all the same, so that it can be mended.
    await this.workbook.readSheet().catch(() => undefined);
    remembered(RESTORING, '');
    if (old && !old.label.isEdited) await this.shelf?.remove(old.label.id).catch(() => undefined);
    old?.release();
    await this.save();
  }
}
