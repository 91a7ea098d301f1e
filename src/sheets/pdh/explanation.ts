import type { SheetBuilder } from '../parts/builder';
import type { CellRange, ChartSeries } from '../model/layout';
import { FORMATS, INK, STYLES } from '../parts/styles';

const EQUATIONS = [
  'Ca = (1 − sin Aa) / (1 + sin Aa); Rankine for a slope β',
  'Cp = (1 + sin Ap) / (1 − sin Ap)',
  'Ga = Ca·Gs     Gp = Cp·Gsp     Dp = Bf / 6',
  'Surcharge force N = Ge·H·B',
  'Active force P = Ga·B·H² / 2',
  'Passive force R = Dp·Gp·Y² / 2, the whole triangle',
  'Tip reaction Q = Gp·Dp·(H + 2Y)·Z / 2',
  'Its height Z = 2(R − N − P) / [Gp·Dp·(H + 2Y)]',
  'Vsum = N + P − R + Q = 0',
  'Msum = N(H/2 + Y) + P(H/3 + Y) − R·Y/3 + Q·Z/3 = 0',
  'X = √[2(N + P) / (Gp·Dp)], below the excavation',
  'Mmax = N(H/2 + X) + P(H/3 + X) − (N + P)·X/3',
  'Fa = Fy / Sf     Zxmin = 12·Mmax / Fa',
  'Lp = H + Y     Yd = Fd·Y     Lpd = H + Yd',
  'Ld = 12(H + 0.7X)     Di = ∫ M·x dx / (Es·Ix) over Ld',
  'Dx = P·Ld³ / (15·Es·Ix) + (Ge/12)·Ld⁴ / (8·Es·Ix)',
];

const LAGGING_EQUATIONS = [
  'W = 0.75·Ga·H + Ge     Lw = B − 1     M = W·Lw² / 8',
  'Plate: Fap = 0.75·Fyp     Sxs = 12M / Fap     ts = √(Sxs / 2)     Ixp = t³     d = 5(W/12)(12·Lw)⁴ / (384·Es·Ixp)',
  'Wood: Sxw = 12M / Fw     tw = √(Sxw / 2)',
];

const EQUATION_HEIGHT = 24;

const NOTES = [
  'Ge is a lateral pressure. It is not multiplied by Ca, and it stops at the excavation.',
  'The passive width Dp is two flange widths. No active pressure acts below the excavation. The soil is dry.',
  'Sf acts on the steel only. Y and Lp have no safety factor on embedment: build Lpd, which includes Fd.',
  'Dx, the published deflection, is too small: it omits the spacing B from the surcharge and spreads P over all of Ld. ' +
    'Di integrates the moment diagram with the same fixity, 0.7X below the excavation, and is the one checked.',
  'A bank of 100H:1V or flatter, or a blank S, is level. A steeper one raises Ca.',
  'Bending is checked on Zx, which assumes a compact, braced section. Pile shear and lagging shear are not checked here.',
];

type Figure = [Omit<ChartSeries, 'x' | 'y'>, [load: string, depth: string][]];

const TIP = '{H}+{Y}';
const TURN = '{H}+{Y}-{Z}';
/** The loads at the tip, in front and behind. */
const [FRONT, BEHIND] = ['-{Gp}*{Dp}*{Y}', '{Gp}*{Dp}*({H}+{Y})'];
const GUIDE = { color: '#707070', width: 1 };

const label = (name: string, side: ChartSeries['label'], load: string, depth: string): Figure => [
  { name, color: INK, label: side },
  [[load, depth]],
];

/** An upright line with a tick at each end, and its name beside it. */
function dimension(name: string, load: string, top: string, bottom: string): Figure[] {
  const tick = (depth: string) =>
    ['-0.03', '+0.03'].map((side): [string, string] => [`${load}${side}*${BEHIND}`, depth]);
  return [
    [
      { name: `Length ${name}`, ...GUIDE },
      [...tick(top), [load, top], [load, bottom], ...tick(bottom)],
    ],
    label(name, 'right', load, `(${top}+${bottom})/2`),
  ];
}

