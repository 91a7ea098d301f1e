import { aashtoLrfd, isAashtoLrfd, stabilityFactorOf } from '../../model/design-code';
import { gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';

export interface Required {
  factor: number;
  source: string;
}

const typedOr = (typed: number | undefined, factor: number, source: string): Required =>
  typed === undefined ? { factor, source } : { factor: typed, source: 'Input' };

/** The least factors of safety that a wall must have: as typed, or by its code, or by its service. */
export function requiredFactors(wall: Wall): Record<'static' | 'seismic' | 'kranz', Required> {
  const byCode = (state: Wall, factor: number, clause: string): [number, string] => {
    const own = stabilityFactorOf(state);
    if (own === undefined) return [factor, gec4(clause)];
    return [own, isAashtoLrfd(wall) ? aashtoLrfd('11.6.3.7, 11.5.8') : 'Input'];
  };
  const usual = wall.service === 'Permanent' ? 1.5 : 1.3;
  return {
    static: typedOr(
      wall.stabilityFactor,
      ...byCode({ ...wall, kh: 0, loads: [] }, usual, '§5.8.3'),
    ),
    seismic: typedOr(wall.seismicStabilityFactor, ...byCode(wall, 1.1, '§5.10.3')),
    kranz: typedOr(wall.kranzFactor, 1.5, 'Kranz (1953); Ranke and Ostermayer (1968)'),
  };
}
