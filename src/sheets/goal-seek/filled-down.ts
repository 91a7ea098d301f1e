/** Rolls a formula that is filled down a column into one array, so that a long table fits a cell. */
import { referenceTo } from './book';
import { call, constant, print, type Term, termsIn, variable } from './formula/syntax';
import type { SheetCell } from './formula/values';
import { type Binding, type Step, takesList } from './steps';

/** Steps one under another with the same formula. `moves` marks the parts that go down with them. */
interface Run {
  steps: Step[];
  moves: boolean[];
}

/** The live formula's array of 1, 2, 3 and so on, to `MAX_ROWS`. The grid cannot make one inside a LAMBDA. */
const COUNTER = '_n';
const [MIN_ROWS, MAX_ROWS] = [4, 256];

const partsOf = (term: Term): Term[] =>
  term.kind === 'call' ? [term, ...term.args.flatMap(partsOf)] : [term];
const spelling = (part: Term) =>
  part.kind === 'call' ? `${part.name}/${part.args.length}` : print(part, '');
const isUnder = (upper?: SheetCell, lower?: SheetCell) =>
  Boolean(
    upper &&
    lower?.sheet === upper.sheet &&
    lower.column === upper.column &&
    lower.row === upper.row + 1,
  );
const nameOf = ({ steps }: Run) => `${steps[0]!.name}_down`;

/** Where a run's formula reads its own last result. */
function placesOfRowAbove({ steps, moves }: Run): number[] {
  const isAbove = (part: Term, at: number) => moves[at] && spelling(part) === steps[0]!.name;
  return partsOf(steps[1]!.term).flatMap((part, at) => (isAbove(part, at) ? [at] : []));
}

function isAddedIn(term: Term, part: Term): boolean {
  if (term.kind !== 'call') return term === part;
  const added = term.args.slice(0, { '+': 2, '-': 1 }[term.name] ?? 0);
  return added.some((arg) => isAddedIn(arg, part));
}

/** A run may read the row above only to add to it. */
function canRoll(run: Run): boolean {
  if (run.steps.length < MIN_ROWS) return false;
  const [{ term }, places] = [run.steps[0]!, placesOfRowAbove(run)];
  return (
    places.length === 0 || (places.length === 1 && isAddedIn(term, partsOf(term)[places[0]!]!))
  );
}

function runsOf(steps: readonly Step[]): Run[] {
  const cells = new Map(steps.map(({ name, cell }) => [name, cell]));
  function cellOf(part: Term): SheetCell | undefined {
    if (part.kind === 'variable') return cells.get(part.name);
    if (part.kind !== 'reference' || part.isSpill) return undefined;
    return part.range.rows * part.range.columns === 1
      ? { ...part.range, sheet: part.sheet! }
      : undefined;
  }
  function movesBetween(upper: Step, lower: Step): boolean[] | undefined {
    const [above, below] = [partsOf(upper.term), partsOf(lower.term)];
    if (!isUnder(upper.cell, lower.cell) || above.length !== below.length) return undefined;
    const moves = above.map((part, i) => spelling(part) !== spelling(below[i]!));
    // A reference over a variable is no column: a range of the two would be circular.
    const isFilled = (part: Term, i: number) =>
      !moves[i] || (part.kind === below[i]!.kind && isUnder(cellOf(part), cellOf(below[i]!)));
    return above.every(isFilled) ? moves : undefined;
  }
  const runs: Run[] = [];
  const byColumns = [...steps].sort(
    ({ cell: a }, { cell: b }) =>
      a.sheet.localeCompare(b.sheet) || a.column - b.column || a.row - b.row,
  );
  for (const step of byColumns) {
    const run = runs.at(-1);
    const moves = run && run.steps.length < MAX_ROWS && movesBetween(run.steps.at(-1)!, step);
    if (moves && (run.steps.length === 1 || String(moves) === String(run.moves))) {
      run.steps.push(step);
      run.moves = moves;
    } else runs.push({ steps: [step], moves: [] });
  }
  return runs.filter(canRoll);
}