const SKETCH: Figure[] = [
  [
    { name: 'N + P, then Q − R', color: INK },
    [
      ['0', '0'],
      ['{Ge}*{B}', '0'],
      ['({Ge}+{Ga}*{H})*{B}', '{H}'],
      ['0', '{H}'],
      ['-{Gp}*{Dp}*({Y}-{Z})', TURN],
      [BEHIND, TIP],
      ['0', TIP],
    ],
  ],
  [
    { name: 'R alone', ...GUIDE, dash: 'dot' },
    [
      ['-{Gp}*{Dp}*({Y}-{Z})', TURN],
      [FRONT, TIP],
      ['0', TIP],
    ],
  ],
  [
    { name: 'Pile', color: '#000000', width: 2 },
    [
      ['0', '0'],
      ['0', TIP],
    ],
  ],
  [
    { name: 'Excavation', color: '#8A5A00', dash: 'dash' },
    [
      [FRONT, '{H}'],
      ['0', '{H}'],
    ],
  ],
  label('N', 'right', '({Ge}+{Ga}*{H}/8)*{B}', '{H}/8'),
  label('P', 'right', '({Ge}+{Ga}*{H}*2/3)*{B}', '{H}*2/3'),
  label('R', 'center', `${FRONT}/4`, '{H}+{Y}*0.6'),
  label('Q', 'center', `${BEHIND}/4`, `${TIP}-{Z}/4`),
  ...dimension('H', `0.7*${BEHIND}`, '0', '{H}'),
  ...dimension('Y', `1.1*${BEHIND}`, '{H}', TIP),
  ...dimension('Z', `1.2*${FRONT}`, TURN, TIP),
];

/** Writes the sketch's points in the working cells. */
function addSketchPoints(sheet: SheetBuilder): ChartSeries[] {
  const column = 0;
  const style = { ...STYLES.working, format: FORMATS.one };
  let row = sheet.row;
  return SKETCH.map(([series, points]) => {
    sheet.put(row++, column, { value: `Sketch: ${series.name}`, style: STYLES.working });
    const x = { row, column, rows: points.length, columns: 1 };
    for (const [load, depth] of points) {
      sheet.put(row, column, { formula: `=${load}`, style });
      sheet.put(row++, column + 1, { formula: `=${depth}`, style });
    }
    return { ...series, x, y: { ...x, column: column + 1 } };
  });
}

/** Returns the frame beside the equations that is kept for the sketch. */
export function addEquations(sheet: SheetBuilder): CellRange {
  sheet.heading('Equations, legend and pressure sketch');
  const frame = { row: sheet.row, column: 5, rows: EQUATIONS.length, columns: 5 };
  for (const value of EQUATIONS) {
    sheet.rowHeights[sheet.row] = EQUATION_HEIGHT;
    sheet.put(sheet.row++, 0, { value, style: STYLES.text, columnSpan: 5 });
  }
  return frame;
}

export function addSketch(sheet: SheetBuilder, frame: CellRange): void {
  sheet.charts.push({
    title: 'Load on one pile',
    frame,
    xTitle: 'lb/ft. Dashed: the excavation. Dotted: R alone',
    xFormat: FORMATS.whole,
    yTitle: 'Depth, ft',
    yDown: true,
    legend: false,
    series: addSketchPoints(sheet),
  });
}

export function addNotes(sheet: SheetBuilder): void {
  sheet.heading('Assumptions');
  NOTES.forEach((text, i) => sheet.note(`${i + 1}. ${text}`));
}

export function addLaggingEquations(sheet: SheetBuilder): void {
  sheet.gap();
  for (const value of LAGGING_EQUATIONS) sheet.line({ value, style: STYLES.text });
}
