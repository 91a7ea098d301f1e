import { DataValidationErrorStyle, DataValidationRenderMode } from '@univerjs/core';
import type { FUniver } from '@univerjs/core/facade';
import type { FWorksheet } from '@univerjs/sheets/facade';
import type { Validation } from '../../sheets/model/layout';
import type { SheetFeatures } from './current-layout';
import { toGridRange } from './ranges';

function validationRule(api: FUniver, validation: Validation) {
  const rule = api.newDataValidation();
  let error: string;
  if ('list' in validation) {
    rule.requireValueInList([...validation.list]);
    const more = validation.list.length > 8 ? ', …' : '.';
    error = `Choose from the list: ${validation.list.slice(0, 8).join(', ')}${more}`;
  } else {
    rule.requireNumberBetween(
      validation.min ?? Number.MIN_SAFE_INTEGER,
      validation.max ?? Number.MAX_SAFE_INTEGER,
    );
    error = validation.message;
  }
  return rule
    .setAllowBlank(true)
    .setOptions({
      error,
      showErrorMessage: true,
      errorStyle: DataValidationErrorStyle.STOP,
      renderMode: DataValidationRenderMode.ARROW,
    })
    .build();
}

/** Adds a layout's validation and highlights to the sheet that was drawn from it. */
export function addRules(api: FUniver, sheet: FWorksheet, layout: SheetFeatures): void {
  for (const { row, column, validation } of layout.cells) {
    if (validation) sheet.getRange(row, column).setDataValidation(validationRule(api, validation));
  }
  for (const { range, startsWith, color, fill } of layout.highlights) {
    const rule = sheet
      .newConditionalFormattingRule()
      .whenTextStartsWith(startsWith)
      .setFontColor(color)
      .setBackground(fill)
      .setRanges([toGridRange(range)]);
    sheet.addConditionalFormattingRule(rule.build());
  }
}
