/**
 * Plane trial wedges under any ground surface, through level layers. Feet, pcf, psf and degrees;
 * forces are horizontal and effective, in lb per foot of wall. Caltrans (2025), §4-5.
 */
import { degrees, tanDeg } from '../model/angles';
import { indexAt } from '../statics/diagram';
import { type GroundLine, withCornersAt } from './ground-line';

/** It runs down to the next. The first also fills the ground above its top, and the last runs on. */
export interface WedgeSoil {
  top: number;
  /** Buoyant under water. */
  weight: number;
  phi: number;
  cohesion: number;
  /** Wall friction. */
  delta: number;
  kh: number;
  kv: number;
}

export interface Wedge {
  force: number;
  /** Of the plane, above the horizontal. */
  angle: number;
}

/** Radians: between the planes that are scanned, and from a corner to a plane that just misses it. */
const [SCAN_STEP, GRAZE] = [Math.PI / 60, 1e-9];
const REFINEMENTS = 14;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The greatest value between two angles, by golden section. */
function refine(valueAt: (angle: number) => number, low: number, high: number) {
  let [a, b] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atA, atB] = [valueAt(a), valueAt(b)];
  for (let i = 0; i < REFINEMENTS; i++) {
    if (atA > atB) {
      [high, b, atB] = [b, a, atA];
      atA = valueAt((a = high - GOLDEN * (high - low)));
    } else {
      [low, a, atA] = [a, b, atB];
      atB = valueAt((b = low + GOLDEN * (high - low)));
    }
  }
  return atA > atB ? { angle: a, value: atA } : { angle: b, value: atB };
}

export class TrialWedges {
  /** 1 for active and −1 for passive, which reverses φ, c, δ and kh. */
  private readonly sense: number;
  private readonly soils: (WedgeSoil & { stress: number; tanPhi: number })[] = [];
  /** With the stress that level ground would have at each depth, and its integral from the wall. */
  private readonly corners: { distance: number; depth: number; stress: number; area: number }[] =
    [];

  /** @param loadTo The vertical load on the ground between the wall and a distance. */
  constructor(
    kind: 'active' | 'passive',
    line: GroundLine,
    soils: readonly WedgeSoil[],
    private readonly loadTo: (distance: number) => number = () => 0,
  ) {
    this.sense = kind === 'active' ? 1 : -1;
    for (const soil of soils) {
      const stress = this.soils.length > 0 ? this.stressAt(soil.top) : 0;
      this.soils.push({ ...soil, stress, tanPhi: this.sense * tanDeg(soil.phi) });
    }
    const tops = soils.map(({ top }) => top);
    for (const { distance, depth } of withCornersAt(line, tops)) {
      const [last, stress] = [this.corners.at(-1), this.stressAt(depth)];
      const area = last ? last.area + ((last.stress + stress) / 2) * (distance - last.distance) : 0;
      this.corners.push({ distance, depth, stress, area });
    }
  }

  private stressAt(depth: number): number {
    const { top, stress, weight } = this.soils[indexAt(this.soils, depth)]!;
    return stress + weight * (depth - top);
  }

  /** What the ground within a distance of the wall lacks of level ground's weight, less its load. */
  private lackTo(distance: number): number {
    const { corners } = this;
    let i = corners.length - 1;
    while (corners[i]!.distance > distance) i--;
    const [from, to] = [corners[i]!, corners[i + 1]];
    const run = distance - from.distance;
    const gain = to ? (to.stress - from.stress) / (to.distance - from.distance) : 0;
    return from.area + run * (from.stress + (gain * run) / 2) - this.loadTo(distance);
  }

  /** Where a plane first comes out of the ground; Infinity if it never does. */
  private exitOf(depth: number, gradient: number): number {
    const { corners } = this;
    let cover = depth - corners[0]!.depth;
    for (let i = 1; i < corners.length; i++) {
      const [from, to] = [corners[i - 1]!, corners[i]!];
      const next = depth - gradient * to.distance - to.depth;
      if (next < 0) return from.distance + (cover / (cover - next)) * (to.distance - from.distance);
      cover = next;
    }
    return gradient > 0 ? corners.at(-1)!.distance + cover / gradient : Infinity;
  }

