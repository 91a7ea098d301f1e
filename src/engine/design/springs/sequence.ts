/** The order in which a wall is built: from its `stages`, or else from its supports. */
import { InputError } from '../../model/errors';
import { formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';
import { cutBefore } from '../situations';

/** The whole state of the wall after one operation. */
export interface BuildStep extends Pick<Wall, 'waterBehind' | 'waterInFront'> {
  /** Counted from 1. A typed stage that digs and then installs or removes is two steps. */
  stage: number;
  /** What is done, such as "dig to 12 ft". */
  action: string;
  excavation: number;
  /** For each support. */
  inPlace: readonly boolean[];
  /** psf, uniform and vertical, besides the wall's loads. */
  surcharge: number;
  /** The surcharge is not typed in this stage, but left from an earlier one. */
  isSurchargeLeft?: boolean;
}

/** Of the height: the cut that stands for none, as the ground needs an excavation. */
export const NO_CUT = 1e-4;
/** Of the height: depths that differ by less, as by rounding between units, are the same. */
const ROUNDING = 1e-6;

const undug = (wall: Wall): BuildStep => ({
  stage: 0,
  action: '',
  excavation: NO_CUT * wall.height,
  inPlace: wall.supports.map(() => false),
  waterBehind: wall.waterBehind,
  waterInFront: wall.waterInFront,
  surcharge: 0,
});

const digTo = (wall: Wall, depth: number) =>
  `dig to ${formatQuantity(depth, 'length', wall.units)}`;

function generatedSteps(wall: Wall): BuildStep[] {
  const steps: BuildStep[] = [];
  let last = undug(wall);
  const then = (change: Partial<BuildStep>) =>
    steps.push((last = { ...last, ...change, stage: last.stage + 1 }));
  const dig = (excavation: number) => {
    if (excavation > last.excavation) then({ action: digTo(wall, excavation), excavation });
  };
  wall.supports.forEach((support, i) => {
    if (wall.checkStages !== 'No') dig(cutBefore(wall, support));
    then({ action: `install support ${i + 1}`, inPlace: last.inPlace.map((_, k) => k <= i) });
  });
  dig(wall.height);
  return steps;
}

type Refuse = (label: string, reason: string) => InputError;

/** The supports, counted from 0, that text such as "1, 3", "1-3" or "all" names. */
function supportsIn(
  text: string | undefined,
  among: readonly boolean[],
  label: string,
  refuse: Refuse,
): number[] {
  const words = (text ?? '')
    .toLowerCase()
    .replace(/supports?|#/g, '')
    .trim();
  if (['', '0', 'none', '-'].includes(words)) return [];
  if (words === 'all') return among.flatMap((isAmong, i) => (isAmong ? i : []));
  const parts = words
    .replace(/\s*(-|–|to)\s*/g, '-')
    .split(/(?:[\s,;&+]|and)+/)
    .filter(Boolean);
  return parts.flatMap((part) => {
    const [, first = '0', last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    if (!(1 <= +first && +first <= +last && +last <= among.length)) {
      throw refuse(
        label,
        among.length === 0
          ? `is "${text}", but the wall has no supports`
          : `is "${text}"; give the numbers of supports from the top, 1 to ${among.length}, with commas between`,
      );
    }
    return Array.from({ length: +last - +first + 1 }, (_, i) => +first - 1 + i);
  });
}

function typedSteps(wall: Wall): BuildStep[] {
  const length = (feet: number) => formatQuantity(feet, 'length', wall.units);
  const margin = ROUNDING * wall.height;
  const refuseIn =
    (row: number): Refuse =>
    (label, reason) =>
      new InputError(`${label} of stage ${row + 1} ${reason}.`, { table: 'stages', label, row });
  const steps: BuildStep[] = [];
  let last = undug(wall);
  wall.stages.forEach((typed, row) => {
    const refuse = refuseIn(row);
    let { excavation = last.excavation } = typed;
    if (excavation > wall.height + margin)
      throw refuse(
        'Excavation',
        `is ${length(excavation)}; it must be at most the Height (${length(wall.height)})`,
      );
    if (excavation < last.excavation - margin)
      throw refuse(
        'Excavation',
        `is ${length(excavation)}, above that of the stage before; backfilling is not modelled`,
      );
    if (excavation > wall.height - margin) excavation = wall.height;
    const digs = excavation > last.excavation + margin;
    const next: BuildStep = {
      stage: row + 1,
      action: '',
      excavation: digs ? excavation : last.excavation,
      inPlace: last.inPlace,
      waterBehind: typed.waterBehind ?? last.waterBehind,
      waterInFront: typed.waterInFront ?? last.waterInFront,
      surcharge: typed.surcharge ?? last.surcharge,
      isSurchargeLeft: typed.surcharge === undefined,
    };
    const inPlace = [...last.inPlace];
    const actions: string[] = [];
    for (const i of supportsIn(
      typed.install,
      inPlace.map((isIn) => !isIn),
      'Install',
      refuse,
    )) {
      const { depth } = wall.supports[i]!;
      if (inPlace[i]) throw refuse('Install', `names support ${i + 1}, which is in already`);
      if (depth > excavation + margin && wall.checkStages !== 'No') {
        throw refuse(
          'Install',
          `names support ${i + 1}, at ${length(depth)}, which the cut has not reached. If it goes in from a slot, set Check stages to No`,
        );
      }
      inPlace[i] = true;
      actions.push(`install support ${i + 1}`);
    }
    for (const i of supportsIn(typed.remove, last.inPlace, 'Remove', refuse)) {
      if (!last.inPlace[i]) throw refuse('Remove', `names support ${i + 1}, which is not in`);
      inPlace[i] = false;
      actions.push(`remove support ${i + 1}`);
    }
    if (digs) steps.push({ ...next, action: digTo(wall, excavation) });
    else {
      if (next.waterBehind !== last.waterBehind || next.waterInFront !== last.waterInFront)
        actions.push('change the water');
      if (next.surcharge !== last.surcharge) actions.push('change the surcharge');
    }
    last = { ...next, inPlace, action: actions.join(', ') || 'wait' };
    if (!digs || actions.length > 0) steps.push(last);
  });
  const refuse = refuseIn(wall.stages.length - 1);
  if (last.excavation < wall.height)
    throw refuse(
      'Excavation',
      `must reach the Height (${length(wall.height)}), as that stage is the last`,
    );
  const unused = wall.supports.findIndex((_, i) => !steps.some(({ inPlace }) => inPlace[i]));
  if (unused >= 0) {
    throw new InputError(
      `No stage installs support ${unused + 1}. Name it under Install, or delete it.`,
      {
        table: 'stages',
      },
    );
  }
  return steps;
}

export const sequenceOf = (wall: Wall): BuildStep[] =>
  wall.stages.length > 0 ? typedSteps(wall) : generatedSteps(wall);

/** Such as "stage 3 (dig to 18 ft)". */
export const nameStep = ({ stage, action }: BuildStep): string => `stage ${stage} (${action})`;
