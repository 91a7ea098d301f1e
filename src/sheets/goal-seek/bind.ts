/** Frees a formula from its cell: says what each name means, and which sheet each address is on. */
import { type Book, oneCell, overlap, referenceTo } from './book';
import { type Area, canCalculate, spanning } from './formula/evaluate';
import { APPLY, parseFormula, Untraceable } from './formula/parse';
import {
  type Call,
  call,
  constant,
  type Term,
  termsIn,
  unaliased,
  variable,
} from './formula/syntax';
import { fault, type SheetCell } from './formula/values';

/** A variable of the user's, or a LAMBDA that waits to be called. */
type Meaning = { term: Term } | { lambda: Call; scope: Scope };

interface Scope {
  cell: SheetCell;
  /** By name, in upper case. */
  meanings: ReadonlyMap<string, Meaning>;
  /** The defined names that are being opened, outermost first. */
  within: readonly string[];
}

const isLambda = (term?: Term): term is Call => term?.kind === 'call' && term.name === 'LAMBDA';

const isPlain = ({ kind }: Term) => kind === 'constant' || kind === 'array' || kind === 'call';

function fixedArea(term?: Term): Area | undefined {
  const target = term && unaliased(term);
  if (target?.kind !== 'reference' || target.isSpill) return undefined;
  return { ...target.range, sheet: target.sheet! };
}

/** The cell of a column that is on the formula's row, or of a row that is in its column. */
function intersection(term: Term, { row, column }: SheetCell): Term {
  const area = fixedArea(term);
  if (!area) return call('INDEX', term, constant(1), constant(1));
  const cell = oneCell({
    ...area,
    ...(area.rows > 1 && { row }),
    ...(area.columns > 1 && { column }),
  });
  return overlap(area, cell) ? referenceTo(cell) : constant(fault('#VALUE!'));
}

/** A call that asks only where cells are, as its answer. */
function settled({ name, args }: Call, cell: SheetCell): Term | undefined {
  const [area, other] = args.length > 0 ? args.map(fixedArea) : [oneCell(cell)];
  if (name === '@' || name === 'SINGLE') return intersection(args[0]!, cell);
  if (!area) return undefined;
  if (name === ':' && other) return referenceTo(spanning(area, other));
  if (name === 'ROW' || name === 'COLUMN') {
    const [first, count] = name === 'ROW' ? [area.row, area.rows] : [area.column, area.columns];
    if (count === 1) return constant(first + 1);
    const shape = name === 'ROW' ? [count, 1] : [1, count];
    return call('SEQUENCE', ...[...shape, first + 1].map(constant));
  }
  if (name === 'ROWS' && overlap(area, oneCell(cell))) return constant(area.rows);
  if (name === 'COLUMNS' && overlap(area, oneCell(cell))) return constant(area.columns);
  return undefined;
}

export class Binder {
  private variables = 0;

  /** `home` is the sheet where the bound formulas will stand. */
  constructor(
    private readonly book: Book,
    private readonly home: string,
  ) {}

  bind(formula: string, cell: SheetCell): Term {
    return this.term(parseFormula(formula), { cell, meanings: new Map(), within: [] });
  }

  private term(term: Term, scope: Scope): Term {
    if (term.kind === 'reference') {
      return { ...term, sheet: this.book.find(term.sheet ?? scope.cell.sheet).name };
    }
    if (term.kind === 'name') return this.name(term.name, term.sheet, scope);
    if (term.kind !== 'call') return term;
    if (term.name === 'LET') return this.let(term.args, scope);
    if (term.name === 'LAMBDA') return this.lambda(term, scope);
    if (term.name === APPLY) {
      return this.applied({ lambda: term.args[0] as Call, scope }, term.args.slice(1), scope);
    }
    const own = this.ownFunction(term.name, scope);
    if (own) return this.applied(own, term.args, scope);
    const bound = call(term.name, ...term.args.map((arg) => this.term(arg, scope)));
    return settled(bound, scope.cell) ?? bound;
  }

  private defined(name: string, sheet: string) {
    const { id } = this.book.find(sheet);
    const alike = this.book.names.filter(
      (entry) => entry.name.toUpperCase() === name.toUpperCase(),
    );
    return alike.find(({ sheetId }) => sheetId === id) ?? alike.find(({ sheetId }) => !sheetId);
  }

  private name(name: string, sheet: string | undefined, scope: Scope): Term {
    const meaning = sheet ? undefined : scope.meanings.get(name.toUpperCase());
    if (meaning)
      return 'term' in meaning ? meaning.term : this.lambda(meaning.lambda, meaning.scope);
    const defined = this.defined(name, sheet ?? scope.cell.sheet);
    if (!defined) {
      const part = name.includes('[') && this.tablePart(name, scope);
      if (part) return part;
      throw new Untraceable(`uses the name ${name}, which is not defined`);
    }
    if (scope.within.includes(defined.name)) {
      throw new Untraceable(`uses the name ${name}, which is defined by itself`);
    }
    const within = [...scope.within, defined.name];
    const target = this.term(parseFormula(defined.formula), {
      ...scope,
      meanings: new Map(),
      within,
    });
    // The live formula's own variables start with "_".
    const travels =
      this.defined(name, this.home) === defined &&
      !name.startsWith('_') &&
      (target.kind === 'reference' || termsIn(target).every(isPlain));
    return travels ? { kind: 'alias', name: defined.name, target } : target;
  }

