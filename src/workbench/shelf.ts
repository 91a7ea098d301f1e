/** The workbooks that this browser keeps, in IndexedDB. */
import type { GridState } from '../hosts/grid/state';

export interface Label {
  id: string;
  /** The name of its file, without ".xlsx". Without one, it goes by its first design. */
  name?: string;
  /** What a list shows. */
  title: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** False for an example, or a file as it was opened: either can be had again. */
  isEdited: boolean;
}

/** The version of a stored `GridState`. */
export const STATE_FORMAT = 1;

const DATABASE = 'shoring.workbench';
const STORES = ['labels', 'states'];

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class Shelf {
  private constructor(private readonly database: IDBDatabase) {}

  static async open(): Promise<Shelf> {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => {
      for (const name of STORES) request.result.createObjectStore(name, { keyPath: 'id' });
    };
    return new Shelf(await resultOf(request));
  }

  /** The latest first. */
  async labels(): Promise<Label[]> {
    const labels: Label[] = await resultOf(this.store('labels').getAll());
    return labels.sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<GridState> {
    const stored = await resultOf(this.store('states').get(id));
    if (stored?.format > STATE_FORMAT) throw new Error('A newer SHORING saved it.');
    if (!stored?.state?.sheets?.length) throw new Error('What the browser kept of it is damaged.');
    return stored.state;
  }

  /** Copies the state before it returns, and replaces the old one only if all is written. */
  write(label: Label, state: GridState): Promise<void> {
    return this.change((labels, states) => {
      states.put({ id: label.id, format: STATE_FORMAT, state });
      labels.put(label);
    });
  }

  remove(id: string): Promise<void> {
    return this.change((...stores) => stores.forEach((store) => store.delete(id)));
  }

  private store(name: string): IDBObjectStore {
    return this.database.transaction(name).objectStore(name);
  }

  private change(act: (labels: IDBObjectStore, states: IDBObjectStore) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.database.transaction(STORES, 'readwrite');
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error ?? new Error('The browser refused.'));
      act(transaction.objectStore('labels'), transaction.objectStore('states'));
      // So that it is finished even if the page is closing.
      transaction.commit();
    });
  }
}
