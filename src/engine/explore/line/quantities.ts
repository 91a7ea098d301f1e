import type { Result } from '../../model/report';
import type { Dimension } from '../../model/units';
import { pileCountOf } from '../../model/wall';
import { holeAreaOf, supportsPerPile } from '../cost';
import type { Outcome } from '../outcome';
import type { LinePile, WallLine } from '.';
import { heightOf } from './profile';

export const hasFailed = (pile: LinePile): boolean => pile.status.startsWith('NG');

export function lineStatus({ piles }: WallLine): string {
  const failed = piles.filter(hasFailed).length;
  if (failed === 0) return 'OK';
  return `NG: ${failed} of ${piles.length} piles ${failed === 1 ? 'fails' : 'fail'}; the quantities leave them out`;
}

/** ft² of each lagging. A bay takes the thicker lagging of its two piles, over their mean height. */
function laggingAreas(piles: readonly LinePile[]): Map<string, number> {
  const areas = new Map<string, number>();
  piles.slice(1).forEach((right, i) => {
    const left = piles[i]!;
    const ends = [left, right].flatMap((pile) => pile.built?.outcome ?? []);
    const [thicker] = ends.sort((a, b) => b.laggingThickness - a.laggingThickness);
    if (!thicker?.laggingThickness || hasFailed(left) || hasFailed(right)) return;
    const area = ((right.station - left.station) * (heightOf(left) + heightOf(right))) / 2;
    areas.set(thicker.lagging, (areas.get(thicker.lagging) ?? 0) + area);
  });
  return areas;
}

/** The take-off of the piles that pass. Labels are permanent. */
export function quantitiesOf(line: WallLine): Result[] {
  const { wall, stations, piles, types } = line;
  const built = piles.flatMap((pile) => pile.built ?? []);
  const each = pileCountOf(wall);
  const total = (of: (outcome: Outcome) => number) =>
    built.reduce((sum, { outcome }) => sum + of(outcome), 0);
  const face = stations.slice(1).reduce((sum, right, i) => {
    const left = stations[i]!;
    return sum + ((right.station - left.station) * (heightOf(left) + heightOf(right))) / 2;
  }, 0);
  const areas = [...laggingAreas(piles)];
  const isMeasured = built.every(({ outcome }) => !outcome.supportLengths.includes(undefined));
  const supportLength = total((o) => o.supportLengths.reduce<number>((sum, x = 0) => sum + x, 0));

  const rows: [string, number | string, Dimension?][] = [
    ['Status', lineStatus(line)],
    ['Wall length', stations.at(-1)!.station - stations[0]!.station, 'length'],
    ['Face area', face, 'area'],
    ['Piles', each * built.length],
    ['Failed piles', each * piles.filter(hasFailed).length],
    ['Pile types', types.length],
    ['Steel weight', total((o) => o.weight * o.length), 'mass'],
    ['Pile length', each * total((o) => o.length), 'length'],
    ['Drilled length', each * total((o) => (o.holeDiameter ? o.length : 0)), 'length'],
    ['Hole volume', total((o) => holeAreaOf(o) * o.length), 'volume'],
    ['Backfill volume', total((o) => holeAreaOf(o) * (o.length - o.wall.height)), 'volume'],
    ['Lagging area', areas.reduce((sum, [, area]) => sum + area, 0), 'area'],
    [
      'Supports',
      Math.ceil(supportsPerPile(wall) * total((o) => o.wall.supports.length) - 1e-9) + 0,
    ],
    isMeasured
      ? ['Support length', supportsPerPile(wall) * supportLength, 'length']
      : ['Support length', 'Not known'],
  ];
  for (const type of types) {
    const count = each * built.filter((pile) => pile.type === type).length;
    rows.push(
      [`Type ${type.name} section`, type.section.name],
      [`Type ${type.name} length`, type.length, 'length'],
      [`Type ${type.name} piles`, count],
      [`Type ${type.name} weight`, count * type.section.weight * type.length, 'mass'],
    );
  }
  areas.forEach(([lagging, area], i) => {
    rows.push([`Lagging ${i + 1}`, lagging], [`Lagging ${i + 1} area`, area, 'area']);
  });
  return rows.map(([label, value, dimension = 'none']) => ({ label, value, dimension }));
}
