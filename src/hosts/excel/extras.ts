import { CELL_EDIT_MODE, errorCode, NO_UNDO } from './errors';

/** The parts of a sheet that it can do without. Each goes in a request of its own. */
export class Extras {
  /** By the names that the user reads. */
  readonly refused: string[] = [];

  constructor(private readonly context: OfficeExtension.ClientRequestContext) {}

  /** Resolves to whether Excel took it. A failure that is not this part's own is thrown. */
  async add(name: string, queue: () => unknown): Promise<boolean> {
    try {
      await queue();
      await this.context.sync();
      return true;
    } catch (error) {
      const code = errorCode(error);
      if (!code || code === CELL_EDIT_MODE || code === NO_UNDO) throw error;
      if (!this.refused.includes(name)) this.refused.push(name);
      return false;
    }
  }
}
