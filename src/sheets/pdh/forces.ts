/** The PDH sheet's four forces, with their arms and moments about the tip. */
import type { SheetBuilder } from '../parts/builder';
import { FORMATS, STYLES } from '../parts/styles';

const FORCES = [
  ['N, the surcharge, at H/2 + Y', '{N}', '{H}/2+{Y}'],
  ['P, the active soil, at H/3 + Y', '{P}', '{H}/3+{Y}'],
  ['R, the passive soil, at Y/3', '-{R}', '{Y}/3'],
  ['Q, the tip reaction, at Z/3', '{Q}', '{Z}/3'],
] as const;
const HEADERS = ['F, lb', 'Arm, ft', 'F × arm, ft-lb'];
const NAME_COLUMNS = 4;

export function addForces(sheet: SheetBuilder): void {
  const name = (value: string, style: object) =>
    sheet.put(sheet.row, 0, { value, style, columnSpan: NAME_COLUMNS });
  const columnOf = (index: number) => NAME_COLUMNS + 2 * index;
  const put = (index: number, formula: string, format: string, id?: string) => {
    const content = { formula, style: { ...STYLES.result, format }, columnSpan: 2 };
    sheet.put(sheet.row, columnOf(index), content, id);
  };
  sheet.heading('Equilibrium of one pile about its tip, summed by plain formulas');
  name('Force, positive toward the excavation', STYLES.header);
  HEADERS.forEach((value, index) =>
    sheet.put(sheet.row, columnOf(index), { value, style: STYLES.header, columnSpan: 2 }),
  );
  const body = { row: ++sheet.row, rows: FORCES.length, columns: 1 };
  sheet.name('forces', { ...body, column: columnOf(0) });
  sheet.name('moments', { ...body, column: columnOf(2) });
  FORCES.forEach(([label, force, arm], n) => {
    name(label, STYLES.label);
    put(0, `=${force}`, FORMATS.whole, `force${n}`);
    put(1, `=${arm}`, FORMATS.two, `arm${n}`);
    put(2, `={force${n}}*{arm${n}}`, FORMATS.whole);
    sheet.row++;
  });
  name('Sum', STYLES.label);
  put(0, '=ROUND(SUM({forces}),1)', FORMATS.one);
  sheet.put(sheet.row, columnOf(1), { style: STYLES.result, columnSpan: 2 });
  put(2, '=ROUND(SUM({moments}),1)', FORMATS.one);
  sheet.row++;
}
