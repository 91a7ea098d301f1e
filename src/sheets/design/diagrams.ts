/** Native charts of DESIGN_PROFILE's spill. */
import { type Dimension, unitOf } from '../../engine/model/units';
import type { SheetBuilder } from '../parts/builder';
import { byUnits } from '../parts/formulas';
import type { CellRange } from '../model/layout';
import { bodyOf } from '../parts/listing';
import { INK, STYLES } from '../parts/styles';
import { continueOnNewPage, HEADING_HEIGHT } from '../parts/title-block';
import { EXCAVATION_DEPTH, resultOf } from './results';
import { SECTION_CAPTION } from './section-chart';

/** In the order of the spill's columns, after the depth. */
const DIAGRAMS: readonly (readonly [title: string, Dimension])[] = [
  ['Net pressure on one pile', 'lineLoad'],
  ['Shear', 'force'],
  ['Moment', 'moment'],
  ['Deflection', 'size'],
];
/** The charts shrink this far so that all stand on one page. */
const CHART_HEIGHTS = { least: 200, most: 240 };
const CAPTION_HEIGHT = 27;

/** Where a diagram's peak may differ from the result of the same name, this says why. */
function basisOf(title: string): string {
  const method = resultOf('Method');
  const loads = title === 'Deflection' ? 'Service I' : 'Strength I, factored';
  return `IF(${method}="p-y","; ${loads}",IF(${method}="Apparent pressure","; finished wall. A stage may give more",""))`;
}

const heightLeft = (sheet: SheetBuilder) =>
  Math.floor((sheet.roomLeft() - HEADING_HEIGHT) / 2) - CAPTION_HEIGHT;

export const diagramsFit = (sheet: SheetBuilder) => heightLeft(sheet) >= CHART_HEIGHTS.least;

/** Frames side by side over their captions. The columns that do not divide go to the middle one. */
function addRow(sheet: SheetBuilder, height: number, captions: readonly string[]): CellRange[] {
  const { row } = sheet;
  const edge = (index: number) => Math.round((index * sheet.columns) / captions.length);
  sheet.rowHeights[sheet.row++] = height;
  sheet.rowHeights[sheet.row++] = CAPTION_HEIGHT;
  return captions.map((caption, index) => {
    const [column, columns] = [edge(index), edge(index + 1) - edge(index)];
    const formula = `=IF({failed}=1,"No design",${caption})`;
    const style = { ...STYLES.remark, wrap: true, verticalAlign: 'top' } as const;
    sheet.put(row + 1, column, { formula, style, columnSpan: columns });
    return { row, column, rows: 1, columns };
  });
}

export interface Frames {
  section: CellRange;
  diagrams: CellRange[];
}

/** Reserves the frames. A chart's own text cannot follow the units, so a cell beneath it does. */
export function addDiagramFrames(sheet: SheetBuilder): Frames {
  if (!diagramsFit(sheet)) continueOnNewPage(sheet);
  const height = Math.min(heightLeft(sheet), CHART_HEIGHTS.most);
  sheet.heading('Section and diagrams. In the diagrams, the dashed line is the excavation');
  const captions = DIAGRAMS.map(([title, dimension]) => {
    const [us, si] = (['US', 'SI'] as const).map(
      (units) => `${unitOf(dimension, units)}, against depth in ${unitOf('length', units)}`,
    );
    return `${byUnits(us!, si!)}&${basisOf(title)}`;
  });
  const [section, ...diagrams] = [
    ...addRow(sheet, height, [SECTION_CAPTION, captions[0]!]),
    ...addRow(sheet, height, captions.slice(1)),
  ];
  return { section: section!, diagrams };
}

/** Adds the charts, and in working cells the two ends of each one's excavation line. */
export function addDiagrams(
  sheet: SheetBuilder,
  frames: readonly CellRange[],
  column: number,
): void {
  const [{ row }, style] = [sheet, STYLES.working];
  const body = (index: number) => bodyOf(sheet, 'profile', index);
  const ends = (across: number, first: string, second: string): CellRange => {
    [first, second].forEach((end, down) =>
      sheet.put(row + down, column + across, { formula: `=IF({failed}=1,0,${end})`, style }),
    );
    return { row, column: column + across, rows: 2, columns: 1 };
  };
  const y = ends(0, EXCAVATION_DEPTH, EXCAVATION_DEPTH);
  DIAGRAMS.forEach(([title], index) => {
    const values = `{profile.${index + 2}}`;
    const x = ends(index + 1, `MIN(0,${values})`, `MAX(0,${values})`);
    sheet.charts.push({
      title,
      frame: frames[index]!,
      xTitle: '',
      yTitle: '',
      yDown: true,
      legend: false,
      series: [
        { name: title, x: body(index + 2), y: body(1), color: INK, width: 2 },
        { name: 'Excavation', x, y, color: '#8A5A00', dash: 'dash', width: 1 },
      ],
    });
  });
}
