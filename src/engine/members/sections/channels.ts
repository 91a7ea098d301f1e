import { CHANNEL_TABLE } from './channel-table';

const COLUMNS = [
  'A',
  'd',
  'bf',
  'tf',
  'tw',
  'k',
  'x',
  'Ix',
  'Sx',
  'Zx',
  'Iy',
  'J',
  'Cw',
  'rts',
] as const;

type Figures = Record<(typeof COLUMNS)[number], number>;

/** One rolled channel, in inches and lb/ft. x is from the back of its web to its centroid. */
export type Channel = Readonly<Figures & { name: string; weight: number }>;

function readRow(row: string): Channel {
  const [name = '', ...figures] = row.split(' ');
  const listed = Object.fromEntries(COLUMNS.map((key, i) => [key, Number(figures[i])])) as Figures;
  return { name, weight: Number(name.split('X')[1]), ...listed };
}

/** Lightest first; of two that weigh the same, the stronger. */
export const CHANNELS: readonly Channel[] = CHANNEL_TABLE.split('\n')
  .filter(Boolean)
  .map(readRow)
  .sort((a, b) => a.weight - b.weight || b.Zx - a.Zx);
