import { ShoringError } from '../../engine/model/errors';
import {
  DEFAULT_ROW_HEIGHT,
  type CellRange,
  type Chart,
  type Picture,
  type SheetLayout,
} from '../../sheets/model/layout';
import type { CellGrid } from '../../sheets/model/snapshot';
import { CHART_NAMESPACE, chartXml, DRAWING_NAMESPACE } from './chart';
import type { Package } from './package';
import { element, insertBefore, RELATIONSHIPS, SCHEMAS } from './xml';

export const EMU_PER_PIXEL = 9525;
export const DEFAULT_COLUMN_WIDTH = 64;
/** Pixels. Keeps a chart's outline off the edge of the print area, which would cut it. */
const CHART_INSET = 2;
const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const PNG_HEADER_LENGTH = 24;

const emu = (pixels: number) => Math.round(pixels * EMU_PER_PIXEL);

/** A corner of a drawing: a cell, and an offset into it in pixels. */
function marker(name: string, column: number, row: number, x = 0, y = 0): string {
  const parts = Object.entries({ col: column, colOff: emu(x), row, rowOff: emu(y) });
  return element(
    name,
    {},
    ...parts.map(([part, value]) => element(`xdr:${part}`, {}, String(value))),
  );
}

function chartAnchor(
  { frame, title }: Chart,
  layout: SheetLayout,
  id: number,
  link: string,
): string {
  const { widths, heights } = frameSizes(frame, layout);
  const inside = (sizes: number[]) => Math.max(0, sizes.at(-1)! - CHART_INSET);
  const chart = element('c:chart', { 'xmlns:c': CHART_NAMESPACE, 'r:id': link });
  return element(
    'xdr:twoCellAnchor',
    {},
    marker('xdr:from', frame.column, frame.row, CHART_INSET, CHART_INSET),
    marker(
      'xdr:to',
      frame.column + frame.columns - 1,
      frame.row + frame.rows - 1,
      inside(widths),
      inside(heights),
    ),
    '<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr>',
    element('xdr:cNvPr', { id, name: `Chart ${id}`, descr: title }),
    '<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>',
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    element('a:graphic', {}, element('a:graphicData', { uri: CHART_NAMESPACE }, chart)),
    '</xdr:graphicFrame><xdr:clientData/>',
  );
}

interface Png {
  bytes: Uint8Array;
  width: number;
  height: number;
}

function fromBase64(text: string): string {
  try {
    return atob(text);
  } catch {
    return '';
  }
}

function decodePng({ png, description }: Picture): Png {
  const text = fromBase64(png);
  if (!text.startsWith(PNG_SIGNATURE) || text.length < PNG_HEADER_LENGTH) {
    throw new ShoringError(`The picture "${description}" is not a PNG file.`);
  }
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  const header = new DataView(bytes.buffer);
  return { bytes, width: header.getUint32(16), height: header.getUint32(20) };
}

function frameSizes({ row, column, rows, columns }: CellRange, layout: SheetLayout) {
  return {
    widths: Array.from(
      { length: columns },
      (_, index) => layout.columnWidths[column + index] ?? DEFAULT_COLUMN_WIDTH,
    ),
    heights: Array.from(
      { length: rows },
      (_, index) => layout.rowHeights[row + index] ?? DEFAULT_ROW_HEIGHT,
    ),
  };
}

const total = (sizes: number[]) => sizes.reduce((sum, size) => sum + size, 0);

/** Where a length starts when centred on a run of columns or rows. */
function centred(length: number, sizes: number[]): { index: number; offset: number } {
  let offset = Math.max(0, (total(sizes) - length) / 2);
  let index = 0;
  while (index < sizes.length - 1 && offset >= sizes[index]!) offset -= sizes[index++]!;
  return { index, offset };
}

function pictureAnchor(
  picture: Picture,
  png: Png,
  layout: SheetLayout,
  id: number,
  link: string,
): string {
  const { frame, description } = picture;
  const { widths, heights } = frameSizes(frame, layout);
  const scale = Math.min(total(widths) / png.width, total(heights) / png.height);
  const x = centred(png.width * scale, widths);
  const y = centred(png.height * scale, heights);
  const size = { cx: emu(png.width * scale), cy: emu(png.height * scale) };
  return element(
    'xdr:oneCellAnchor',
    {},
    marker('xdr:from', frame.column + x.index, frame.row + y.index, x.offset, y.offset),
    element('xdr:ext', size),
    '<xdr:pic><xdr:nvPicPr>',
    element('xdr:cNvPr', { id, name: `Picture ${id}`, descr: description }),
    '<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>',
    `<xdr:blipFill><a:blip r:embed="${link}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`,
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/>${element('a:ext', size)}</a:xfrm>`,
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>',
    '</xdr:pic><xdr:clientData/>',
  );
}

/** Adds a sheet's charts and pictures, and returns the element by which the sheet shows them. */
export function addDrawing(
  file: Package,
  sheetPath: string,
  layout: SheetLayout,
  cells: CellGrid,
): string {
  if (layout.charts.length + layout.pictures.length === 0) return '';
  const path = file.freePath('xl/drawings/drawing', 'xml');
  const namespaces = `xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" xmlns:a="${DRAWING_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"`;
  const drawingLink = file.add(sheetPath, 'drawing', path, `<xdr:wsDr ${namespaces}></xdr:wsDr>`);

  const anchors: string[] = [];
  for (const chart of layout.charts) {
    const link = file.add(
      path,
      'chart',
      file.freePath('xl/charts/chart', 'xml'),
      chartXml(chart, layout, cells),
    );
    anchors.push(chartAnchor(chart, layout, anchors.length + 1, link));
  }
  for (const picture of layout.pictures) {
    const png = decodePng(picture);
    const link = file.add(path, 'image', file.freePath('xl/media/image', 'png'), png.bytes);
    anchors.push(pictureAnchor(picture, png, layout, anchors.length + 1, link));
  }
  file.edit(path, (xml) => insertBefore(xml, '</xdr:wsDr>', anchors.join('')));
  return element('drawing', { 'r:id': drawingLink });
}
