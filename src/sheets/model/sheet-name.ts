const MAX_LENGTH = 31;

/** A name that Excel accepts for a sheet and that is not among `taken`, whatever the letter case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(['history', ...taken.map((name) => name.toLowerCase())]);
  const fit = (name: string, length: number) => name.slice(0, length).replace(/^[' ]+|[' ]+$/g, '');
  const base = fit(wanted.replace(/[\\/?*[\]:\s]+/g, ' '), MAX_LENGTH) || 'Wall';
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`;
    const name = fit(base, MAX_LENGTH - suffix.length) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
