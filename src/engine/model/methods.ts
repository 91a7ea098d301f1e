/** The methods of analysis, and what each implies for the rest of a design. */
import type { LaggingRule } from './inputs/lagging';
import type { PileCode } from './inputs/pile';

export const METHODS = [
  'Conventional',
  'Simplified',
  'Free earth',
  'Apparent pressure',
  'AASHTO',
  'PDH',
  'Chouery',
  'Alternate',
  'p-y',
  'Springs',
] as const;
export type Method = (typeof METHODS)[number];

/** Code outside a method's own folder reads these, and never a method's name. */
export interface MethodTraits {
  /** The least and the most supports that it takes. */
  supports: readonly [number, number];
  /**
   * What the forces depend on, and so how the pile is searched for: its width alone; or also its
   * stiffness and length, in a shaft on p-y curves or on springs from head to tip.
   */
  sizing: 'width' | 'shaft' | 'springs';
  /** An envelope stands in for the soil's active pressure. */
  hasEnvelope?: boolean;
  /** `Max moment` is the finished wall's, and the first cantilever has results and checks of its own. */
  listsCantileverApart?: boolean;
  /** It follows the rows of the `stages` table. */
  takesStages?: boolean;
  /** It is the method that AASHTO LRFD has for its walls. */
  takesLrfd?: boolean;
  /** Two adjacent piles may act as one. */
  takesPairs?: boolean;
  /** The services under which a surcharge stops at the excavation unless it is told otherwise. */
  stopsSurcharge?: readonly string[];
  /** What a blank input means, where that is not the usual. */
  defaults?: { yieldStress?: number; pileCode?: PileCode; laggingRule?: LaggingRule };
}

const CANTILEVER = { supports: [0, 0], sizing: 'width' } as const;

const TRAITS: Record<Method, MethodTraits> = {
  Conventional: CANTILEVER,
  Simplified: { ...CANTILEVER, takesLrfd: true },
  'Free earth': { supports: [1, 1], sizing: 'width', listsCantileverApart: true },
  'Apparent pressure': {
    supports: [1, Infinity],
    sizing: 'width',
    hasEnvelope: true,
    takesLrfd: true,
  },
  AASHTO: { ...CANTILEVER, stopsSurcharge: ['Temporary'] },
  PDH: {
    ...CANTILEVER,
    stopsSurcharge: ['Temporary', 'Permanent'],
    defaults: { pileCode: 'Allowable Zx', laggingRule: 'PDH' },
  },
  Chouery: { ...CANTILEVER, takesPairs: true },
  Alternate: { supports: [0, 1], sizing: 'width', listsCantileverApart: true },
  'p-y': { supports: [0, 0], sizing: 'shaft', defaults: { yieldStress: 50_000 } },
  Springs: { supports: [0, Infinity], sizing: 'springs', takesStages: true },
};

/** A member that is designed alone has no method, and takes the usual defaults. */
export const traitsOf = ({ method }: { method?: Method }): MethodTraits =>
  TRAITS[method ?? 'Conventional'];

export function methodsFor(supportCount: number): Method[] {
  return METHODS.filter((method) => {
    const [least, most] = TRAITS[method].supports;
    return least <= supportCount && supportCount <= most;
  });
}
