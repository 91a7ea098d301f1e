/**
 * Writes the formula that stands in for Goal Seek. It samples the equation across the range, picks
 * one change of sign by its place among the others, and samples that interval again, four passes in
 * all. It has no recursion, and holds the equation once, in the LAMBDA of a MAP: the workbench's
 * grid can neither call a LAMBDA by name nor use one twice.
 */
import { ShoringError } from '../../engine/model/errors';
import type { Equation } from './equation';
import { rolledUp } from './filled-down';
import { call, isOperator, print, type Term, termsIn, variable } from './formula/syntax';
import { type Feature, type Interval, placeIn } from './roots';
import type { Binding } from './steps';

/** A power of two, like START, so that each pass meets the ends of its interval exactly. */
const INTERVALS = 256;
/** The first sample is just inside the range, since many an equation is 0 or 0/0 at its start. */
const START = 0.125;
const PASSES = [1, 2, 3, 4];

/** Excel's limits on one formula. */
const MAX_LENGTH = 8192;
const MAX_NESTING = 64;
const MAX_LET_NAMES = 126;
const MAX_ARGUMENTS = 254;
/** The functions around the equation: LET, REDUCE, LAMBDA, LET, MAP, LAMBDA. */
const SOLVER_NESTING = 6;
/** Leaves room under MAX_NESTING, and keeps brackets within reason. */
const MAX_INLINED_DEPTH = 16;

/** What tells the confirmed root from the others, as the first pass sees them. */
interface Place {
  /** The intervals that span the range. Any others watch beyond its top. */
  span: number;
  /** The crossings that go the root's way, and its rank among them from the top. */
  alike: number;
  rank: number;
  /** The crossings of either way above it. */
  above: number;
  /** Those below it, which were rejected: if one has gone, it may be the one that is left. */
  below: number;
}

function placeOf(equation: Equation, range: Interval, root: Feature, others: Feature[]): Place {
  function scan(span: number) {
    const xs = Array.from({ length: INTERVALS + 1 }, (_, i) => placeIn(range, (START + i) / span));
    const ys = xs.map((x) => equation.missAt(x) * (root.rises ? 1 : -1));
    return xs.slice(1).flatMap((to, i) => {
      const crosses = ys[i]! > 0 !== ys[i + 1]! > 0 && !Number.isNaN(ys[i]! + ys[i + 1]!);
      return crosses ? [{ from: xs[i]!, to, isAlike: ys[i + 1]! > 0 }] : [];
    });
  }
  // What already crosses beyond the range was left out on purpose, and may come and go.
  const span = scan(INTERVALS / 2).some(({ from }) => from > range.high)
    ? INTERVALS
    : INTERVALS / 2;
  const crossings = scan(span);
  const holds = ({ from, to }: (typeof crossings)[number], { x }: Feature) =>
    x >= from - 1e-9 * (to - from) && x <= to;
  const at = crossings.findIndex((crossing) => crossing.isAlike && holds(crossing, root));
  if (at < 0 || others.some((other) => holds(crossings[at]!, other))) {
    throw new ShoringError(
      'This root is too near another, an error or the end of the range for a formula to tell them apart. Narrow the range around it.',
    );
  }
  const countAlike = (from: number) =>
    crossings.slice(from).filter(({ isAlike }) => isAlike).length;
  return {
    span,
    alike: countAlike(0),
    rank: countAlike(at),
    above: crossings.length - 1 - at,
    below: at,
  };
}

function depthOf(term: Term, counts: (name: string) => boolean): number {
  if (term.kind !== 'call') return 0;
  return Number(counts(term.name)) + Math.max(0, ...term.args.map((arg) => depthOf(arg, counts)));
}

/** As many LETs, one inside another, as the names need. */
function letOf(bindings: readonly Binding[], result: Term): Term {
  if (bindings.length === 0) return result;
  const pairs = bindings
    .slice(0, MAX_LET_NAMES)
    .flatMap(({ name, term }) => [variable(name), term]);
  return call('LET', ...pairs, letOf(bindings.slice(MAX_LET_NAMES), result));
}

/** Shorter, and harder to read: a step that is used once stands where it is used. */
function compacted(steps: readonly Binding[], result: Term): Term {
  const uses = new Map<string, number>();
  for (const part of [...steps.map(({ term }) => term), result].flatMap(termsIn)) {
    if (part.kind === 'variable') uses.set(part.name, (uses.get(part.name) ?? 0) + 1);
  }
  const standIns = new Map<string, Term>();
  const filled = (term: Term): Term => {
    if (term.kind === 'variable') return standIns.get(term.name) ?? term;
    return term.kind === 'call' ? call(term.name, ...term.args.map(filled)) : term;
  };
  const kept = steps.flatMap(({ name, term: own }) => {
    const term = filled(own);
    const isInlined = uses.get(name) === 1 && depthOf(term, () => true) < MAX_INLINED_DEPTH;
    if (isInlined) standIns.set(name, term);
    return isInlined ? [] : [{ name, term }];
  });
  return letOf(kept, filled(result));
}

