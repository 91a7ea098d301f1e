import {
  type InsertedSheet,
  type SheetEdit,
  SheetTooLarge,
  type Workbook,
} from '../../hosts/workbook';
import { landmarksOf } from '../../sheets/editing/landmarks';
import type { SheetLayout } from '../../sheets/model/layout';
import type { SheetSnapshot } from '../../sheets/model/snapshot';
import type { Design } from '../../tables/design';
import { messageOf } from '../controls/Notice';
import type { Calc } from './calc';
import { hasChanges, type Link, linkTo, planPush, pull } from './link';
import type { SheetContent } from './sheet-access';
import { type Reading, SheetReader } from './sheet-reader';

/** Each write sets Excel calculating, so a number is written when it is whole, not digit by digit. */
const WRITE_DELAY_MS = 300;
/** A host that keeps a `revision` is in the same page, and calculates in a moment. */
const LOCAL_WRITE_DELAY_MS = 30;
/** Leaving a cell with Esc raises no event, so a refusal is tried again on a timer. */
const RETRY_MS = 1000;
/** The form opens on its draft if the workbook has not answered by then. */
const FIRST_ANSWER_MS = 3000;
/** How often a host's `revision` is looked at. */
const GLANCE_MS = 100;
const CLEAR = { obstacle: undefined, consent: undefined };

export interface Draft {
  calc: Calc;
  /** Holds work of the user's that is on no sheet. */
  isUnsaved: boolean;
}

export interface StoreState {
  /** False until the workbook has first answered, refused, or kept the form waiting. */
  isReady: boolean;
  draft: Draft;
  /** An unsaved draft that another took the place of. */
  replaced?: Draft;
  /** By sheet id. */
  links: Readonly<Record<string, Link>>;
  /** The sheet that the form shows; without one, it shows the draft. */
  shownId?: string;
  activeId?: string;
  /** The workbook has been edited since it was last read, so the form's results may be old. */
  isBehind: boolean;
  /** Why the workbook could not be read, so that the form may be behind the sheet. */
  readFailure?: string;
  /** Why the design on the active sheet cannot be made out. */
  damage?: string;
  /** Grows when the form is given another design, as against an edit of the same one. */
  opened: number;
}

export const shownLink = ({ links, shownId }: StoreState): Link | undefined =>
  shownId === undefined ? undefined : links[shownId];

export const shownCalc = (state: StoreState): Calc => (shownLink(state) ?? state.draft).calc;

/**
 * Keeps the form and the workbook in step. Typing changes the state at once; reads and writes take
 * turns behind it. Each write names its sheet and is planned on a fresh read of it, so neither a
 * switch of sheet nor an inserted row sends it astray.
 */
