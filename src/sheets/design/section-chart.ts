/** A native chart of DESIGN_SKETCH's spill. */
import { SKETCH_PARTS } from '../../tables/spills/sketch';
import type { SheetBuilder } from '../parts/builder';
import { byUnits } from '../parts/formulas';
import type { CellRange, ChartSeries } from '../model/layout';
import { bodyOf } from '../parts/listing';
import { INK, STYLES } from '../parts/styles';
import { EXCAVATION_DEPTH, resultOf } from './results';

const PENS: Record<(typeof SKETCH_PARTS)[number], Pick<ChartSeries, 'color' | 'dash' | 'width'>> = {
  Layers: { color: '#8A5A00', width: 1 },
  Surcharges: { color: '#B3261E', width: 1 },
  Water: { color: '#0F6CBD', dash: 'dash', width: 1.5 },
  Ground: { color: '#000000', width: 1.5 },
  Supports: { color: INK, width: 1.5 },
  Pile: { color: '#000000', width: 3 },
  Dimensions: { color: '#707070', width: 1 },
};

export const SECTION_CAPTION = `${byUnits('In ft', 'In m')}&", with a scale to each axis. Thin lines: layers and surface loads. Dashed: water"`;

/** Adds the chart, and in two columns of working cells the places of its labels. */
export function addSectionChart(sheet: SheetBuilder, frame: CellRange, column: number): void {
  const firstColumn = (part: (typeof SKETCH_PARTS)[number]) => 2 * SKETCH_PARTS.indexOf(part) + 1;
  const lines = SKETCH_PARTS.map((name) => ({
    name,
    x: bodyOf(sheet, 'sketch', firstColumn(name)),
    y: bodyOf(sheet, 'sketch', firstColumn(name) + 1),
    ...PENS[name],
  }));
  const labels = [
    ['H', `(${EXCAVATION_DEPTH})/2`],
    ['Embedment', `${EXCAVATION_DEPTH}+N(${resultOf('Design embedment')})/2`],
  ].map(([name, depth], index): ChartSeries => {
    const row = sheet.row + index;
    [`INDEX({sketch},2,${firstColumn('Dimensions')})`, depth].forEach((place, across) =>
      sheet.put(row, column + across, {
        formula: `=IF({failed}=1,0,${place})`,
        style: STYLES.working,
      }),
    );
    const x = { row, column, rows: 1, columns: 1 };
    return { name: name!, x, y: { ...x, column: column + 1 }, color: INK, label: 'right' };
  });
  sheet.charts.push({
    title: 'Section',
    frame,
    xTitle: '',
    yTitle: '',
    yDown: true,
    legend: false,
    isDrawing: true,
    series: [...lines, ...labels],
  });
}
