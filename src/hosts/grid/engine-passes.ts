/**
 * Left alone, Univer analyses every sheet at each edit and evaluates twice, since it does not order
 * a formula after the spill that it reads. This confines a pass to the sheets that can have
 * changed, and orders it by where the spills last were. It replaces private methods, which is why
 * the package is pinned to one version.
 */
import {
  IConfigService,
  type Injector,
  type IObjectMatrixPrimitiveType,
  type IRange,
  type IUnitRange,
  type Nullable,
  ObjectMatrix,
} from '@univerjs/core';
import {
  ENGINE_FORMULA_PLUGIN_CONFIG_KEY,
  ErrorType,
  FormulaDataModel,
  ICalculateFormulaService,
  IDefinedNamesService,
  IDependencyManagerService,
  type IFormulaData,
  type IFormulaDataItem,
  IFormulaDependencyGenerator,
  type IFormulaDependencyTree,
  Lexer,
} from '@univerjs/engine-formula';
import { QUOTED } from '../../sheets/issuing/values-only';
import { withPlainIndexes } from './plain-index';

interface PrivateCalculator {
  _executeStep(): Promise<unknown>;
  _apply(): Promise<unknown>;
}

interface PrivateGenerator {
  _createFDtree(...args: unknown[]): IFormulaDependencyTree;
}

/** The sheets whose content has changed, by id. */
export type StaleSheets = ReadonlySet<string> | 'all';

interface Hooks {
  stale(): StaleSheets;
  beforePass(sheetIds: readonly string[]): void;
}

