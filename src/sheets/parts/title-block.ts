import type { FirmStandard, TitleBlock } from '../../tables/design';
import { caption, PAGE_COLUMNS, type SheetBuilder } from './builder';
import { type SheetKind, stampOf } from './stamp';
import { STYLES } from './styles';

/** The boxes of the title block, row by row: key, label and the columns that its value spans. */
export const TITLE_BOXES = [
  [
    ['project', 'Project', 3],
    ['job', 'Job no.', 2],
    ['date', 'Date', 2],
  ],
  [
    ['location', 'Wall', 3],
    ['designedBy', 'Designed by', 2],
    ['checkedBy', 'Checked by', 2],
  ],
] as const;

export const HEADING_HEIGHT = 24;
const LOGO_COLUMNS = 2;
const FIRM_COLUMNS = 3;

export interface Heading {
  title: string;
  kind: SheetKind;
  /** Where an older one than the newest of its kind holds the sheet. */
  format?: number;
  block?: TitleBlock;
  standard?: FirmStandard;
}

export function addTitleBlock(sheet: SheetBuilder, heading: Heading): void {
  const { title, kind, block = {}, standard } = heading;
  const top = sheet.row;
  const width = sheet.columns - (standard?.logo ? LOGO_COLUMNS : 0);
  const titleWidth = width - (standard ? FIRM_COLUMNS : 0);
  sheet.rowHeights[top] = 30;
  sheet.put(top, 0, { ...caption(title), style: STYLES.title, columnSpan: titleWidth });
  if (standard) {
    const style = { bold: true, align: 'right', wrap: true } as const;
    sheet.put(top, titleWidth, { value: standard.firm, style, columnSpan: FIRM_COLUMNS });
  }
  if (standard?.logo) {
    const frame = { row: top, column: width, rows: 2, columns: LOGO_COLUMNS };
    sheet.pictures.push({ png: standard.logo, description: `Logo of ${standard.firm}`, frame });
  }
  const stampStyle = { ...STYLES.subtitle, size: 8, wrap: true };
  sheet.rowHeights[top + 1] = 26;
  sheet.put(
    top + 1,
    0,
    { value: stampOf(kind, heading.format), style: stampStyle, columnSpan: width },
    'stamp',
  );
  sheet.markVerdicts(sheet.range('stamp'));
  sheet.row += 2;

  const style = { ...STYLES.input, align: 'left' } as const;
  for (const boxes of TITLE_BOXES) {
    let column = 0;
    for (const [key, label, usualSpan] of boxes) {
      const columnSpan = usualSpan + (column === 0 ? sheet.columns - PAGE_COLUMNS : 0);
      sheet.put(sheet.row, column, { value: label, style: STYLES.label });
      sheet.put(sheet.row, column + 1, { value: block[key], style, columnSpan }, `title.${key}`);
      column += 1 + columnSpan;
    }
    sheet.row++;
  }
}

/** Starts a page that says which calculation it belongs to. */
export function continueOnNewPage(sheet: SheetBuilder): void {
  sheet.newPage();
  const names = ['project', 'location', 'job'].map((key) => `{title.${key}}`);
  const listed = names.map((name) => `IF(${name}="","",${name}&", ")`).join('&');
  const formula = `=IF(${names.join('&')}="","Continued",${listed}&"continued")`;
  sheet.line({ formula, style: STYLES.subtitle });
}

/** Moves to a new page unless this many pixels fit on the current one. Says whether it did. */
export function keepTogether(sheet: SheetBuilder, height: number): boolean {
  const isFull = sheet.roomLeft() < height;
  if (isFull) continueOnNewPage(sheet);
  return isFull;
}

/** A heading, on the same page as the first `height` pixels under it. */
export function addSection(sheet: SheetBuilder, title: string, height: number): void {
  keepTogether(sheet, HEADING_HEIGHT + height);
  sheet.heading(title);
}
