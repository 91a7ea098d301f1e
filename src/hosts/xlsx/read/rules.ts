/** Validation and conditional formats, as far as a layout can hold them. */
import { cellAddress } from '../../../sheets/model/address';
import type { CellRange, Highlight, Validation } from '../../../sheets/model/layout';
import { contains, type Context, type FileCell, rangeOf } from './cells';
import type { Styles } from './styles';
import type { XmlNode } from './xml-node';

/** The grid keeps a rule for each cell, so a rule on whole columns would slow it. */
const MAX_VALIDATED_CELLS = 1000;
/** What the writer puts for a number that has no least value. */
const NO_BOUND = -1e307;

/** The texts in a range, given as a formula without its "=". */
export type ListReader = (reference: string) => string[] | undefined;

const rangesOf = (addresses = '') =>
  addresses.split(/\s+/).flatMap((address): CellRange | [] => rangeOf(address) ?? []);

const unquoted = (literal: string) => literal.slice(1, -1).replaceAll('""', '"');

function validationOf(rule: XmlNode, readList: ListReader): Validation | undefined {
  const {
    type,
    operator = 'between',
    error: message = 'The value is out of range.',
  } = rule.attributes;
  const [first = '', second = ''] = ['formula1', 'formula2'].map(
    (name) => (rule.at(name, 'f') ?? rule.at(name))?.text,
  );
  if (type === 'list') {
    const list = first.startsWith('"') ? unquoted(first).split(',') : readList(first);
    return list?.length ? { list: list.map((item) => item.trim()) } : undefined;
  }
  const [low, high] = [first, second].map((text) => (text ? Number(text) : NaN)) as [
    number,
    number,
  ];
  if ((type !== 'decimal' && type !== 'whole') || Number.isNaN(low)) return undefined;
  if (operator === 'greaterThanOrEqual')
    return low <= NO_BOUND ? { message } : { min: low, message };
  if (operator === 'lessThanOrEqual') return { max: low, message };
  return operator === 'between' && high >= low ? { min: low, max: high, message } : undefined;
}

export function addValidations(
  sheet: XmlNode,
  cells: readonly FileCell[],
  readList: ListReader,
  { leftOut }: Context,
): void {
  // Excel moves a list that reads another sheet among the extensions.
  const rules = [
    ...sheet.all('dataValidations', 'dataValidation'),
    ...(sheet.at('extLst')?.descendants('dataValidation') ?? []),
  ];
  let room = MAX_VALIDATED_CELLS;
  for (const rule of rules) {
    const validation = room > 0 ? validationOf(rule, readList) : undefined;
    const ranges = validation ? rangesOf(rule.attributes.sqref ?? rule.at('sqref')?.text) : [];
    const covered = ranges.flatMap((range) => cells.filter((cell) => contains(range, cell)));
    if (covered.length === 0 || covered.length > room) leftOut.add('some validation');
    else for (const cell of covered) cell.validation = validation;
    room -= covered.length;
  }
}

export function readHighlights(sheet: XmlNode, styles: Styles, { leftOut }: Context): Highlight[] {
  return sheet.all('conditionalFormatting').flatMap((group) => {
    const ranges = rangesOf(group.attributes.sqref);
    return group.all('cfRule').flatMap((rule) => {
      const [, cell, literal] =
        /^LEFT\((\w+),.+\)=(".*")$/.exec(rule.at('formula')?.text ?? '') ?? [];
      if (!literal || !ranges.some((range) => cellAddress(range) === cell)) {
        leftOut.add('some conditional formats');
        return [];
      }
      const colors = styles.highlight(rule.number('dxfId') ?? -1);
      return ranges.map((range) => ({ range, startsWith: unquoted(literal), ...colors }));
    });
  });
}