/** More than a design sheet has, since the grid is drawn again at each pause. */
const FORMULAS_PER_FRAME = 3000;
/** What these read is known only once they are evaluated. */
const COMPUTED_REFERENCE = /(INDIRECT|OFFSET)\(/i;
const TEXTS = new RegExp(QUOTED.source, 'g');

const keyOf = (sheetId: string, row: number, column: number) => `${sheetId} ${row} ${column}`;

function formulasOf(
  sheet: Nullable<IObjectMatrixPrimitiveType<Nullable<IFormulaDataItem>>>,
): string {
  const formulas: string[] = [];
  new ObjectMatrix(sheet ?? {}).forValue(
    (_row, _column, cell) => void formulas.push(cell?.f ?? ''),
  );
  return formulas.join('\n');
}

export class EnginePasses {
  private readonly model: FormulaDataModel;
  private sheetIds: string[] = [];
  /** The spills by which the last pass was ordered. Undefined when they cannot vouch for it. */
  private ordered: Map<string, IUnitRange> | undefined;
  /** When the last pass evaluated each formula, by its id and by its place. */
  private readonly turns = new Map<number | string, number>();

  constructor(
    private readonly injector: Injector,
    private readonly unitId: string,
    hooks: Hooks,
  ) {
    this.model = injector.get(FormulaDataModel);
    injector
      .get(IConfigService)
      .setConfig(
        ENGINE_FORMULA_PLUGIN_CONFIG_KEY,
        { intervalCount: FORMULAS_PER_FRAME },
        { merge: true },
      );
    const calculator = injector.get(ICalculateFormulaService);
    const execute = calculator.execute.bind(calculator);
    calculator.execute = (config) => {
      const formulaData = this.confine(config.formulaData, hooks.stale());
      hooks.beforePass(this.sheetIds);
      return execute({ ...config, formulaData, forceCalculate: true });
    };
    const steps = calculator as unknown as PrivateCalculator;
    steps._executeStep = () => steps._apply();
    const lexer = injector.get(Lexer);
    const parse = lexer.treeBuilder.bind(lexer);
    lexer.treeBuilder = (formula, ...rest) => parse(withPlainIndexes(formula), ...rest);
    this.orderBySpills(injector.get(IFormulaDependencyGenerator));
  }

  /** Every spilled value on the sheets of the last pass, as text to compare. */
  spilledValues(): string {
    const sheets = this.model.getArrayFormulaCellData()[this.unitId] ?? {};
    return JSON.stringify(this.sheetIds.map((id) => sheets[id]));
  }

  /** Whether the last pass is known to have evaluated each formula after every spill it reads. */
  wasInOrder(): boolean {
    if (!this.ordered) return false;
    const values = this.model.getArrayFormulaCellData()[this.unitId];
    const dependencies = this.injector.get(IDependencyManagerService);
    dependencies.openKdTree();
    const isInOrder = [...this.spills()].every(([key, spill]) => {
      const { startRow, startColumn } = spill.range;
      const anchor = values?.[spill.sheetId]?.[startRow]?.[startColumn];
      // What blocked it may be another spill, which has since shrunk.
      if (!anchor || anchor.v === ErrorType.SPILL) return false;
      const turn = this.turns.get(key) ?? -1;
      return [...dependencies.searchDependency([spill])].every((id) => this.turns.get(id)! > turn);
    });
    dependencies.closeKdTree();
    return isInOrder;
  }

  /** Keeps the formulas of the stale sheets, and of those that may read another sheet. */
  private confine(all: IFormulaData, stale: StaleSheets): IFormulaData {
    const names = this.injector.get(IDefinedNamesService).getDefinedNameMap(this.unitId) ?? {};
    const defined = new Set(Object.values(names).map(({ name }) => name.toUpperCase()));
    const usesName = (code: string) =>
      defined.size > 0 &&
      code.split(/[^\p{L}\p{N}_.\\?]+/u).some((word) => defined.has(word.toUpperCase()));
    let isTraceable = !Object.values(names).some(({ formulaOrRefString }) =>
      COMPUTED_REFERENCE.test(formulaOrRefString),
    );
    const sheets = Object.entries(all[this.unitId] ?? {}).filter(([id, sheet]) => {
      const code = formulasOf(sheet).replace(TEXTS, '');
      if (COMPUTED_REFERENCE.test(code)) isTraceable = false;
      else if (stale !== 'all' && !stale.has(id)) return code.includes('!') || usesName(code);
      return true;
    });
    this.sheetIds = sheets.map(([id]) => id);
    this.ordered = isTraceable ? this.spills() : undefined;
    return { [this.unitId]: Object.fromEntries(sheets) };
  }

  private spills(): Map<string, IUnitRange> {
    const { unitId } = this;
    const spills = new Map<string, IUnitRange>();
    for (const sheetId of this.sheetIds) {
      const ranges = this.model.getArrayFormulaRange()[unitId]?.[sheetId];
      new ObjectMatrix<IRange>(ranges ?? {}).forValue((row, column, range) => {
        if (range)
          spills.set(keyOf(sheetId, row, column), { unitId, sheetId, range: { ...range } });
      });
    }
    return spills;
  }

  private orderBySpills(generator: IFormulaDependencyGenerator): void {
    const trees = generator as unknown as PrivateGenerator;
    const create = trees._createFDtree.bind(trees);
    trees._createFDtree = (...args) => {
      const tree = create(...args);
      const spill = this.ordered?.get(keyOf(tree.subUnitId, tree.row, tree.column));
      if (spill) tree.toRTreeItem = () => [spill];
      return tree;
    };
    const generate = generator.generate.bind(generator);
    generator.generate = async (...args) => {
      const order = await generate(...args);
      this.turns.clear();
      // The engine takes them from the end.
      order.forEach((tree, index) => {
        const turn = order.length - index;
        this.turns.set(tree.treeId, turn);
        if (!tree.formulaId) this.turns.set(keyOf(tree.subUnitId, tree.row, tree.column), turn);
      });
      if (!this.ordered?.size || order.every(({ cycleGroup }) => !cycleGroup)) return order;
      // A formula that reads where it used to spill is not circular.
      this.ordered = undefined;
      return generate(...args);
    };
  }
}