export class DesignStore {
  private state: StoreState;
  private readonly listeners = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private isSyncQueued = false;
  private isWatching = false;
  private readonly reader: SheetReader;
  /** The host's `revision` when the form last had all of it. */
  private revision?: number;
  private retryTimer?: ReturnType<typeof setTimeout>;
  /** Set while the user is typing. */
  private writeTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly workbook: Workbook,
    calc: Calc,
    isUnsaved = false,
  ) {
    this.state = {
      isReady: false,
      isBehind: false,
      draft: { calc, isUnsaved },
      links: {},
      opened: 0,
    };
    this.reader = new SheetReader(workbook);
  }

  getState = (): StoreState => this.state;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Follows the workbook. Returns the way to stop. */
  watch(): () => void {
    this.isWatching = true;
    const stop = this.workbook.onChange(this.noteChange);
    const patience = setTimeout(() => this.set({ isReady: true }), FIRST_ANSWER_MS);
    const hasRevision = this.workbook.revision !== undefined;
    const glances = hasRevision ? setInterval(this.glance, GLANCE_MS) : undefined;
    this.requestSync();
    return () => {
      this.isWatching = false;
      stop();
      clearTimeout(patience);
      clearInterval(glances);
      clearTimeout(this.retryTimer);
      clearTimeout(this.writeTimer);
    };
  }

  edit(design: Design): void {
    const calc = { ...shownCalc(this.state), design };
    const link = shownLink(this.state);
    if (!link) return this.set({ draft: { calc, isUnsaved: true } });
    this.setLink(link.id, { calc });
    clearTimeout(this.writeTimer);
    const isLocal = this.workbook.revision !== undefined;
    this.writeTimer = setTimeout(this.writeNow, isLocal ? LOCAL_WRITE_DELAY_MS : WRITE_DELAY_MS);
  }

  /** `isUnsaved` is false for what can be had again, such as an example. */
  openDraft(calc: Calc, isUnsaved = true): void {
    const { draft, replaced, opened } = this.state;
    this.set({
      draft: { calc, isUnsaved },
      replaced: draft.isUnsaved ? draft : replaced,
      shownId: undefined,
      opened: opened + 1,
    });
  }

  /** Changes a draft that the user has not touched, without showing it. */
  resetDraft(from: Calc, calc: Calc): void {
    const { draft } = this.state;
    if (draft.calc === from && !draft.isUnsaved) this.set({ draft: { calc, isUnsaved: false } });
  }

  restoreDraft(): void {
    const { replaced } = this.state;
    if (!replaced) return;
    this.set({ replaced: undefined });
    this.openDraft(replaced.calc);
  }

  /** Shows a sheet or, with no id, the draft. */
  show(shownId?: string): void {
    if (shownId !== this.state.shownId) this.set({ shownId, opened: this.state.opened + 1 });
    this.requestSync();
  }

  overwriteFormulas(id: string): void {
    const obstacle = this.state.links[id]?.obstacle;
    if (obstacle?.kind === 'formulas') this.setLink(id, { consent: obstacle.cells });
    this.writeNow();
  }

  /** Puts the form back to what the sheet holds. */
  discardChanges(id: string): void {
    const link = this.state.links[id];
    if (link) this.setLink(id, { calc: { ...link.calc, design: link.agreed }, ...CLEAR });
  }

  /** Puts what the form shows on a new sheet, which takes over whatever is typed meanwhile. */
  async insert(
    layoutOf: (calc: Calc) => Promise<SheetLayout> | SheetLayout,
  ): Promise<InsertedSheet> {
    const { shownId: sourceId, opened } = this.state;
    const calc = shownCalc(this.state);
    const layout = await layoutOf(calc);
    this.writeNow();
    return this.inTurn(async () => {
      const inserted = await this.workbook.insertSheet(layout);
      const { id } = inserted;
      // The sheet is in. Should it not be read now, the next change of the workbook finds it.
      const { snapshot, content } = (await this.reader.read(id).catch(() => undefined)) ?? {};
      if (!snapshot || !content || this.state.opened !== opened) return inserted;
      const typed = shownCalc(this.state);
      if (sourceId === undefined) this.set({ draft: { calc: typed, isUnsaved: false } });
      else this.discardChanges(sourceId);
      const link = { ...linkTo(snapshot, content), calc: typed, agreed: calc.design };
      this.set({ links: { ...this.state.links, [id]: link }, shownId: id, activeId: id });
      return inserted;
    }).finally(this.requestSync);
  }

  /** Resolves when what has been typed is written, or has met an obstacle. */
  async settle(): Promise<void> {
    this.writeNow();
    await this.queue;
  }

  private set(changes: Partial<StoreState>): void {
    const keys = Object.keys(changes) as (keyof StoreState)[];
    if (keys.every((key) => changes[key] === this.state[key])) return;
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  private setLink(id: string, changes: Partial<Link>): void {
    const { links } = this.state;
    this.set({ links: { ...links, [id]: { ...links[id]!, ...changes } } });
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private writeNow = (): void => {
    clearTimeout(this.writeTimer);
    this.writeTimer = undefined;
    this.requestSync();
  };

  private noteChange = (edits?: readonly SheetEdit[]): void => {
    this.reader.noteEdits(edits);
    if (this.workbook.revision !== undefined) this.glance();
    else if (edits?.length !== 0) this.set({ isBehind: true });
    this.requestSync();
  };

  private glance = (): void => {
    if (this.workbook.revision !== this.revision) this.set({ isBehind: true });
  };

  private requestSync = (): void => {
    if (this.isSyncQueued) return;
    this.isSyncQueued = true;
    void this.inTurn(async () => {
      this.isSyncQueued = false;
      clearTimeout(this.retryTimer);
      // A closed pane only finishes writing what was typed in it. Opening it counts as a change.
      const isOpen = () => this.workbook.isPaneOpen?.() ?? true;
      if (!isOpen() && !Object.values(this.state.links).some(hasChanges)) return;
      const isRead = await this.sync();
      const { links } = this.state;
      const wasRefused = Object.values(links).some((link) => link.obstacle?.kind === 'refusal');
      if (this.isWatching && isOpen() && (!isRead || wasRefused)) {
        this.retryTimer = setTimeout(this.requestSync, RETRY_MS);
      }
    });
  };

  /** Resolves to false if the workbook could not be read, and may be later. */
  private async sync(): Promise<boolean> {
    this.revision = this.workbook.revision;
    const failure: unknown = await this.syncActiveSheet().catch((error: unknown) => error);
    const isTooLarge = failure instanceof SheetTooLarge;
    if (isTooLarge) this.set({ activeId: failure.sheetId, damage: undefined });
    const { links, activeId, shownId } = this.state;
    for (const link of Object.values(links)) {
      if (link.id === activeId && !failure) continue;
      if (link.id === shownId || link.obstacle || hasChanges(link))
        await this.syncOtherSheet(link.id);
    }
    const isBehind = this.state.isBehind && this.isSyncQueued;
    this.set({ isReady: true, isBehind, readFailure: failure ? messageOf(failure) : undefined });
    return !failure || isTooLarge;
  }

  private async syncActiveSheet(): Promise<void> {
    const reading = await this.reader.read();
    const { snapshot, content, damage } = reading;
    const { id } = snapshot;
    const isNews = id !== this.state.activeId || !this.state.links[id];
    this.takeIn(reading);
    this.set({ activeId: id, damage });
    if (isNews && this.state.links[id] && id !== this.state.shownId) {
      this.set({ shownId: id, opened: this.state.opened + 1 });
    }
    if (content) await this.writeOut(snapshot, content);
  }

  private async syncOtherSheet(id: string): Promise<void> {
    try {
      const reading = await this.reader.read(id);
      this.takeIn(reading);
      if (reading.content) await this.writeOut(reading.snapshot, reading.content);
    } catch (error) {
      const sheets = await this.workbook.listSheets().catch(() => undefined);
      if (sheets?.every((sheet) => sheet.id !== id)) this.unlink(id);
      else this.noteRefusal(id, error);
    }
  }

  private takeIn({ snapshot, content }: Reading): void {
    const link = this.state.links[snapshot.id];
    if (!content) return this.unlink(snapshot.id);
    const isSameKind = link?.calc.kind === content.calc.kind;
    const next = isSameKind ? pull(link, snapshot, content) : linkTo(snapshot, content);
    if (next !== link) this.set({ links: { ...this.state.links, [snapshot.id]: next } });
  }

  private async writeOut(snapshot: SheetSnapshot, content: SheetContent): Promise<void> {
    const { id } = snapshot;
    const link = this.state.links[id];
    if (!link || this.writeTimer !== undefined) return;
    if (!hasChanges(link)) return link.obstacle && this.setLink(id, CLEAR);
    try {
      const push = planPush(link, snapshot, content);
      if ('obstacle' in push) return this.setLink(id, push);
      if (push.edits.length > 0) {
        await this.workbook.writeCells(id, push.edits, landmarksOf(snapshot.cells, push.edits));
        // The form is not behind an edit of its own.
        this.revision = this.workbook.revision;
      }
      this.setLink(id, { ...CLEAR, agreed: link.calc.design, content: push.content });
    } catch (error) {
      this.noteRefusal(id, error);
    }
  }

  private noteRefusal(id: string, error: unknown): void {
    const link = this.state.links[id];
    if (!link || !hasChanges(link)) return;
    this.setLink(id, { obstacle: { kind: 'refusal', message: messageOf(error) } });
  }

  /** The sheet is gone, or no longer holds a design. Changes not yet written become the draft. */
  private unlink(id: string): void {
    const { [id]: link, ...links } = this.state.links;
    if (!link) return;
    const { shownId, opened } = this.state;
    if (hasChanges(link)) this.openDraft(link.calc);
    else if (id === shownId) this.set({ shownId: undefined, opened: opened + 1 });
    this.set({ links });
  }
}
