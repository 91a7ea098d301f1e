/** Finds which cells change with the changing cell. */
import { ShoringError } from '../../engine/model/errors';
import { Binder } from './bind';
import { addressFrom, type Book, keyOf, oneCell } from './book';
import { type Area, evaluate, REACHING, spanning, type Surroundings } from './formula/evaluate';
import { parseFormula, Untraceable } from './formula/parse';
import { type Call, type Reference, type Term, termsIn, unaliased } from './formula/syntax';
import type { Block, SheetCell } from './formula/values';

export class Dependence {
  readonly binder: Binder;
  /** By cell or area. Undefined while a cell is being followed. */
  private readonly known = new Map<string, boolean | undefined>();
  private readonly formulas = new Map<string, Term>();
  private readonly blocks = new WeakMap<Reference, Block>();

  constructor(
    readonly book: Book,
    readonly changing: SheetCell,
  ) {
    this.binder = new Binder(book, changing.sheet);
    this.known.set(keyOf(oneCell(changing)), true);
  }

  label(cell: SheetCell): string {
    return addressFrom(this.changing.sheet, cell);
  }

  /** Names the cell in what stops `work`. */
  blaming<T>(cell: SheetCell, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof Untraceable)
        throw new ShoringError(`${this.label(cell)} ${error.message}.`);
      throw error;
    }
  }

  formulaOf(cell: SheetCell): Term {
    const key = keyOf(oneCell(cell));
    if (!this.formulas.has(key)) {
      this.formulas.set(key, this.binder.bind(this.book.contentOf(cell).formula!, cell));
    }
    return this.formulas.get(key)!;
  }

  cellChanges(cell: SheetCell): boolean {
    const key = keyOf(oneCell(cell));
    if (this.known.has(key)) {
      const answer = this.known.get(key);
      if (answer !== undefined) return answer;
      throw new ShoringError(`${this.label(cell)} is part of a circular reference.`);
    }
    if (!this.book.contentOf(cell).formula) {
      const spill = this.book.spillAt(cell);
      return spill !== undefined && this.cellChanges(spill);
    }
    this.known.set(key, undefined);
    const answer = this.blaming(cell, () => this.termChanges(this.formulaOf(cell), cell.sheet));
    this.known.set(key, answer);
    return answer;
  }

  areaChanges(area: Area): boolean {
    if (area.rows * area.columns === 1) return this.cellChanges(area);
    const key = keyOf(area);
    if (!this.known.has(key)) {
      const cells = this.book.cellsOf(area).flat();
      this.known.set(key, cells.filter((cell) => this.cellChanges(cell)).length > 0);
    }
    return this.known.get(key)!;
  }

  /** What a formula of `sheet` can read. Its references must be to cells that do not change. */
  surroundings(sheet: string): Surroundings {
    return {
      read: (reference) => {
        if (!this.blocks.has(reference)) {
          this.blocks.set(reference, this.book.read(this.book.areaOf(reference)));
        }
        return this.blocks.get(reference)!;
      },
      reach: (area, by) => {
        this.refuseReach(area, by);
        return this.book.read(area);
      },
      locate: (text) => this.locate(text, sheet),
    };
  }

  private locate(text: string, sheet: string): Area | undefined {
    try {
      const written = parseFormula(text);
      if (written.kind !== 'reference' && written.kind !== 'name') return undefined;
      const term = unaliased(this.binder.bind(text, { sheet, row: 0, column: 0 }));
      return term.kind === 'reference' ? this.book.areaOf(term) : undefined;
    } catch (error) {
      if (error instanceof Untraceable) return undefined;
      throw error;
    }
  }

  private refuseReach(area: Area, by: string): void {
    if (!this.areaChanges(area)) return;
    throw new Untraceable(
      `uses ${by === ':' ? 'a calculated range' : by} to reach cells that depend on ${this.label(this.changing)}; refer to them directly`,
    );
  }

  private termChanges(term: Term, sheet: string): boolean {
    const terms = termsIn(term);
    const changing = terms.filter(
      (part) => part.kind === 'reference' && this.areaChanges(this.book.areaOf(part)),
    );
    if (changing.length > 0) return true;
    for (const part of terms) {
      if (part.kind === 'call' && REACHING.has(part.name)) this.checkReach(part, sheet);
    }
    return false;
  }

  /** Where OFFSET and its like point now. A range between two INDEXes stays within their tables. */
  private checkReach(part: Call, sheet: string): void {
    const ends = part.args
      .map((end) => (end.kind === 'call' && end.name === 'INDEX' ? end.args[0]! : end))
      .map(unaliased);
    if (part.name === ':' && ends.every((end) => end.kind === 'reference')) {
      this.refuseReach(ends.map((end) => this.book.areaOf(end)).reduce(spanning), ':');
    } else evaluate(part, this.surroundings(sheet), new Map());
  }
}
