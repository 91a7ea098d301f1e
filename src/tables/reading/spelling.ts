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

/** True when a text is within a typing slip of a candidate. */
export function isNearMiss(text: string, candidate: string): boolean {
  const [key, other] = [spellingKey(text).slice(0, 60), spellingKey(candidate)];
  return distance(key, other) <= Math.min(2, other.length / 4);
}

/** Splits "Height (ft)" or "Height [ft]" into the label and the unit. */
export function splitUnit(text: string): { label: string; unit?: string } {
  const match = text.length <= 200 && /^(.*?)[([]([^()[\]]*)[)\]][\s:]*$/s.exec(text);
  return match ? { label: match[1]!, unit: match[2]!.trim() || undefined } : { label: text };
}
