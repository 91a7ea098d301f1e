/** The scatter charts and PNG pictures on a sheet. */
import {
  type CellRange,
  type Chart,
  type ChartSeries,
  DEFAULT_ROW_HEIGHT,
  type Picture,
  type SheetLayout,
} from '../../../sheets/model/layout';
import { EMU_PER_POINT, LABEL_SIDES } from '../chart';
import { DEFAULT_COLUMN_WIDTH, EMU_PER_PIXEL } from '../drawing';
import { splitReference } from '../formula';
import type { Archive } from './archive';
import { type Context, rangeOf } from './cells';
import { WORKBOOK_LIMITS } from './limits';
import type { XmlNode } from './xml-node';

type Sizes = Pick<SheetLayout, 'name' | 'columnWidths' | 'rowHeights'>;

/** The base64 of a PNG file's signature. */
const PNG_START = 'iVBORw0KGg';

/** The rows or columns that a drawing covers. */
function span(anchor: XmlNode, axis: 'row' | 'col', size: (index: number) => number) {
  const read = (corner: string, part: string) =>
    Math.max(0, Math.floor(Number(anchor.at(corner, part)?.text)) || 0);
  const start = read('from', axis);
  if (anchor.at('to')) {
    return {
      start,
      count: Math.max(1, read('to', axis) - start + Math.sign(read('to', `${axis}Off`))),
    };
  }
  const length = anchor.at('ext')?.number(axis === 'row' ? 'cy' : 'cx') ?? 0;
  let left = Math.floor((read('from', `${axis}Off`) + length) / EMU_PER_PIXEL);
  let count = 0;
  while ((left > 0 || count === 0) && count < WORKBOOK_LIMITS.rows) left -= size(start + count++);
  return { start, count };
}

function frameOf(anchor: XmlNode, { columnWidths, rowHeights }: Sizes): CellRange | undefined {
  const down = span(anchor, 'row', (row) => rowHeights[row] ?? DEFAULT_ROW_HEIGHT);
  const across = span(anchor, 'col', (column) => columnWidths[column] ?? DEFAULT_COLUMN_WIDTH);
  const fits =
    down.start + down.count <= WORKBOOK_LIMITS.rows &&
    across.start + across.count <= WORKBOOK_LIMITS.columns;
  if (!fits || !anchor.at('from')) return undefined;
  return { row: down.start, column: across.start, rows: down.count, columns: across.count };
}

function seriesOf(node: XmlNode, sheetName: string): ChartSeries | undefined {
  const [x, y] = ['xVal', 'yVal'].map((axis) => {
    const { sheet, address } = splitReference(node.at(axis)?.descendants('f')[0]?.text ?? '');
    const range = sheet === sheetName ? rangeOf(address) : undefined;
    return range?.columns === 1 ? range : undefined;
  });
  if (!x || !y) return undefined;
  const line = node.at('spPr', 'ln');
  const rgb = line?.setting('solidFill', 'srgbClr') ?? '';
  const dash = line?.setting('prstDash') ?? (line?.at('custDash') ? 'dash' : 'solid');
  const side = node.at('dLbls', 'showSerName')?.flag('val') && node.setting('dLbls', 'dLblPos');
  const sides = Object.keys(LABEL_SIDES) as (keyof typeof LABEL_SIDES)[];
  const label = sides.find((name) => LABEL_SIDES[name] === side);
  return {
    name: node.at('tx')?.descendants('v')[0]?.text ?? '',
    x,
    y,
    color: /^[\dA-F]{6}$/i.test(rgb) ? `#${rgb.toUpperCase()}` : '#1F3864',
    dash: /dash/i.test(dash) ? 'dash' : /dot/i.test(dash) ? 'dot' : 'solid',
    width: Math.round((20 * (line?.number('w') ?? 1.5 * EMU_PER_POINT)) / EMU_PER_POINT) / 20,
    ...(label && { label }),
  };
}

function chartOf(root: XmlNode, frame: CellRange, sheetName: string): Chart | undefined {
  const chart = root.at('chart');
  const scatter = chart?.at('plotArea', 'scatterChart');
  const series = scatter?.all('ser').map((node) => seriesOf(node, sheetName));
  if (!chart || !scatter || !series?.every((one) => one !== undefined)) return undefined;
  const [x, y] = scatter
    .all('axId')
    .map(({ attributes }) =>
      chart.all('plotArea', 'valAx').find((axis) => axis.setting('axId') === attributes.val),
    );
  const titleOf = (node?: XmlNode) =>
    (node?.at('title')?.descendants('t') ?? []).map(({ text }) => text).join('');
  const xFormat = x?.at('numFmt')?.attributes.formatCode ?? 'General';
  return {
    title: titleOf(chart),
    frame,
    xTitle: titleOf(x),
    yTitle: titleOf(y),
    ...(xFormat !== 'General' && { xFormat }),
    yDown: y?.setting('scaling', 'orientation') === 'maxMin',
    legend: chart.at('legend') !== undefined,
    ...(x?.at('spPr', 'ln', 'noFill') && !x.at('majorGridlines') && { isDrawing: true }),
    series,
  };
}

export async function readDrawings(
  archive: Archive,
  path: string | undefined,
  sheet: Sizes,
  { leftOut }: Context,
): Promise<{ charts: Chart[]; pictures: Picture[] }> {
  const [charts, pictures]: [Chart[], Picture[]] = [[], []];
  if (!path) return { charts, pictures };
  const links = await archive.relationships(path);
  const partOf = (node?: XmlNode) => node && links.find(({ id }) => id === node.link)?.path;
  for (const anchor of (await archive.xml(path)).children) {
    const frame = frameOf(anchor, sheet);
    const chartPart = partOf(anchor.at('graphicFrame', 'graphic', 'graphicData', 'chart'));
    const imagePart = partOf(anchor.at('pic', 'blipFill', 'blip'));
    if (chartPart) {
      const chart = frame && chartOf(await archive.xml(chartPart), frame, sheet.name);
      if (chart) charts.push(chart);
      else leftOut.add('some charts');
    } else if (imagePart) {
      const png = await archive.base64(imagePart);
      const description = anchor.at('pic', 'nvPicPr', 'cNvPr')?.attributes.descr ?? '';
      if (frame && png.startsWith(PNG_START)) pictures.push({ png, description, frame });
      else leftOut.add('some pictures');
    } else leftOut.add('shapes');
  }
  return { charts, pictures };
}
