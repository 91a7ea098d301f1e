/** What a live formula remembers. N of a text is 0, so it rides wherever the cell is moved or saved. */
import { printScalar } from './formula/syntax';

export interface Note {
  /** The three entries of Goal Seek, as seen from the changing cell's sheet when it was written. */
  set: string;
  goal: string;
  changing: string;
  /** Null where the cell was blank. */
  kept: number | null;
}

const NOTE = /\+\s*N\("Goal Seek: set (.+?\d) to (.+) by changing (\w+), which was (\S+)"\)$/;

export function writeNote({ set, goal, changing, kept }: Note): string {
  const text = `Goal Seek: set ${set} to ${goal} by changing ${changing}, which was ${kept ?? 'blank'}`;
  return `+N(${printScalar(text)})`;
}

export function readNote(formula = ''): Note | undefined {
  const [set, goal, changing, kept] = NOTE.exec(formula)?.slice(1) ?? [];
  if (!kept || (kept !== 'blank' && !Number.isFinite(Number(kept)))) return undefined;
  return {
    set: set!.replaceAll('""', '"'),
    goal: goal!.replaceAll('""', '"'),
    changing: changing!,
    kept: kept === 'blank' ? null : Number(kept),
  };
}
