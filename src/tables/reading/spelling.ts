import { distance } from 'fastest-levenshtein';

const GREEK: Record<string, string> = {
  φ: 'phi',
  ø: 'phi',
  γ: 'gamma',
  δ: 'delta',
  β: 'beta',
  ε: 'e',
};

/**
 * A label or a choice without its case, spacing and punctuation: "Φ " and "phi" are the same.
 * The prime of γ′ is kept, since that is the buoyant weight and about half of γ.
 */
export function spellingKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[φøγδβε]/g, (letter) => GREEK[letter]!)
    .replace(/gamma ?(\u0301|['′’‘`])/, 'gammaprime')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Short forms and other words for the same thing, each replaced by the word that labels use. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/\b(soldier (pile|beam)s?|king posts?|beams?|soldiers?)\b/g, 'pile'],
  [/\b(tie ?backs?|(ground )?anchors?)\b/g, 'tieback'],
  [/\bground ?water\b/g, 'water'],
  [/\b(unit (weight|wt)|density|wt)\b/g, 'weight'],
  [/\b(factor of safety|fs|fos|f s)\b/g, 'safety factor'],
  [/\b(lateral )?(earth|soil) pressure\b/g, 'pressure'],
  [/\b(equivalent|equiv|eq) fluid\b/g, 'fluid'],
  [/\b(elev|el)\b/g, 'elevation'],
  [/\bdiam?\b/g, 'diameter'],
  [/\bcoeff?\b/g, 'coefficient'],
  [/\bmax\b/g, 'maximum'],
  [/\bmin\b/g, 'minimum'],
  [/\ballow\b/g, 'allowable'],
  [/\bsat\b/g, 'saturated'],
  [/\bbot\b/g, 'bottom'],
  [/\bht\b/g, 'height'],
  [/\bthk\b/g, 'thickness'],
  [/\bwaler\b/g, 'wale'],
  [/\bembedd?ment\b/g, 'embedment'],
  [/\bcentre/g, 'center'],
  [/\b(ignored|neglect(ed)?|disregard(ed)?)\b/g, 'ignore'],
];

/** The words of a label, in the spelling that labels use and without those that only join others. */
export function wordsOf(text: string): string[] {
  const plain = text
    .replace(/(γ|gamma) ?['′’‘`]/gi, 'gammaprime')
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => (/^[a-z\d]*$/i.test(word) ? word.toLowerCase() : spellingKey(word)))
    .join(' ');
  return SYNONYMS.reduce((words, [other, word]) => words.replace(other, word), plain)
    .replace(/ (of|the|to|for|on)(?= +\S)/g, '')
    .split(' ')
    .filter(Boolean)
    .map((word) => word.replace(/^(.{3,}[^su])s$/, '$1'));
}

/** "Depth of excavation" and "Excavation depth" are the same. */
export const wordsKey = (text: string): string => wordsOf(text).sort().join(' ');

/** The candidate that is closest to a misspelt text. */
export function nearest(text: string, candidates: readonly string[]): string {
  const key = spellingKey(text).slice(0, 60);
  const score = (candidate: string) => {
    const other = spellingKey(candidate);
    const isPart =
      key.length > 2 && other.length > 2 && (other.includes(key) || key.includes(other));
    return distance(key, other) / Math.max(key.length, other.length) - (isPart ? 0.4 : 0);
  };
  return candidates.reduce((best, candidate) =>
    score(candidate) < score(best) ? candidate : best,
  );
}

const keys = new Map<string, string>();

/** The candidate that a text is within a typing slip of, if there is one. */
export function likely(text: string, candidates: readonly string[]): string | undefined {
  const key = spellingKey(text.slice(0, 80));
  let [best, least]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of candidates) {
    if (!keys.has(candidate)) keys.set(candidate, spellingKey(candidate));
    const other = keys.get(candidate)!;
    // Two letters swapped count as two edits; in a short word only they may.
    const most = Math.min(2, Math.floor(other.length / 4));
    if (Math.abs(key.length - other.length) > most) continue;
    const edits = distance(key, other);
    const isSwap = () =>
      edits === 2 && most > 0 && [...key].sort().join() === [...other].sort().join();
    if (edits < least && (edits <= most || isSwap())) [best, least] = [candidate, edits];
  }
  return best;
}

export const unbracketed = (text: string): string => text.trim().replace(/^[([](.*)[)\]]$/, '$1');

/** Splits "Height (ft)" or "Height [ft]" into the label and the unit. */
export function splitUnit(text: string): { label: string; unit?: string } {
  const match = text.length <= 200 && /^(.*?)[([]([^()[\]]*)[)\]][\s:]*$/s.exec(text);
  return match ? { label: match[1]!, unit: match[2]!.trim() || undefined } : { label: text };
}
