import { gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';

export interface Required {
  factor: number;
  source: string;
}

const typedOr = (typed: number | undefined, factor: number, source: string): Required =>
  typed === undefined ? { factor, source } : { factor: typed, source: 'Input' };

/** The least factors of safety that a wall must have. */
export function requiredFactors(wall: Wall): Record<'static' | 'seismic' | 'kranz', Required> {
  return {
    static: typedOr(wall.stabilityFactor, wall.service === 'Permanent' ? 1.5 : 1.3, gec4('§5.8.3')),
    seismic: typedOr(wall.seismicStabilityFactor, 1.1, gec4('§5.10.3')),
    kranz: typedOr(wall.kranzFactor, 1.5, 'Kranz (1953); Ranke and Ostermayer (1968)'),
  };
}
