/** The ground above a surface, in slices that break at the wall, layers, water and load edges. */
import { type Band, type Column, columnsOf, heightOf, type Line } from './columns';
import { type Circle, isCircle, levelAt, type Polyline, type Slope, type Surface } from './slope';

/** Of equal angle, before the breaks. The factor is then within 0.1% of that of thin slices. */
const ARC_SLICES = 32;
const LEG_SLICES = 16;

export class Slice {
  left = 0;
  width = 0;
  /** The middle of its base, which rises toward +x at α. */
  x = 0;
  y = 0;
  sin = 0;
  cos = 0;
  /** α at the −x end of its base. */
  edgeSin = 0;
  edgeCos = 0;
  /** Of the soil, less kv. */
  weight = 0;
  /** Vertical: surcharge and free water. */
  load = 0;
  /** Horizontal, toward −x: earthquake, free water and forces on the wall. */
  thrust = 0;
  /** Of the thrust, about the middle of the base: thrust times height. */
  moment = 0;
  porePressure = 0;
  cohesion = 0;
  friction = 0;
}

/** A stretch of a surface inside one band, or in the air where it has none. */
class Piece {
  left = 0;
  right = 0;
  column!: Column;
  band: Band | undefined;
}

function surfaceLevel(surface: Surface, x: number): number {
  if (!isCircle(surface)) return levelAt(surface.corners, x);
  const { centre, radius } = surface;
  return centre.y - Math.sqrt(Math.max(0, radius * radius - (x - centre.x) ** 2));
}

/** Cuts one surface after another. A search cuts thousands, so the slices are written over each time. */
export class Slicer {
  /** From −x to +x. Only the first `count` belong to the last surface. */
  readonly slices: Slice[] = [];
  count = 0;
  private readonly columns: readonly Column[];
  private readonly pieces: Piece[] = [];
  private readonly breaks: number[] = [];
  private breakCount = 0;

  /** `fineness` multiplies the count of slices. */
  constructor(
    readonly slope: Slope,
    private readonly fineness = 1,
  ) {
    this.columns = columnsOf(slope);
  }

  /**
   * Slices the ground from the first daylight in front of the tip to the first behind. False if the
   * surface passes above the tip, or ends under the ground, as an arc that would overhang does. An
   * open surface may end anywhere.
   */
  cut(surface: Surface, isOpen = false): boolean {
    const { pieces, slope } = this;
    const from = isCircle(surface) ? surface.centre.x - surface.radius : surface.corners[0]!.x;
    const to = isCircle(surface) ? surface.centre.x + surface.radius : surface.corners.at(-1)!.x;
    const tolerance = 1e-7 * (to - from);
    const start = isOpen ? from : slope.tip.x;
    const atStart = surfaceLevel(surface, start);
    if (!(from <= start && start < to)) return false;
    if (!isOpen && atStart > slope.tip.y + tolerance) return false;

    const total = this.split(surface, from, to);
    let first = 0;
    while (first < total && pieces[first]!.right <= start) first++;
    if (first === total || !pieces[first]!.band) return false;
    let last = first;
    while (last + 1 < total && pieces[last + 1]!.band) last++;
    const isBuried = (piece: number, x: number) =>
      surfaceLevel(surface, x) < heightOf(pieces[piece]!.column.bands[0]!, x) - tolerance;
    if (first > 0 && isBuried(first - 1, start)) while (pieces[first - 1]?.band) first--;
    if (
      !isOpen &&
      ((first === 0 && isBuried(0, from)) || (last === total - 1 && isBuried(last, to)))
    )
      return false;

    this.count = 0;
    if (isCircle(surface)) this.sliceArc(surface, first, last);
    else this.sliceLegs(surface.corners, first, last);
    if (this.count === 0) return false;
    if (slope.water) this.addWaterOnSteps(surface, first, last);
    if (!isOpen) for (const { y, force } of slope.pushes) this.push(slope.tip.x, y, force);
    return true;
  }

