import type { Worksheet } from '@univerjs/core';
import { type IRender, SHEET_VIEWPORT_KEY } from '@univerjs/preset-sheets-core';
import type { CellRange } from '../../sheets/model/layout';
import { type CellGrid, contentAt } from '../../sheets/model/snapshot';
import { chartSvg } from './chart';
import { currentFeatures } from './current-layout';

/** The sum of `size` over the first `count` rows or columns. */
function offset(count: number, size: (index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < count; index++) sum += size(index);
  return sum;
}

/** A range's place in pixels from the corner of A1, before zoom. */
function boxOf(sheet: Worksheet, { row, column, rows, columns }: CellRange) {
  const height = (index: number) => (sheet.getRowVisible(index) ? sheet.getRowHeight(index) : 0);
  const width = (index: number) => (sheet.getColVisible(index) ? sheet.getColumnWidth(index) : 0);
  const [top, left] = [offset(row, height), offset(column, width)];
  return {
    top,
    left,
    height: offset(row + rows, height) - top,
    width: offset(column + columns, width) - left,
  };
}

/** The active sheet's charts and pictures, laid over the grid's canvas. Clicks pass through. */
export class Drawings {
  private readonly clip = document.createElement('div');
  private readonly page = this.clip.appendChild(document.createElement('div'));

  constructor(private readonly render: IRender) {
    this.clip.className = 'grid-drawings';
    Object.assign(this.clip.style, {
      position: 'absolute',
      overflow: 'hidden',
      pointerEvents: 'none',
      zIndex: 8,
    });
    this.page.style.transformOrigin = '0 0';
    render.scene.afterRender$.subscribe(() => this.followViewport());
  }

  clear(): void {
    this.page.replaceChildren();
  }

  draw(sheet: Worksheet, cells: CellGrid): void {
    this.clear();
    const { charts = [], pictures = [] } = currentFeatures(sheet) ?? {};
    const read = ({ row, column, rows }: CellRange) =>
      Array.from({ length: rows }, (_, i) => contentAt(cells, { row: row + i, column }).value);
    for (const chart of charts) {
      const box = boxOf(sheet, chart.frame);
      if (box.width === 0 || box.height === 0) continue;
      this.add(document.createElement('div'), box).innerHTML = chartSvg(chart, box, read);
    }
    for (const { png, description, frame } of pictures) {
      const image = this.add(new Image(), boxOf(sheet, frame));
      Object.assign(image, { src: `data:image/png;base64,${png}`, alt: description });
      image.style.objectFit = 'contain';
    }
    this.followViewport();
  }

  private add<T extends HTMLElement>(element: T, box: Record<string, number>): T {
    element.style.position = 'absolute';
    for (const [side, pixels] of Object.entries(box))
      element.style.setProperty(side, `${pixels}px`);
    return this.page.appendChild(element);
  }

  private followViewport(): void {
    const { engine, scene } = this.render;
    const view = scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
    const canvas = engine.getCanvasElement();
    if (!view || !canvas.parentElement) return;
    if (this.clip.parentElement !== canvas.parentElement) canvas.after(this.clip);
    const bar = view.getScrollBar()?.totalSize ?? 0;
    const zoom = scene.scaleX;
    Object.assign(this.clip.style, {
      left: `${view.left}px`,
      top: `${view.top}px`,
      right: `${bar}px`,
      bottom: `${bar}px`,
    });
    const [x, y] = [view.viewportScrollX, view.viewportScrollY];
    this.page.style.transform = `scale(${zoom}) translate(${-x}px, ${-y}px)`;
  }
}
