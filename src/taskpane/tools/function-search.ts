import { type FunctionMetadata, FUNCTIONS } from '../../functions/metadata.generated';
import { spellingKey } from '../../tables/reading/spelling';

const wordsOf = (text: string) =>
  text
    .split(/[\s_.]+/)
    .map(spellingKey)
    .filter(Boolean);

/** What is searched, most telling first. */
const INDEX = FUNCTIONS.map((described) => ({
  described,
  parts: [
    described.id,
    `${described.description} ${described.family}`,
    described.parameters.map(({ name, description }) => `${name} ${description}`).join(' '),
  ].map(wordsOf),
})).sort((a, b) => a.described.id.localeCompare(b.described.id, 'en'));

/** The functions in which each word of the query begins a word: by name, then purpose, then argument. */
export function searchFunctions(query: string): FunctionMetadata[] {
  const wanted = wordsOf(query.replace(/^\s*=?(shoring\.)?|\(.*/gi, ''));
  return INDEX.flatMap(({ described, parts }) => {
    const ranks = wanted.map((start) =>
      parts.findIndex((words) => words.some((word) => word.startsWith(start))),
    );
    return ranks.includes(-1)
      ? []
      : [{ described, rank: ranks.reduce((sum, rank) => sum + rank, 0) }];
  })
    .sort((a, b) => a.rank - b.rank)
    .map(({ described }) => described);
}