  /** The slice whose base holds x; at an edge, the one behind. */
  sliceAt(x: number): Slice {
    let i = this.count - 1;
    while (i > 0 && this.slices[i]!.left > x) i--;
    return this.slices[i]!;
  }

  private push(x: number, y: number, force: number): void {
    const slice = this.sliceAt(x);
    slice.thrust += force;
    slice.moment += force * (y - slice.y);
  }

  /** Keeps the breaks in order. */
  private addBreak(x: number, left: number, right: number): void {
    if (!(x > left && x < right)) return;
    const { breaks } = this;
    let i = this.breakCount++;
    for (; i > 0 && breaks[i - 1]! > x; i--) breaks[i] = breaks[i - 1]!;
    breaks[i] = x;
  }

  private addCrossings(surface: Surface, line: Line, left: number, right: number): void {
    if (isCircle(surface)) {
      const { centre, radius } = surface;
      const offset = heightOf(line, centre.x) - centre.y;
      const scale = 1 + line.gradient ** 2;
      const square = radius * radius * scale - offset * offset;
      if (square <= 0) return;
      const middle = centre.x - (offset * line.gradient) / scale;
      const half = Math.sqrt(square) / scale;
      this.addBreak(middle - half, left, right);
      this.addBreak(middle + half, left, right);
      return;
    }
    const { corners } = surface;
    for (let i = 1; i < corners.length; i++) {
      const a = corners[i - 1]!;
      const b = corners[i]!;
      const before = a.y - heightOf(line, a.x);
      const after = b.y - heightOf(line, b.x);
      if (before * after < 0)
        this.addBreak(a.x + ((b.x - a.x) * before) / (before - after), left, right);
    }
  }

  /** Fills `pieces`, and returns their count. */
  private split(surface: Surface, from: number, to: number): number {
    let count = 0;
    for (const column of this.columns) {
      let left = Math.max(from, column.left);
      const end = Math.min(to, column.right);
      if (left >= end) continue;
      const { bands } = column;
      this.breakCount = 0;
      for (const band of bands) this.addCrossings(surface, band, left, end);
      if (!isCircle(surface)) for (const { x } of surface.corners) this.addBreak(x, left, end);
      for (let i = 0; i <= this.breakCount; i++) {
        const right = i < this.breakCount ? this.breaks[i]! : end;
        if (right - left < 1e-9 * (to - from)) continue;
        // Off the middle, which is where an arc that only touches a layer would touch it.
        const x = left + 0.4 * (right - left);
        const y = surfaceLevel(surface, x);
        let under = 0;
        while (under < bands.length && heightOf(bands[under]!, x) > y) under++;
        const piece = (this.pieces[count++] ??= new Piece());
        piece.left = left;
        piece.right = right;
        piece.column = column;
        piece.band = under > 0 ? bands[under - 1] : undefined;
        left = right;
      }
    }
    return count;
  }

  private sliceArc({ centre, radius }: Circle, first: number, last: number): void {
    const angleAt = (x: number) => Math.asin(Math.max(-1, Math.min(1, (x - centre.x) / radius)));
    let start = angleAt(this.pieces[first]!.left);
    const most = (angleAt(this.pieces[last]!.right) - start) / (ARC_SLICES * this.fineness);
    let sin = Math.sin(start);
    let cos = Math.cos(start);
    for (let i = first; i <= last; i++) {
      const piece = this.pieces[i]!;
      const end = angleAt(piece.right);
      const count = Math.ceil((end - start) / most - 1e-6) || 1;
      const stepSin = Math.sin((end - start) / count / 2);
      const stepCos = Math.sqrt(1 - stepSin * stepSin);
      for (let k = 0; k < count; k++) {
        const slice = (this.slices[this.count++] ??= new Slice());
        slice.edgeSin = sin;
        slice.edgeCos = cos;
        slice.left = k === 0 ? piece.left : centre.x + radius * sin;
        slice.sin = sin * stepCos + cos * stepSin;
        slice.cos = cos * stepCos - sin * stepSin;
        slice.width = 2 * radius * slice.cos * stepSin;
        slice.x = centre.x + radius * slice.sin;
        slice.y = centre.y - radius * slice.cos;
        sin = slice.sin * stepCos + slice.cos * stepSin;
        cos = slice.cos * stepCos - slice.sin * stepSin;
        this.weigh(slice, piece);
      }
      start = end;
    }
  }

