import { cellAddress } from '../../sheets/model/address';
import type { Chart, Picture, SheetLayout } from '../../sheets/model/layout';
import type { Extras } from './extras';
import { type RangeFinder, rangeFinder } from './ranges';

const LINE_STYLES = { dash: 'Dash', dot: 'Dot' } as const;
const LABEL_SIDES = { left: 'Left', right: 'Right', center: 'Center' } as const;
const GRIDLINE_COLOR = '#E0E0E0';

/** What a chart would mislead without. */
function queueChart(rangeAt: RangeFinder, target: Excel.Chart, chart: Chart): void {
  // Excel guessed series from the range that the chart was made with. Last first: they go by index.
  for (const guessed of [...target.series.items].reverse()) guessed.delete();
  for (const { name, x, y, color, dash = 'solid', width = 1.5, label } of chart.series) {
    const series = target.series.add(name);
    series.setValues(rangeAt(y));
    series.setXAxisValues(rangeAt(x));
    if (!label) {
      series.format.line.color = color;
      if (dash !== 'solid') series.format.line.lineStyle = LINE_STYLES[dash];
      // Whole points: the API does not say that it takes fractions.
      series.format.line.weight = Math.max(1, Math.round(width));
      continue;
    }
    series.hasDataLabels = true;
    series.dataLabels.showSeriesName = true;
    series.dataLabels.showValue = false;
    series.dataLabels.position = LABEL_SIDES[label];
    series.dataLabels.format.font.bold = true;
  }

  target.title.text = chart.title;
  target.legend.visible = chart.legend;
  target.plotVisibleOnly = false;
  if (chart.xTitle) target.axes.categoryAxis.title.text = chart.xTitle;
  if (chart.yTitle) target.axes.valueAxis.title.text = chart.yTitle;
  target.axes.valueAxis.reversePlotOrder = chart.yDown;

  const { row, column, rows, columns } = chart.frame;
  target.setPosition(
    cellAddress(chart.frame),
    cellAddress({ row: row + rows - 1, column: column + columns - 1 }),
  );
}

function queueLook(target: Excel.Chart, chart: Chart, font: SheetLayout['font']): void {
  // The chart's own font is that of its axes, legend and labels.
  target.format.font.name = font.name;
  target.format.font.size = font.size - 1;
  target.title.format.font.size = font.size;
  target.title.format.font.bold = true;
  if (chart.legend) target.legend.position = 'Bottom';
  const { categoryAxis, valueAxis } = target.axes;
  categoryAxis.numberFormat = chart.xFormat ?? 'General';
  valueAxis.numberFormat = 'General';
  for (const axis of [categoryAxis, valueAxis]) {
    // Labels stay at the edge, clear of a curve that crosses zero.
    axis.tickLabelPosition = 'Low';
    axis.majorGridlines.visible = !chart.isDrawing;
    if (chart.isDrawing) axis.format.line.lineStyle = 'None';
    else axis.majorGridlines.format.line.color = GRIDLINE_COLOR;
  }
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

/** Call it once the rows and columns have their sizes. A chart that is refused halfway is removed. */
export async function addCharts(
  sheet: Excel.Worksheet,
  layout: SheetLayout,
  extras: Extras,
): Promise<void> {
  const drawn = new Map<Excel.Chart, Chart>();
  for (const chart of layout.charts.filter(({ series }) => series.length > 0)) {
    const name = `the chart "${chart.title}"`;
    const source = rangeFinder(sheet)(chart.series[0]!.y);
    const target = sheet.charts.add('XYScatterLinesNoMarkers', source, 'Columns');
    if (!(await extras.add(name, () => target.load('id').series.load('items/name')))) continue;
    if (await extras.add(name, () => queueChart(rangeFinder(sheet), target, chart))) {
      drawn.set(target, chart);
    } else {
      await extras.add(`${name}, of which a part is left: delete it`, () => target.delete());
    }
  }
  await extras.add('the fonts and grids of its charts', () =>
    drawn.forEach((chart, target) => queueLook(target, chart, layout.font)),
  );
}

export async function addPictures(
  sheet: Excel.Worksheet,
  layout: SheetLayout,
  extras: Extras,
): Promise<void> {
  for (const picture of layout.pictures) {
    await extras.add(`the picture "${picture.description}"`, async () => {
      // Excel rounds column widths, so a frame is measured and not computed.
      const frame = rangeFinder(sheet)(picture.frame).load('left,top,width,height');
      await sheet.context.sync();
      queuePicture(sheet, picture, frame);
    });
  }
}
