import type { PdhInputs } from '../../engine/design/pdh-calculation';
import type { FirmStandard } from '../../tables/design';
import { PDH_FIELDS, PDH_KEYS } from '../../tables/fields/pdh';
import type { SheetLayout } from '../model/layout';
import { SheetBuilder } from '../parts/builder';
import { DEPARTURES_NOTE } from '../parts/standard-table';
import { STYLES } from '../parts/styles';
import { addTitleBlock, continueOnNewPage } from '../parts/title-block';
import { addInputs, addLagging, addListedProperties, addPile, addStatics } from './bands';
import type { PdhDesign } from './design';
import { addEquations, addLaggingEquations, addNotes, addSketch } from './explanation';
import { addForces } from './forces';
import { addPdhStandard } from './standard';

export { withPdhSection } from './section';
export { withPdhStandard } from './standard';

export const PDH_EXAMPLE: PdhDesign = {
  title: { project: 'PDH Course G112, Example 3' },
  section: 'W14X90',
  inputs: Object.fromEntries(
    PDH_KEYS.map((key) => [key, PDH_FIELDS[key].example]),
  ) as unknown as PdhInputs,
};

/** The PDH G112 calc sheet: plain formulas around one call of GOALSEEK_EMBED. */
export function pdhSheet(design: PdhDesign, standard?: FirmStandard): SheetLayout {
  const sheet = new SheetBuilder();
  const title = 'Cantilever soldier piles, PDH G112';
  addTitleBlock(sheet, { title, kind: 'PDH', block: design.title, standard });
  if (standard) {
    sheet.line({ formula: `=TRIM(${DEPARTURES_NOTE})`, style: { ...STYLES.text, bold: true } });
  }
  addInputs(sheet, design);
  addStatics(sheet);
  addForces(sheet);
  addPile(sheet);
  continueOnNewPage(sheet);
  const sketch = addEquations(sheet);
  addLagging(sheet);
  addLaggingEquations(sheet);
  addNotes(sheet);
  if (standard) addPdhStandard(sheet, standard);
  sheet.startWorkingCells();
  addListedProperties(sheet);
  addSketch(sheet, sketch);
  return sheet.finish('PDH cantilever', 'SHORING: cantilever soldier piles, PDH G112 method');
}

export type { PdhDesign };
