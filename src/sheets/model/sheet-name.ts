/** In UTF-16 units, of which an emoji takes two or more. */
const MAX_LENGTH = 31;

const FORBIDDEN = /[\\/?*[\]:\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Whether Excel accepts the name as it stands. */
export function isSheetName(name: string): boolean {
  const isPlain = name.search(FORBIDDEN) < 0 && !/^'|'$|^history$/i.test(name);
  return isPlain && name.length > 0 && name.length <= MAX_LENGTH;
}

/** Cuts a name to a length, and not through a character. */
const fit = (name: string, length: number) =>
  name
    .slice(0, length)
    .replace(/\p{Cs}$/u, '')
    .replace(/^[' ]+|[' \u200D]+$/g, '');

/** A name that Excel accepts for a sheet and that is not among `taken`, whatever the letter case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(['history', ...taken.map((name) => name.toLowerCase())]);
  const base = fit(wanted.replace(FORBIDDEN, ' ').replace(/\s+/g, ' '), MAX_LENGTH) || 'Wall';
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`;
    const name = fit(base, MAX_LENGTH - suffix.length) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