function solver(lambda: string, { low, high }: Interval, place: Place): string {
  const at = (t: string) => `_low+(_high-_low)*(${t}/${place.span})^2`;
  const onFirstPass = (first: number, later: number) =>
    first === later ? first : `IF(_pass=1,${first},${later})`;
  const isConfirmed = [
    `SUM((_turn=2)*1)=${onFirstPass(place.alike, 1)}`,
    `SUM((ABS(_turn)=2)*(_n>_k))=${onFirstPass(place.above, 0)}`,
    ...(place.below > 0 ? [`SUM((ABS(_turn)=2)*(_n<_k))>=${onFirstPass(place.below, 0)}`] : []),
    // A stretch of zeros is a guard such as IFERROR(…,0), not a root.
    'OR(_pass=1,SUM(IFERROR((_y=0)*1,0))<2)',
  ];
  // A smooth curve makes 1/256 of its rise in one interval. A jump or a pole makes all of it.
  const isSmooth = `_rise*10<INDEX(_y,${INTERVALS + 1})-INDEX(_y,1)`;
  const interpolated = `INDEX(_t,_k)-INDEX(_y,_k)/_rise/${INTERVALS}^${PASSES.length - 1}`;
  const pass = [
    `_t,_from+VSTACK(0,_n)/${INTERVALS}^(_pass-1)`,
    `_y,MAP(${at('_t')},${lambda})`,
    '_side,IFERROR(IF(_y>0,1,-1),0)',
    '_turn,DROP(_side,1)-DROP(_side,-1)',
    `_k,LARGE((_turn=2)*_n,${onFirstPass(place.rank, 1)})`,
    '_rise,INDEX(_y,_k+1)-INDEX(_y,_k)',
    `IF(AND(${isConfirmed}),IF(_pass<${PASSES.length},INDEX(_t,_k),IF(${isSmooth},${interpolated},NA())),NA())`,
  ];
  return `=LET(${[
    `_low,${String(low).toUpperCase()},_high,${String(high).toUpperCase()}`,
    // The grid refuses a SEQUENCE that is longer than the sheet.
    `_n,MAKEARRAY(${INTERVALS},1,LAMBDA(_row,_column,_row))`,
    `_found,REDUCE(${START},{${PASSES.join(';')}},LAMBDA(_from,_pass,LET(${pass})))`,
    `IF(_found>${place.span},NA(),${at('_found')})`,
  ]})`;
}

/** In a file, each variable and each newer function has a prefix of six characters. */
const PREFIXED =
  /\b_\w|\b(?:LET|LAMBDA|MAP|MAKEARRAY|REDUCE|DROP|TAKE|[HV]STACK|SEQUENCE|X[A-Z]+|IFS|IFNA|SWITCH|M(?:AX|IN)IFS|A?COTH?|CSC|SECH?|\w+\.\w+)\(/g;
const storedLength = (formula: string) =>
  formula.length + 6 * (formula.match(PREFIXED)?.length ?? 0);

function exceededLimit(body: Term, formula: string): string | undefined {
  const length = storedLength(formula);
  if (length > MAX_LENGTH) return `${length} characters as saved, and Excel allows ${MAX_LENGTH}`;
  const nesting = SOLVER_NESTING + depthOf(body, (name) => !isOperator(name));
  if (nesting > MAX_NESTING) return `${nesting} nested functions, and Excel allows ${MAX_NESTING}`;
  const isCrowded = (part: Term) => part.kind === 'call' && part.args.length > MAX_ARGUMENTS;
  return termsIn(body).some(isCrowded)
    ? `more than ${MAX_ARGUMENTS} arguments to a function`
    : undefined;
}

/** The equation as the LAMBDA's body, clearest form first. It is turned to rise through the root. */
function* bodiesOf({ steps, miss }: Equation, rises: boolean): Generator<Term> {
  const result = rises ? miss : call('neg', miss);
  yield letOf(steps, result);
  yield compacted(steps, result);
  const rolled = rolledUp(steps, result);
  if (rolled) yield letOf(rolled.bindings, rolled.result);
}

const lambdaOf = ({ unknown, changing }: Equation, body: Term) =>
  `LAMBDA(${unknown},${print(body, changing.sheet)})`;

/** `note` is added at the end. Throws where no formula can hold the equation or follow the root. */
export function liveFormula(
  equation: Equation,
  range: Interval,
  root: Feature,
  others: Feature[],
  note: string,
): string {
  const place = placeOf(equation, range, root, others);
  let limit;
  for (const body of bodiesOf(equation, root.rises)) {
    const formula = solver(lambdaOf(equation, body), range, place) + note;
    limit = exceededLimit(body, formula);
    if (!limit) return formula;
  }
  const { steps, label, changing } = equation;
  throw new ShoringError(
    `${label(steps.at(-1)!.cell)} cannot be solved in one cell: its formulas back to ${label(changing)} would take ${limit}. ` +
      `Move the parts that do not depend on ${label(changing)} to cells of their own, and give each column of a table one formula, filled down.`,
  );
}

/** Takes out what a host or an inserted row changes: quotes, case, and the names of variables. */
function essence(text: string): string {
  const names: string[] = [];
  const numbered = (name: string) =>
    `_${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`;
  return text
    .toUpperCase()
    .replace(/['$\s]/g, '')
    .replace(/(^|[^\w.])(_\w+)/g, (_, before: string, name: string) => before + numbered(name));
}

/** Whether a live formula holds the equation as the sheet now has it. */
export function holdsEquation(formula: string, equation: Equation): boolean {
  const held = /\)\^2,\s*(LAMBDA\(.*\))\),\s*_side,/is.exec(formula)?.[1] ?? '';
  return [true, false]
    .flatMap((rises) => [...bodiesOf(equation, rises)])
    .some((body) => essence(lambdaOf(equation, body)) === essence(held));
}

/** The range that a live formula searches. */
export function rangeIn(formula: string): Interval | undefined {
  const [low, high] =
    /^=LET\(_low,([^,]+),\s*_high,([^,]+),/i.exec(formula)?.slice(1).map(Number) ?? [];
  return low! < high! ? { low: low!, high: high! } : undefined;
}
