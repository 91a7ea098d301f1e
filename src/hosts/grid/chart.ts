import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import type { CellRange, Chart, ChartSeries } from '../../sheets/model/layout';

export interface Size {
  width: number;
  height: number;
}

type Point = [number, number];

const FONT_SIZE = 11;
const CHARACTER_WIDTH = 6.2;
const LEGEND_ROW = 15;
const LEGEND_SAMPLE = 24;
const PIXELS_PER_POINT = 96 / 72;
/** The text anchor of a label, and its offset in pixels. */
const LABEL_SIDES = { left: ['end', -5], right: ['start', 5], center: ['middle', 0] } as const;
const DASHES = { solid: 'none', dash: '7 4', dot: '2 3' };

const escape = (text: unknown) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function tag(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

function label(text: string, x: number, y: number, more: Record<string, string> = {}): string {
  return tag('text', { x, y, dy: '0.35em', 'text-anchor': 'middle', ...more }, escape(text));
}

function stroke({ color, dash = 'solid', width = 1.5 }: ChartSeries) {
  return {
    fill: 'none',
    stroke: color,
    'stroke-width': width * PIXELS_PER_POINT,
    'stroke-dasharray': DASHES[dash],
    'stroke-linejoin': 'round',
  };
}

/** A scale that takes in zero and ends on ticks about `gap` pixels apart. */
function axis(values: number[], pixels: Point, gap: number) {
  const count = Math.max(2, Math.floor(Math.abs(pixels[1] - pixels[0]) / gap));
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const scale = scaleLinear([low, high === low ? 1 : high], pixels).nice(count);
  return { scale, ticks: scale.ticks(count), format: scale.tickFormat(count) };
}

/** Flows the series' names into rows, and gives each its offset from the legend's corner. */
function placeLegend(series: readonly ChartSeries[], width: number) {
  let [x, y] = [0, 0];
  return series.map((entry) => {
    const length = LEGEND_SAMPLE + 14 + entry.name.length * CHARACTER_WIDTH;
    if (x > 0 && x + length > width) [x, y] = [0, y + LEGEND_ROW];
    x += length;
    return { entry, x: x - length, y };
  });
}

function drawPlot(chart: Chart, lines: Point[][], { width, height }: Size): string[] {
  const legend = chart.legend ? placeLegend(chart.series, width - 24) : [];
  const legendHeight = legend.length > 0 ? legend.at(-1)!.y + LEGEND_ROW + 2 : 0;
  const [top, bottom] = [30, height - 42 - legendHeight];
  const coordinates = (index: 0 | 1) => lines.flat().map((point) => point[index]);
  const y = axis(coordinates(1), chart.yDown ? [top, bottom] : [bottom, top], 40);
  const widestTick = Math.max(...y.ticks.map((tick) => y.format(tick).length));
  const [left, right] = [30 + widestTick * CHARACTER_WIDTH, width - 26];
  const x = axis(coordinates(0), [left, right], 70);
  const rule = (tick: number, d: string) =>
    chart.isDrawing ? '' : tag('path', { d, stroke: tick ? '#E3E3E3' : '#777' });
  const path = line<Point>(
    (point) => x.scale(point[0]),
    (point) => y.scale(point[1]),
  );
  function draw(series: ChartSeries, points: Point[]): string {
    const [point] = points;
    if (!series.label || !point) {
      return tag('path', { 'data-series': series.name, d: path(points) ?? '', ...stroke(series) });
    }
    const [anchor, offset] = LABEL_SIDES[series.label];
    const look = { 'text-anchor': anchor, 'font-weight': 'bold' };
    return label(series.name, x.scale(point[0]) + offset, y.scale(point[1]), look);
  }
  const legendTop = height - legendHeight + 4;
  return [
    ...x.ticks.flatMap((tick) => [
      rule(tick, `M${x.scale(tick)},${top}V${bottom}`),
      label(x.format(tick), x.scale(tick), bottom + 11),
    ]),
    ...y.ticks.flatMap((tick) => [
      rule(tick, `M${left},${y.scale(tick)}H${right}`),
      label(y.format(tick), left - 5, y.scale(tick), { 'text-anchor': 'end' }),
    ]),
    label(chart.xTitle, (left + right) / 2, bottom + 28),
    label(chart.yTitle, -(top + bottom) / 2, 13, { transform: 'rotate(-90)' }),
    ...chart.series.map((series, index) => draw(series, lines[index]!)),
    ...legend.flatMap(({ entry, ...at }) => [
      tag('path', { d: `M${12 + at.x},${legendTop + at.y}h${LEGEND_SAMPLE}`, ...stroke(entry) }),
      label(entry.name, 16 + at.x + LEGEND_SAMPLE, legendTop + at.y, { 'text-anchor': 'start' }),
    ]),
  ];
}

/** A chart as SVG. Blank rows are passed over; an error or text in the data draws nothing. */
export function chartSvg(chart: Chart, size: Size, read: (range: CellRange) => unknown[]): string {
  const lines = chart.series.map((series) => {
    const depths = read(series.y);
    const points = read(series.x).map((x, index) => [x, depths[index]]);
    return points.filter((point) => point.some((value) => (value ?? '') !== ''));
  });
  const { width, height } = size;
  const plottable = lines.flat().length > 0 && lines.flat(2).every(Number.isFinite);
  const parts = [
    tag('path', { d: `M.5,.5H${width - 0.5}V${height - 0.5}H.5Z`, fill: '#FFF', stroke: '#CCC' }),
    label(chart.title, width / 2, 15, { 'font-weight': 'bold', 'font-size': '12' }),
    ...(plottable
      ? drawPlot(chart, lines as Point[][], size)
      : [label('No diagram: its cells do not all hold numbers.', width / 2, height / 2)]),
  ];
  const attributes = {
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': chart.title,
    'font-family': 'Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: '#222',
  };
  return tag('svg', attributes, parts.join(''));
}
