/** The inputs of a p-y analysis. src/tables/fields/py.ts describes each. */

export const PY_MODELS = [
  'API sand',
  'Reese sand',
  'Soft clay',
  'Stiff clay',
  'Stiff clay with water',
  'Weak rock',
  'Strong rock',
  'User',
] as const;
export type PyModel = (typeof PY_MODELS)[number];

export const LAYERINGS = ['True depth', 'Georgiadis'] as const;
export type Layering = (typeof LAYERINGS)[number];

export const CURVE_POINTS = [1, 2, 3, 4, 5, 6, 7, 8] as const;

/** The points of a user's curve: y in inches, p in lb/ft. */
export type UserPoints = Partial<Record<`${'y' | 'p'}${(typeof CURVE_POINTS)[number]}`, number>>;

/** The columns that a layer carries for p-y analysis alone. */
export interface PyColumns extends UserPoints {
  model?: PyModel;
  /** pci. */
  k?: number;
  e50?: number;
  j?: number;
  /** psi. */
  qu?: number;
  /** psi. */
  rockModulus?: number;
  /** Percent. */
  rqd?: number;
  krm?: number;
}
