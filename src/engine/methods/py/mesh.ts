/** Divides the embedded pile into elements, each with a spring at its two Gauss points. */
import type { PyCurve } from './curves/curve';
import { GAUSS_OFFSET, type Shaft, type ShaftLayer } from './shaft';

// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { ceil, max, min } = Math;

export interface Element {
  top: number;
  bottom: number;
  ground: ShaftLayer;
}

export interface Spring {
  /** Below the design grade. */
  depth: number;
  /** The length of pile it stands for, times the p-multiplier. */
  weight: number;
  curve: PyCurve;
}

/** Springs 2i and 2i + 1 belong to element i. */
export interface Mesh {
  elements: Element[];
  springs: Spring[];
}

const LEAST_ELEMENTS = 80;
const LAYER_ELEMENTS = 24;
/** Of the embedment: a piece of a layer this thin is rounding, and has no springs. */
const SLIVER = 1e-9;
/** Elements lengthen by this fraction of their distance from the grade or from a stiff layer's top. */
const GROWTH = 0.025;

/** (4·EI/k)^¼ near the top of a layer, with k the secant at a very small deflection. */
function bendingLength({ layer, curveAt }: ShaftLayer, diameter: number, EI: number): number {
  const y = 1e-4 * diameter;
  return ((4 * EI * y) / curveAt(layer.top + diameter).resistance(y)) ** 0.25;
}

/**
 * Nodes fall on the layer boundaries. Elements are shortest at the grade and at the top of a stiff
 * layer, where a long pile does its bending. A `refinement` of 2 halves them. ft and lb.
 */
export function buildMesh(shaft: Shaft, embedment: number, EI: number, refinement = 1): Mesh {
  const mesh: Mesh = { elements: [], springs: [] };
  const reached = shaft.layers.filter(({ layer }) => layer.top < embedment);
  const layerElements = min(LAYER_ELEMENTS, LEAST_ELEMENTS / reached.length);
  for (const ground of reached) {
    const { top: start } = ground.layer;
    const end = min(ground.layer.bottom, embedment);
    if (end - start < SLIVER * embedment) continue;
    // A short socket can carry most of the load, so every layer has its share of the elements.
    const longest = min(embedment / LEAST_ELEMENTS, (end - start) / layerElements);
    const first = max(
      1e-4 * embedment,
      min(shaft.diameter / 16 + GROWTH * start, bendingLength(ground, shaft.diameter, EI) / 12),
    );
    for (let top = start; top < end;) {
      const size = min(longest, first + GROWTH * (top - start)) / refinement;
      const count = ceil((end - top) / size - 1e-9);
      const bottom = count <= 1 ? end : top + (end - top) / count;
      const length = bottom - top;
      mesh.elements.push({ top, bottom, ground });
      for (let side = -1; side <= 1; side += 2) {
        const depth = top + (0.5 + side * GAUSS_OFFSET) * length;
        const weight = (ground.multiplier * length) / 2;
        mesh.springs.push({ depth, weight, curve: ground.curveAt(depth) });
      }
      top = bottom;
    }
  }
  return mesh;
}
