/** Says in words what a study found. */
import type { Feature } from './roots';
import type { Root, Study } from './study';

export interface Verdict {
  kind: 'current' | 'stale' | 'false' | 'unconfirmed' | 'blank' | 'live' | 'broken';
  text: string;
}

/** Of the root: far more than Goal Seek leaves. */
const CURRENT_WITHIN = 2e-4;
/** A false root is still one after it has been rounded. */
const NEAR_WITHIN = 1e-3;
const MAX_LISTED = 4;

export const figure = (x: number) => String(Number(x.toPrecision(6))).replace(/^-/, '−');
const listOf = (xs: number[]) =>
  xs.slice(0, MAX_LISTED).map(figure).join(', ') + (xs.length > MAX_LISTED ? ' and more' : '');

function liveVerdict({ cell, note, isCopyTrue }: Study): Verdict {
  if (!isCopyTrue) {
    return {
      kind: 'broken',
      text: `Do not rely on ${note.changing}: its copy of the formulas is not what now leads to ${note.set}. Check the set cell, then make it live again.`,
    };
  }
  if (typeof cell.value !== 'number') {
    return {
      kind: 'broken',
      text: `${note.changing} is live and shows ${cell.value}: its root has left the range, or can no longer be told from another. Correct the inputs, or confirm a root again.`,
    };
  }
  return {
    kind: 'live',
    text: `${note.changing} is live: ${figure(cell.value)} sets ${note.set} to ${note.goal}.`,
  };
}

/** On the number that is in the changing cell. `chosen` is the root that the user holds physical. */
export function verdictOn(study: Study, chosen?: Root): Verdict {
  const { cell, note, roots, outside, others } = study;
  const stored = cell.value;
  if (cell.formula) return liveVerdict(study);
  if (typeof stored !== 'number') return { kind: 'blank', text: `${note.changing} is blank.` };

  const isNear = (x: number, within = NEAR_WITHIN) =>
    Math.abs(stored - x) <= within * Math.abs(x) + 1e-12 * (study.range.high - study.range.low);
  const held = `${figure(stored)} in ${note.changing}`;
  const sets = `sets ${note.set} to ${note.goal}`;
  const instead = chosen ? ` The root is ${figure(chosen.value)}` : '';
  if (chosen && isNear(chosen.value, CURRENT_WITHIN)) {
    return { kind: 'current', text: `${held} is current: it ${sets}.` };
  }
  if (!chosen && roots.some(({ value }) => isNear(value, CURRENT_WITHIN))) {
    return {
      kind: 'unconfirmed',
      text: `${held} is one of ${roots.length} roots. It may be a false one.`,
    };
  }
  const isBeyond = outside.some((x) => isNear(x));
  if (isBeyond || (chosen && roots.some((root) => root !== chosen && isNear(root.value)))) {
    const why = isBeyond ? 'lies outside the range' : 'is not the one chosen';
    return {
      kind: 'false',
      text: `${held} is a false root: it ${sets}, but ${why}.${instead && `${instead}.`}`,
    };
  }
  const other = others.find(({ x }) => isNear(x));
  if (other?.kind === 'break') {
    return {
      kind: 'false',
      text: `${held} is false: ${note.set} jumps past ${note.goal} there.${instead && `${instead}.`}`,
    };
  }
  if (other)
    return { kind: 'unconfirmed', text: `${held} ${sets}, at a root that no formula can follow.` };
  const gap =
    chosen &&
    `, so it is ${figure(Number(Math.abs(stored - chosen.value).toPrecision(3)))} too ${stored < chosen.value ? 'low' : 'high'}.`;
  return {
    kind: 'stale',
    text: `${held} is stale: it does not set ${note.set} to ${note.goal}.${instead}${gap ?? ''}`,
  };
}

/** What is not among the roots, a sentence each. */
export function remarksOn({ note, range, roots, others, outside, rounding }: Study): string[] {
  const at = (kind: Feature['kind']) =>
    listOf(others.filter((other) => other.kind === kind).map(({ x }) => x));
  const rounds =
    rounding.length > 0
      ? ` Rounding in ${rounding.slice(0, MAX_LISTED).join(', ')} makes steps: round after the solution, not within it.`
      : '';
  return [
    roots.length === 0 &&
      `No root can be followed from ${figure(range.low)} to ${figure(range.high)}.`,
    at('break') &&
      `Not a root: ${note.set} passes ${note.goal} by a pole or a jump at ${at('break')}.${rounds}`,
    at('touch') &&
      `${note.set} touches ${note.goal} at ${at('touch')} without crossing, so the least change loses that root.`,
    at('flat') &&
      `${note.set} stays at ${note.goal} over a stretch from ${at('flat')}, which is no single root.${rounds}`,
    outside.length > 0 && `Outside the range: ${listOf(outside)}.`,
  ].filter((remark): remark is string => Boolean(remark));
}