  /**
   * [Σ(W·(1 − kv) − c·L·sin θ)·tan(θ − φ) − c·L·cos θ + kh·W] / [1 + tan δ·tan(θ − φ)], over blocks cut
   * where the plane changes soil, with horizontal forces between them (UFC 3-220-20, §4-3.4). The
   * divisor takes the mean tan(θ − φ) of the plane. Undefined for a plane that cannot slide.
   */
  private forceOn(depth: number, gradient: number, tanDelta: number): number | undefined {
    const { sense, soils } = this;
    const exit = this.exitOf(depth, gradient);
    if (exit === Infinity) return undefined;
    if (exit <= 0) return 0;
    let [near, lacked, force, sliding] = [0, 0, 0, 0];
    for (let i = indexAt(soils, depth); near < exit; i += gradient > 0 ? -1 : 1) {
      const { top, stress, weight, tanPhi, cohesion, kh, kv } = soils[i]!;
      const boundary = gradient > 0 ? (i > 0 ? top : undefined) : soils[i + 1]?.top;
      const far =
        boundary === undefined || gradient === 0
          ? exit
          : Math.min(exit, (depth - boundary) / gradient);
      const run = far - near;
      if (run <= 0) continue;
      if (1 + gradient * tanPhi <= 0) return undefined;
      const lack = this.lackTo(far);
      const middle = depth - (gradient * (near + far)) / 2;
      const block = run * (stress + weight * (middle - top)) - (lack - lacked);
      const tan = (gradient - tanPhi) / (1 + gradient * tanPhi);
      const shear = sense * cohesion * run;
      const push = (block * (1 - kv) - shear * gradient) * tan - shear + sense * kh * block;
      // Ground above the top of the wall cracks, and cannot hold back the soil under it.
      force += sense > 0 && top < 0 ? Math.max(0, push) : push;
      sliding += (tan * run) / exit;
      [near, lacked] = [far, lack];
    }
    const divisor = 1 + sense * tanDelta * sliding;
    return divisor > 0 ? force / divisor : undefined;
  }

  /** The mean tan δ of the wall from the ground down to a depth. */
  private wallFrictionTo(depth: number): number {
    const surface = this.corners[0]!.depth;
    if (depth <= surface) return tanDeg(this.soils[indexAt(this.soils, depth)]!.delta);
    let sum = 0;
    this.soils.forEach(({ top, delta }, i) => {
      const bottom = Math.min(depth, this.soils[i + 1]?.top ?? depth);
      sum += tanDeg(delta) * Math.max(0, bottom - Math.max(top, surface));
    });
    return sum / (depth - surface);
  }

  /** The greatest active or least passive force on the wall down to a depth. There may be several peaks. */
  at(depth: number): Wedge {
    const tanDelta = this.wallFrictionTo(depth);
    const valueAt = (angle: number) => {
      const force = this.forceOn(depth, Math.tan(angle), tanDelta);
      return force === undefined ? -Infinity : this.sense * force;
    };
    let best = { angle: 0, value: -Infinity };
    const offer = (angle: number, value = valueAt(angle)) => {
      if (value > best.value) best = { angle, value };
    };
    // Only ground that falls away lets a plane that dips come out.
    let lowest = 0;
    for (const corner of this.corners) {
      if (corner.distance === 0) continue;
      const angle = Math.atan2(depth - corner.depth, corner.distance);
      lowest = Math.min(lowest, angle);
      offer(angle + GRAZE);
      offer(angle - GRAZE);
    }
    const first = Math.floor(lowest / SCAN_STEP) + 0.5;
    for (let step = first; step * SCAN_STEP < Math.PI / 2; step++) offer(step * SCAN_STEP);
    const { angle, value } = refine(
      valueAt,
      Math.max(lowest, best.angle - SCAN_STEP),
      Math.min(Math.PI / 2, best.angle + SCAN_STEP),
    );
    offer(angle, value);
    return { force: this.sense * best.value, angle: degrees(best.angle) };
  }
}
