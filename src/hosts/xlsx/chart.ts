import { absolute, rangeAddress } from '../../sheets/model/address';
import type { CellRange, Chart, ChartSeries, SheetLayout } from '../../sheets/model/layout';
import { contentAt, type CellGrid } from '../../sheets/model/snapshot';
import { positionsIn } from '../../sheets/issuing/values-only';
import { onSheet } from './formula';
import { element, escapeXml, SCHEMAS } from './xml';

export const CHART_NAMESPACE = `${SCHEMAS}/drawingml/2006/chart`;
export const DRAWING_NAMESPACE = `${SCHEMAS}/drawingml/2006/main`;

export const EMU_PER_POINT = 12_700;
const DASHES = { solid: 'solid', dash: 'dash', dot: 'sysDot' };
export const LABEL_SIDES = { left: 'l', right: 'r', center: 'ctr' };
const AXIS_IDS = { x: 1, y: 2 };
/** Points. */
const TEXT_SIZE = { title: 9, label: 8 };
const COLORS = {
  text: '#000000',
  axis: '#595959',
  grid: '#E0E0E0',
  frame: '#BFBFBF',
  paper: '#FFFFFF',
};

const node = (name: string, ...children: string[]) => element(name, {}, ...children);

/** A run of chart elements that each hold one value, in the order given. */
function settings(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, val]) => element(`c:${name}`, { val }))
    .join('');
}

function fill(hex: string): string {
  return node('a:solidFill', element('a:srgbClr', { val: hex.slice(1).toUpperCase() }));
}

function line(hex: string, points: number, dash: keyof typeof DASHES = 'solid'): string {
  const w = Math.round(points * EMU_PER_POINT);
  return element(
    'a:ln',
    { w },
    fill(hex),
    element('a:prstDash', { val: DASHES[dash] }),
    node('a:round'),
  );
}

function paragraphStyle(font: string, points: number, bold = false): string {
  const face = element('a:latin', { typeface: font });
  return node(
    'a:pPr',
    element('a:defRPr', { sz: points * 100, b: Number(bold) }, fill(COLORS.text), face),
  );
}

function labelStyle(font: string, points = TEXT_SIZE.label, bold = false): string {
  return node('c:txPr', node('a:bodyPr'), node('a:p', paragraphStyle(font, points, bold)));
}

function title(text: string, style: string, upright = false): string {
  if (!text) return '';
  const body = element('a:bodyPr', upright ? { rot: -5_400_000, vert: 'horz' } : {});
  const paragraph = node('a:p', style, node('a:r', node('a:t', escapeXml(text))));
  return node('c:title', node('c:tx', node('c:rich', body, paragraph)), settings({ overlay: 0 }));
}

/** A reference to cells, with their numbers for a reader that does not calculate. */
function numbers(range: CellRange, sheetName: string, cells: CellGrid): string {
  const values = positionsIn(range).map((position) => contentAt(cells, position).value);
  const points = values.map((value, idx) =>
    typeof value === 'number' ? element('c:pt', { idx }, node('c:v', String(value))) : '',
  );
  return node(
    'c:numRef',
    node('c:f', escapeXml(onSheet(sheetName, absolute(rangeAddress(range))))),
    node(
      'c:numCache',
      node('c:formatCode', 'General'),
      settings({ ptCount: values.length }),
      points.join(''),
    ),
  );
}

function nameAsLabel(side: keyof typeof LABEL_SIDES, font: string): string {
  return node(
    'c:dLbls',
    labelStyle(font, TEXT_SIZE.title, true),
    settings({ dLblPos: LABEL_SIDES[side], showLegendKey: 0, showVal: 0, showCatName: 0 }),
    settings({ showSerName: 1, showPercent: 0, showBubbleSize: 0 }),
  );
}

function seriesXml(
  series: ChartSeries,
  index: number,
  layout: SheetLayout,
  cells: CellGrid,
): string {
  return node(
    'c:ser',
    settings({ idx: index, order: index }),
    node('c:tx', node('c:v', escapeXml(series.name))),
    node('c:spPr', line(series.color, series.width ?? 1.5, series.dash)),
    node('c:marker', settings({ symbol: 'none' })),
    series.label ? nameAsLabel(series.label, layout.font.name) : '',
    node('c:xVal', numbers(series.x, layout.name, cells)),
    node('c:yVal', numbers(series.y, layout.name, cells)),
    settings({ smooth: 0 }),
  );
}

/** The axis line runs through zero, as the wall does. Its labels stay at the left or the foot. */
function axis(which: 'x' | 'y', chart: Chart, font: string): string {
  const isY = which === 'y';
  const xSide = chart.yDown ? 't' : 'b';
  const labelEnd = !isY && chart.yDown ? 'high' : 'low';
  return node(
    'c:valAx',
    settings({ axId: AXIS_IDS[which] }),
    node('c:scaling', settings({ orientation: isY && chart.yDown ? 'maxMin' : 'minMax' })),
    settings({ delete: 0, axPos: isY ? 'l' : xSide }),
    chart.isDrawing ? '' : node('c:majorGridlines', node('c:spPr', line(COLORS.grid, 0.5))),
    title(isY ? chart.yTitle : chart.xTitle, paragraphStyle(font, TEXT_SIZE.label), isY),
    element('c:numFmt', { formatCode: (!isY && chart.xFormat) || 'General', sourceLinked: 0 }),
    settings({ majorTickMark: 'none', minorTickMark: 'none', tickLblPos: labelEnd }),
    node('c:spPr', chart.isDrawing ? node('a:ln', node('a:noFill')) : line(COLORS.axis, 0.75)),
    labelStyle(font),
    settings({ crossAx: AXIS_IDS[isY ? 'x' : 'y'], crosses: 'autoZero', crossBetween: 'midCat' }),
  );
}

export function chartXml(chart: Chart, layout: SheetLayout, cells: CellGrid): string {
  const font = layout.font.name;
  const scatter = node(
    'c:scatterChart',
    settings({ scatterStyle: 'lineMarker', varyColors: 0 }),
    ...chart.series.map((series, index) => seriesXml(series, index, layout, cells)),
    settings({ axId: AXIS_IDS.x }),
    settings({ axId: AXIS_IDS.y }),
  );
  return element(
    'c:chartSpace',
    { 'xmlns:c': CHART_NAMESPACE, 'xmlns:a': DRAWING_NAMESPACE },
    settings({ roundedCorners: 0 }),
    node(
      'c:chart',
      title(chart.title, paragraphStyle(font, TEXT_SIZE.title, true)),
      settings({ autoTitleDeleted: chart.title ? 0 : 1 }),
      node(
        'c:plotArea',
        node('c:layout'),
        scatter,
        axis('x', chart, font),
        axis('y', chart, font),
        node('c:spPr', node('a:noFill')),
      ),
      chart.legend
        ? node('c:legend', settings({ legendPos: 'b', overlay: 0 }), labelStyle(font))
        : '',
      // Working cells may be hidden, and are plotted all the same.
      settings({ plotVisOnly: 0, dispBlanksAs: 'gap' }),
    ),
    node('c:spPr', fill(COLORS.paper), line(COLORS.frame, 0.5)),
  );
}