  private sliceLegs(corners: Polyline, first: number, last: number): void {
    const most =
      (this.pieces[last]!.right - this.pieces[first]!.left) / (LEG_SLICES * this.fineness);
    for (let i = first; i <= last; i++) {
      const piece = this.pieces[i]!;
      const run = piece.right - piece.left;
      const start = levelAt(corners, piece.left);
      const rise = levelAt(corners, piece.right) - start;
      const length = Math.sqrt(run * run + rise * rise);
      const count = Math.ceil(run / most - 1e-6) || 1;
      for (let k = 0; k < count; k++) {
        const slice = (this.slices[this.count++] ??= new Slice());
        slice.sin = slice.edgeSin = rise / length;
        slice.cos = slice.edgeCos = run / length;
        slice.width = run / count;
        slice.left = piece.left + k * slice.width;
        slice.x = slice.left + slice.width / 2;
        slice.y = start + (rise * (k + 0.5)) / count;
        this.weigh(slice, piece);
      }
    }
  }

  private weigh(slice: Slice, { column, band }: Piece): void {
    const { x, y, width } = slice;
    const { kh, kv, waterUnitWeight } = this.slope;
    const { soil, unitWeight, weightAbove: w, momentAbove: m } = band!;
    const top = heightOf(band!, x);
    const weight = width * (w[0] + w[1] * x + unitWeight * (top - y));
    slice.weight = weight * (1 - kv);
    slice.load = width * column.surcharge;
    slice.thrust = kh * weight;
    const moment = m[0] + x * (m[1] + x * m[2]) + (unitWeight * (top * top - y * y)) / 2;
    slice.moment = kh * (width * moment - weight * y);
    slice.cohesion = soil.cohesion;
    slice.friction = soil.friction;
    slice.porePressure = 0;
    if (!column.water) return;
    const level = heightOf(column.water, x);
    slice.porePressure = waterUnitWeight * Math.max(0, level - y);
    const ground = column.bands[0]!;
    const surface = heightOf(ground, x);
    if (level <= surface) return;
    const water = waterUnitWeight * (level - surface) * width;
    slice.load += water;
    slice.thrust -= water * ground.gradient;
    slice.moment -= water * ground.gradient * (surface - y);
  }

  /** Free water presses on the wall, and on any other step in the ground. */
  private addWaterOnSteps(surface: Surface, first: number, last: number): void {
    for (let i = Math.max(1, first); i <= last + 1; i++) {
      const x = i <= last ? this.pieces[i]!.left : this.pieces[last]!.right;
      const behind = this.columns.findIndex((column) => column.left === x);
      if (behind < 1) continue;
      const [before, after] = [this.columns[behind - 1]!, this.columns[behind]!];
      const rise = heightOf(after.bands[0]!, x) - heightOf(before.bands[0]!, x);
      const [low, high] = rise > 0 ? [before, after] : [after, before];
      const level = heightOf(low.water!, x);
      const deep = level - Math.max(heightOf(low.bands[0]!, x), surfaceLevel(surface, x));
      const shallow = Math.max(0, level - heightOf(high.bands[0]!, x));
      if (deep <= shallow + 1e-9) continue;
      const force = (this.slope.waterUnitWeight * (deep ** 2 - shallow ** 2)) / 2;
      const depth = (2 * (deep ** 3 - shallow ** 3)) / (3 * (deep ** 2 - shallow ** 2));
      this.push(x, level - depth, -Math.sign(rise) * force);
    }
  }
}
