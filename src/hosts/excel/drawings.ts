import { cellAddress } from '../../sheets/model/address';
import type { Chart, Picture, SheetLayout } from '../../sheets/model/layout';
import { type RangeFinder, rangeFinder } from './ranges';

const LINE_STYLES = { solid: 'Continuous', dash: 'Dash', dot: 'Dot' } as const;
const LABEL_SIDES = { left: 'Left', right: 'Right', center: 'Center' } as const;
const GRIDLINE_COLOR = '#E0E0E0';

function queueAxis(
  axis: Excel.ChartAxis,
  title: string,
  fontSize: number,
  format = 'General',
): void {
  if (title) {
    axis.title.text = title;
    axis.title.format.font.size = fontSize;
  }
  axis.format.font.size = fontSize;
  axis.numberFormat = format;
  // Labels stay at the edge, clear of a curve that crosses zero.
  axis.tickLabelPosition = 'Low';
}

function queueChart(
  rangeAt: RangeFinder,
  target: Excel.Chart,
  chart: Chart,
  font: SheetLayout['font'],
): void {
  // Excel guessed series from the range that the chart was made with. Last first: they go by index.
  for (const guessed of [...target.series.items].reverse()) guessed.delete();
  for (const { name, x, y, color, dash = 'solid', width = 1.5, label } of chart.series) {
    const series = target.series.add(name);
    series.setValues(rangeAt(y));
    series.setXAxisValues(rangeAt(x));
    series.format.line.color = color;
    series.format.line.lineStyle = LINE_STYLES[dash];
    // Whole points: the API does not say that it takes fractions.
    series.format.line.weight = Math.max(1, Math.round(width));
    if (!label) continue;
    series.hasDataLabels = true;
    series.dataLabels.showSeriesName = true;
    series.dataLabels.showValue = false;
    series.dataLabels.position = LABEL_SIDES[label];
    series.dataLabels.format.font.bold = true;
  }

  target.format.font.name = font.name;
  target.title.text = chart.title;
  target.title.format.font.size = font.size;
  target.title.format.font.bold = true;
  target.legend.visible = chart.legend;
  if (chart.legend) {
    target.legend.position = 'Bottom';
    target.legend.format.font.size = font.size - 1;
  }
  target.plotVisibleOnly = false;
  queueAxis(target.axes.categoryAxis, chart.xTitle, font.size - 1, chart.xFormat);
  queueAxis(target.axes.valueAxis, chart.yTitle, font.size - 1);
  for (const axis of [target.axes.categoryAxis, target.axes.valueAxis]) {
    axis.majorGridlines.visible = !chart.isDrawing;
    if (chart.isDrawing) axis.format.line.lineStyle = 'None';
    else axis.majorGridlines.format.line.color = GRIDLINE_COLOR;
  }
  target.axes.valueAxis.reversePlotOrder = chart.yDown;

  const { row, column, rows, columns } = chart.frame;
  target.setPosition(
    cellAddress(chart.frame),
    cellAddress({ row: row + rows - 1, column: column + columns - 1 }),
  );
}

/** Width and height are the two 32-bit numbers at bytes 16 and 20 of a PNG file. */
function pngSize(base64: string): { width: number; height: number } {
  const header = Uint8Array.from(atob(base64.slice(0, 32)), (byte) => byte.charCodeAt(0));
  const view = new DataView(header.buffer);
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

function queuePicture(sheet: Excel.Worksheet, picture: Picture, frame: Excel.Range): void {
  const { width, height } = pngSize(picture.png);
  const scale = Math.min(frame.width / width, frame.height / height);
  const shape = sheet.shapes.addImage(picture.png);
  shape.lockAspectRatio = false;
  shape.width = width * scale;
  shape.height = height * scale;
  shape.lockAspectRatio = true;
  shape.left = frame.left + (frame.width - width * scale) / 2;
  shape.top = frame.top + (frame.height - height * scale) / 2;
  shape.altTextDescription = picture.description;
}

/** Adds the charts and pictures, once the rows and columns have their sizes. */
export async function addDrawings(sheet: Excel.Worksheet, layout: SheetLayout): Promise<void> {
  const rangeAt = rangeFinder(sheet);
  const charts = layout.charts.filter((chart) => chart.series.length > 0);
  const targets = charts.map(({ series }) => {
    const target = sheet.charts.add('XYScatterLinesNoMarkers', rangeAt(series[0]!.y), 'Columns');
    target.load('id').series.load('items/name');
    return target;
  });
  // Excel rounds column widths, so a frame is measured and not computed.
  const frames = layout.pictures.map(({ frame }) => rangeAt(frame).load('left,top,width,height'));
  await sheet.context.sync();

  charts.forEach((chart, index) =>
    queueChart(rangeFinder(sheet), targets[index]!, chart, layout.font),
  );
  layout.pictures.forEach((picture, index) => queuePicture(sheet, picture, frames[index]!));
  await sheet.context.sync();
}
