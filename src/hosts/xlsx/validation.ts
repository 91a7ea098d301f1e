import type { Workbook, Worksheet } from 'exceljs';
import { absolute, cellAddress, rangeAddress } from '../../sheets/model/address';
import { stringLiteral } from '../../sheets/parts/formulas';
import type { SheetLayout, Validation } from '../../sheets/model/layout';
import { freeSheetName } from '../../sheets/model/sheet-name';
import { onSheet } from './formula';
import { element, encodeText, escapeXml, shorten } from './xml';

/** Excel calls a file damaged when a list written in the rule, or a message, is longer. */
const MAX_LENGTH = 255;

/** Gives the formula for a list of choices. */
type ListSource = (list: readonly string[]) => string;

/** Lists that cannot be written in the rule go to a hidden sheet, added after the others. */
export function listSource(workbook: Workbook): ListSource {
  let sheet: Worksheet | undefined;
  const references = new Map<string, string>();
  return (list) => {
    const inline = list.join(',');
    const fits =
      inline.length <= MAX_LENGTH && !list.some((item) => /[,"\p{Cc}]|^[=\s]|\s$/u.test(item));
    if (fits) return stringLiteral(inline);

    const key = JSON.stringify(list);
    if (!references.has(key)) {
      const taken = workbook.worksheets.map(({ name }) => name);
      sheet ??= workbook.addWorksheet(freeSheetName('Lists', taken), { state: 'hidden' });
      const range = { row: 0, column: references.size, rows: list.length, columns: 1 };
      sheet.getColumn(range.column + 1).values = list.map(encodeText);
      references.set(key, onSheet(sheet.name, absolute(rangeAddress(range))));
    }
    return references.get(key)!;
  };
}

function rule(validation: Validation, source: ListSource) {
  if ('list' in validation) {
    const message = `Choose one of: ${validation.list.join('; ')}`;
    return { type: 'list', operator: undefined, formulas: [source(validation.list)], message };
  }
  const { min, max, message } = validation;
  if (max === undefined) {
    return { type: 'decimal', operator: 'greaterThanOrEqual', formulas: [min ?? -1e307], message };
  }
  return min === undefined
    ? { type: 'decimal', operator: 'lessThanOrEqual', formulas: [max], message }
    : { type: 'decimal', operator: 'between', formulas: [min, max], message };
}

/** Written here because exceljs, in joining the rules of neighbours, makes ranges that overlap. */
export function validationsXml(layout: SheetLayout, source: ListSource): string {
  const rules = layout.cells.flatMap((cell) => {
    if (!cell.validation) return [];
    const { type, operator, formulas, message } = rule(cell.validation, source);
    return element(
      'dataValidation',
      {
        type,
        operator,
        allowBlank: 1,
        showErrorMessage: 1,
        errorTitle: 'SHORING',
        error: shorten(message, MAX_LENGTH),
        sqref: cellAddress(cell),
      },
      ...formulas.map((formula, index) =>
        element(`formula${index + 1}`, {}, escapeXml(String(formula))),
      ),
    );
  });
  return rules.length > 0 ? element('dataValidations', { count: rules.length }, ...rules) : '';
}