/** Each binding after those that it reads. Undefined where two columns read each other. */
function inOrder(bindings: readonly Binding[]): Binding[] | undefined {
  const waiting = new Map(bindings.map((binding) => [binding.name, binding]));
  const isReady = ({ term }: Binding) =>
    termsIn(term).every((part) => part.kind !== 'variable' || !waiting.has(part.name));
  const ordered: Binding[] = [];
  while (waiting.size > 0) {
    const ready = [...waiting.values()].filter(isReady);
    if (ready.length === 0) return undefined;
    for (const { name } of ready) waiting.delete(name);
    ordered.push(...ready);
  }
  return ordered;
}

export function rolledUp(
  steps: readonly Step[],
  result: Term,
): { bindings: Binding[]; result: Term } | undefined {
  const runs = runsOf(steps);
  const places = new Map(
    runs.flatMap((run) => run.steps.map(({ name }, row) => [name, { run, row }])),
  );
  const placeOf = (term?: Term) => (term?.kind === 'variable' ? places.get(term.name) : undefined);
  let parameters = 0;
  const parameter = () => variable(`_p_${++parameters}`);

  /** A list, with neighbouring rows of a run as one array. */
  function gathered(items: Term[]): Term[] {
    const lists: Term[] = [];
    for (let i = 0, count; i < items.length; i += count) {
      const first = placeOf(items[i]);
      const follows = (k: number) =>
        placeOf(items[i + k])?.run === first?.run && placeOf(items[i + k])?.row === first!.row + k;
      for (count = 1; first && follows(count);) count++;
      if (!first || count === 1) lists.push(rolled(items[i]!));
      else {
        const whole = variable(nameOf(first.run));
        const rest = first.row > 0 ? call('DROP', whole, constant(first.row)) : whole;
        lists.push(
          first.row + count < first.run.steps.length ? call('TAKE', rest, constant(count)) : rest,
        );
      }
    }
    return lists;
  }

  function rolled(term: Term): Term {
    const place = placeOf(term);
    if (place) return call('INDEX', variable(nameOf(place.run)), constant(place.row + 1));
    if (term.kind !== 'call') return term;
    if (term.name !== 'VSTACK' && !takesList(term.name))
      return call(term.name, ...term.args.map(rolled));
    const args = gathered(term.args);
    return term.name === 'VSTACK' && args.length === 1 && term.args.length > 1
      ? args[0]!
      : call(term.name, ...args);
  }

  /** A running sum is the sum of its terms so far. */
  function bindingsOf(run: Run): Binding[] {
    const rows = run.steps.map(({ term }) => partsOf(term));
    const [name, above] = [nameOf(run), placesOfRowAbove(run)[0]];
    const columns = new Map<string, { array: Term; item: Term }>();
    let next = 0;
    function general(part: Term): Term {
      const at = next++;
      if (part.kind === 'call') return call(part.name, ...part.args.map(general));
      if (!run.moves[at]) return part;
      if (at === above) return constant(0);
      const array =
        part.kind === 'reference'
          ? referenceTo({ ...part.range, sheet: part.sheet!, rows: rows.length })
          : rolled(call('VSTACK', ...rows.map((parts) => parts[at]!)));
      if (!columns.has(spelling(part))) columns.set(spelling(part), { array, item: parameter() });
      return columns.get(spelling(part))!.item;
    }
    const body = rolled(general(run.steps[0]!.term));
    const read = [...columns.values()];
    const counter = {
      array: call('TAKE', variable(COUNTER), constant(rows.length)),
      item: parameter(),
    };
    const mapped = (over: typeof read, term: Term) =>
      call(
        'MAP',
        ...over.map(({ array }) => array),
        call('LAMBDA', ...over.map(({ item }) => item), term),
      );
    const terms = mapped(read.length > 0 ? read : [counter], body);
    if (above === undefined) return [{ name, term: terms }];
    const start = rolled(rows[0]![above]!);
    if (read.length === 0)
      return [{ name, term: call('+', start, call('*', counter.array, body)) }];
    const soFar = call('SUM', call('TAKE', variable(`${name}_terms`), counter.item));
    return [
      { name: `${name}_terms`, term: terms },
      { name, term: call('+', start, mapped([counter], soFar)) },
    ];
  }

  const bindings = inOrder([
    ...steps
      .filter(({ name }) => !places.has(name))
      .map(({ name, term }) => ({ name, term: rolled(term) })),
    ...runs.flatMap(bindingsOf),
  ]);
  return bindings && { bindings, result: rolled(result) };
}