  /** "[@load]", "Table[[a]:[b]]", "Table[#Headers]" or "Table[#All]". */
  private tablePart(text: string, scope: Scope): Term | undefined {
    const [, given = '', inside = ''] = /^([^[]*)\[(.*)\]$/s.exec(text) ?? [];
    const areaNamed = (name: string) =>
      this.defined(name, scope.cell.sheet) && fixedArea(this.name(name, undefined, scope));
    const holdsCell = (name: string) => {
      const area = areaNamed(name);
      return area?.sheet === scope.cell.sheet && overlap(area, oneCell(scope.cell));
    };
    const tables = new Set(this.book.names.flatMap(({ name }) => name.split('[').slice(0, -1)));
    const table = given || [...tables].find(holdsCell);
    const items = (inside.replace(/^@/, '').match(/\[[^\]]+|^[^[]+$/g) ?? []).map((item) =>
      item.replace(/^\[/, ''),
    );
    const columns = items.filter((item) => !item.startsWith('#'));
    const areas = (columns.length > 0 ? columns.map((item) => `${table}[${item}]`) : [table!]).map(
      (name) => table && areaNamed(name),
    );
    if (!areas.every(Boolean)) return undefined;
    const body = (areas as Area[]).reduce(spanning);
    const rows = inside.startsWith('@') ? '#This Row' : items.find((item) => item.startsWith('#'));
    const parts: Record<string, Area> = {
      '#Data': body,
      '#Headers': { ...body, row: body.row - 1, rows: 1 },
      '#All': { ...body, row: body.row - 1, rows: body.rows + 1 },
      '#Totals': { ...body, row: body.row + body.rows, rows: 1 },
      '#This Row': { ...body, row: scope.cell.row, rows: 1 },
    };
    const area = parts[rows ?? '#Data'];
    return area && referenceTo(area);
  }

  /** A LAMBDA of the user's. One that calls itself is left as a call, which no trace can follow. */
  private ownFunction(name: string, scope: Scope) {
    const meaning = scope.meanings.get(name);
    if (meaning && 'lambda' in meaning) return meaning;
    const defined = canCalculate(name) ? undefined : this.defined(name, scope.cell.sheet);
    if (!defined || scope.within.includes(defined.name)) return undefined;
    const lambda = parseFormula(defined.formula);
    const within = [...scope.within, defined.name];
    return isLambda(lambda)
      ? { lambda, scope: { ...scope, meanings: new Map(), within } }
      : undefined;
  }

  /** Gives a variable a name that no other has, and puts it in `meanings`. */
  private declare(term: Term, meanings: Map<string, Meaning>): Term {
    if (term.kind !== 'name') throw new Untraceable('has a LET or LAMBDA that cannot be read');
    const declared = variable(`_${term.name.replace(/\W|^_+/g, '')}_v${++this.variables}`);
    meanings.set(term.name.toUpperCase(), { term: declared });
    return declared;
  }

  private let(args: Term[], scope: Scope): Term {
    const pairs: Term[] = [];
    for (let i = 0; i + 1 < args.length; i += 2) {
      const [name, value] = [args[i]!, args[i + 1]!];
      const meanings = new Map(scope.meanings);
      if (name.kind === 'name' && isLambda(value)) {
        meanings.set(name.name.toUpperCase(), { lambda: value, scope });
      } else pairs.push(this.declare(name, meanings), this.term(value, scope));
      scope = { ...scope, meanings };
    }
    const result = this.term(args.at(-1) ?? constant(null), scope);
    return pairs.length > 0 ? call('LET', ...pairs, result) : result;
  }

  private lambda({ args }: Call, scope: Scope): Call {
    const meanings = new Map(scope.meanings);
    const parameters = args.slice(0, -1).map((name) => this.declare(name, meanings));
    return call('LAMBDA', ...parameters, this.term(args.at(-1)!, { ...scope, meanings }));
  }

  /** The call of a LAMBDA as a LET, which the workbench's grid can calculate too. */
  private applied(own: { lambda: Call; scope: Scope }, args: Term[], scope: Scope): Term {
    const { args: parts } = this.lambda(own.lambda, own.scope);
    const pairs = parts
      .slice(0, -1)
      .flatMap((parameter, i) => [parameter, this.term(args[i] ?? constant(0), scope)]);
    return pairs.length > 0 ? call('LET', ...pairs, parts.at(-1)!) : parts.at(-1)!;
  }
}
