import { InputError } from '../model/errors';
import { methodsFor, traitsOf } from '../model/methods';
import { formatQuantity } from '../model/units';
import type { Wall } from '../model/wall';
import { validateCases } from './cases/validate';
import { validateReportValues } from './validate-report';

/** Refuses inputs that are each allowed but cannot go together. */
export function validateWall(wall: Wall): void {
  const length = (feet: number) => formatQuantity(feet, 'length', wall.units);
  const refuse = (label: string, reason: string) =>
    new InputError(`${label} ${reason}.`, { table: 'inputs', label });

  const count = wall.supports.length;
  const methods = methodsFor(count);
  if (!methods.includes(wall.method)) {
    const supports = count === 1 ? '1 support' : `${count || 'no'} supports`;
    throw refuse(
      'Method',
      `is ${wall.method}, but the wall has ${supports}; use ${methods.join(', or ')}`,
    );
  }

  if (wall.stages.length > 0 && !traitsOf(wall).takesStages) {
    throw new InputError(
      `stages has rows, but Method ${wall.method} would be designed without them. Clear them, or set Method to Springs.`,
      { table: 'stages' },
    );
  }

  const widths = {
    'Pile width': wall.pileWidth,
    'Passive width': wall.passiveWidth,
    'Active width': wall.activeWidth,
    'Surcharge width': wall.surchargeWidth,
    'Hole diameter': wall.holeDiameter && wall.holeDiameter / 12,
  };
  for (const [label, width] of Object.entries(widths)) {
    if (width === undefined || width <= wall.spacing * (1 + 1e-12)) continue;
    const hint =
      label === 'Hole diameter'
        ? ''
        : `. It is in the unit of the spacing, not in ${wall.units === 'US' ? 'inches' : 'mm'}`;
    throw refuse(
      label,
      `is ${length(width)}; it must be at most the Spacing (${length(wall.spacing)})${hint}`,
    );
  }

  if (
    wall.waleSpans === 'Two piles' &&
    count > 0 &&
    Math.abs((wall.supportSpacing ?? 0) / wall.spacing - 2) > 1e-6
  ) {
    throw refuse(
      'Support spacing',
      `must be twice the Spacing (${length(2 * wall.spacing)}) where Wale spans is Two piles`,
    );
  }

  wall.supports.forEach(({ depth }, row) => {
    const location = { table: 'supports', label: 'Depth', row } as const;
    const subject = `Depth of support ${row + 1} is ${length(depth)}`;
    if (depth >= wall.height) {
      throw new InputError(
        `${subject}; it must be above the excavation (${length(wall.height)}).`,
        location,
      );
    }
    if (wall.supports.findIndex((other) => other.depth === depth) < row) {
      throw new InputError(`${subject}, the same as another support's.`, location);
    }
  });

  validateReportValues(wall);
  validateCases(wall);
  wall.layers.forEach((layer, row) => {
    const conflict = (label: string, reason: string) =>
      new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row });

    if (layer.wallFriction > layer.phi) {
      throw conflict(
        'Wall friction',
        `is ${layer.wallFriction}°; it must be at most Phi (${layer.phi}°)`,
      );
    }
  });
}
