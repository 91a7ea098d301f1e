/** Supports, layers and loads multiply the work of a design, so they are limited together too. */
import { InputError } from '../../engine/model/errors';
import { formatNumber } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { LIMITS } from '../limits';
import { raise, type Reading } from './reading';

const CURVED_LOADS: readonly string[] = ['Strip', 'Line', 'Point', 'Railroad'];
/** About how many straight pieces one curve of pressure is traced in. */
const CURVE_PIECES = 60;
const MOST_LOAD_SETS = 8;

/** Stages, times sets of loads left off, times the pieces of a pressure diagram. */
function workOf({ layers, loads, supports }: Wall): number {
  const curves = new Set(
    loads.filter(({ type }) => CURVED_LOADS.includes(type)).map(({ depth }) => depth),
  );
  const removable =
    supports.length > 0 ? loads.filter(({ permanent }) => permanent !== 'Yes').length : 0;
  const pieces = layers.length + loads.length + CURVE_PIECES * curves.size;
  return (supports.length + 1) * Math.min(MOST_LOAD_SETS, 2 ** removable) * pieces;
}

export function limitWork(wall: Wall, reading: Reading): void {
  const work = workOf(wall);
  if (work <= LIMITS.designWork) return;
  const { layers, loads, supports } = wall;
  const message = `${layers.length} layers, ${loads.length} loads and ${supports.length} supports together are ${formatNumber(work)} units of work; the limit is ${LIMITS.designWork}. Merge like layers or loads, give loads one Depth, or mark them Permanent.`;
  raise(reading, new InputError(message, { table: 'loads' }));
}
