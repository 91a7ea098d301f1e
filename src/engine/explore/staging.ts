import type { Wall } from '../model/wall';

/**
 * A search presses every wall to its limit, and nobody reads the warnings of them all. So it designs
 * for the cantilever before a support is in, unless the wall says not to.
 */
export function withStages(wall: Wall): { staged: Wall; notes: string[] } {
  if (wall.supports.length === 0 || wall.checkStages !== undefined)
    return { staged: wall, notes: [] };
  const note =
    'Check stages is blank, and is taken as Yes: each pile also stands as a cantilever before its support is in.';
  return {
    staged: { ...wall, checkStages: 'Yes' },
    notes: wall.method === 'Apparent pressure' ? [] : [note],
  };
}
