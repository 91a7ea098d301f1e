import type { CellStyle } from '../model/layout';

export const INK = '#1F3864';
const SHADE = '#EEF1F6';
const MUTED = '#505050';

/** The look of every calc sheet. Inputs are the only cells in blue on yellow. */
export const STYLES = {
  title: { bold: true, size: 14, color: INK, align: 'left' },
  subtitle: { color: MUTED, align: 'left' },
  heading: { bold: true, color: '#FFFFFF', fill: INK, align: 'left' },
  symbol: { bold: true, fill: SHADE, align: 'center', border: 'trl' },
  name: { size: 8, fill: SHADE, align: 'center', wrap: true, border: 'rl' },
  unit: { size: 8, italic: true, color: MUTED, fill: SHADE, align: 'center', border: 'rbl' },
  label: { size: 9, fill: SHADE, align: 'left', border: 'trbl' },
  input: { color: '#0000C0', fill: '#FFF9DB', align: 'center', border: 'trbl' },
  result: { align: 'center', border: 'trbl' },
  text: { size: 9, align: 'left' },
  note: { size: 9, align: 'left', verticalAlign: 'top', wrap: true },
  remark: { size: 8, italic: true, align: 'center', verticalAlign: 'top' },
  header: { size: 8, bold: true, fill: SHADE, align: 'center', wrap: true, border: 'trbl' },
  listed: { size: 8, align: 'left', wrap: true, border: 'b' },
  working: { size: 8, color: MUTED },
} as const satisfies Record<string, CellStyle>;

export const FORMATS = {
  whole: '#,##0',
  one: '#,##0.0',
  two: '#,##0.00',
  three: '#,##0.000',
  /**
   * For a quantity that is in thousands in US units and in tens in SI. Every negative has its own
   * minus: LibreOffice prints none in a section that it shares with positive numbers.
   */
  large: '[>=1000]#,##0;[<0]-#,##0.0;0.0',
  any: '[>=1000]#,##0;[<0]-#,##0.00;0.00',
} as const;

export const VERDICT_COLORS = {
  OK: { color: '#0B5A1E', fill: '#DFF3E2' },
  NG: { color: '#9C0006', fill: '#FFD7D9' },
} as const;

export const DOUBT_COLORS = { color: '#6B4400', fill: '#FFE9B3' } as const;
