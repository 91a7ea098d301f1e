/** The smallest change that turns an NG into OK. Each is proved by designing the wall again. */
import { hasOwnSection, withoutOwnSection } from '../members/steel/candidates';
import type { SupportResult } from '../members/supports/result';
import { ShoringError } from '../model/errors';
import { passes } from '../model/report';
import { METRES_PER_FOOT } from '../model/units';
import type { Support, Wall } from '../model/wall';
import type { WallDesign } from './result';
import { lengthening, STABILITY_CHECKS } from './lengthen';
import { LONGEST_STUD } from '../members/facing/studs';

type Designer = (wall: Wall) => WallDesign;

/** Layers times loads times stages. Past it, trying changes would take too long. */
const MOST_WORK = 400;
/** In inches and feet: 6 in and half a foot, or 150 mm and 0.1 m. */
const STEPS = {
  US: { inch: 1, hole: 6, length: 0.5 },
  SI: { inch: 25 / 25.4, hole: 150 / 25.4, length: 0.1 / METRES_PER_FOOT },
};
const [MOST_HOLES, MOST_STEPS] = [6, 12];

/** One way to change a wall. */
interface Change {
  apply(wall: Wall): Wall;
  say(design: WallDesign): string;
}

/** A size that the user typed, and that a failing check asks to be left to the design. */
function releasesOf(wall: Wall, { report }: WallDesign): Change[] {
  const { length: step } = STEPS[wall.units];
  const feet = (value: number) => report.show(Math.ceil(value / step - 1e-9) * step, 'length');
  const failing = report.checks.filter((check) => !passes(check)).map(({ name }) => name);
  const fails = (pattern: RegExp) => failing.some((name) => pattern.test(name));
  const changes: Change[] = [];
  if (
    hasOwnSection(wall) &&
    fails(
      / at the pocket$|^(Pile (?!bearing|uplift)|First cantilever|Deflection|Concrete cover|Overturning deflection|Rock)/,
    )
  ) {
    changes.push({ apply: withoutOwnSection, say: ({ section }) => `a ${section.name}` });
  }
  if (
    wall.embedment !== undefined &&
    fails(/mbedment|^Toe|^Piping|^Seepage|^Pile (bearing|uplift)|^Overturning|^Deflection|^Rock/)
  ) {
    changes.push({
      apply: (each) => ({ ...each, embedment: undefined }),
      say: ({ pile }) => `an Embedment of ${feet(pile.embedment)}`,
    });
  }
  if (wall.laggingThickness !== undefined && fails(/^(Lagging|Panel)/)) {
    changes.push({
      apply: (each) => ({ ...each, laggingThickness: undefined, panelBarSpacing: undefined }),
      say: ({ lagging }) => `lagging of ${lagging?.description}`,
    });
  }
  if (fails(/^Facing/)) {
    const [thicker, longer] = [
      wall.facingThickness + 2 * STEPS[wall.units].inch,
      wall.studLength + 2 * STEPS[wall.units].inch,
    ];
    const isTyped = (wall.facingBarSpacing ?? wall.studSpacing) !== undefined;
    const show = (size: number) => report.show(size, 'size');
    changes.push(
      isTyped
        ? {
            apply: (each) => ({ ...each, facingBarSpacing: undefined, studSpacing: undefined }),
            say: ({ facing }) =>
              `facing bars at ${show(facing!.barSpacing)} and studs at ${show(facing!.studs.spacing)}`,
          }
        : {
            apply: (each) => ({
              ...each,
              facingThickness: thicker,
              studLength: Math.min(longer, LONGEST_STUD),
            }),
            say: ({ facing }) =>
              `a Facing thickness of ${show(thicker)} with a Stud length of ${show(facing!.studs.length)}`,
          },
    );
  }
  if (wall.waleSection !== undefined && fails(/ wale /)) {
    changes.push({
      apply: (each) => ({ ...each, waleSection: undefined }),
      say: ({ supports }) =>
        `wales of ${supports.map(({ waleSection }) => waleSection).join(', ')}`,
    });
  }
  const parts = {
    plateThickness: /bearing plate$/,
    stiffenerThickness: / web |stiffeners$|side plates$/,
    weldSize: /weld$/,
  };
  const typedParts = Object.entries(parts).filter(
    ([key, check]) => wall[key as keyof typeof parts] !== undefined && fails(check),
  );
  if (typedParts.length > 0) {
    changes.push({
      apply: (each) => ({
        ...each,
        ...Object.fromEntries(typedParts.map(([key]) => [key, undefined])),
      }),
      say: () => "leaving the connection's plates and welds to be sized",
    });
  }
  wall.supports.forEach((support, i) => {
    const release = (key: keyof Support, check: string, say: (built: SupportResult) => string) => {
      if (support[key] === undefined || !fails(new RegExp(`^Support ${i + 1} (${check})`))) return;
      changes.push({
        apply: (each) => ({
          ...each,
          supports: each.supports.map((row, k) => (k === i ? { ...row, [key]: undefined } : row)),
        }),
        say: ({ supports }) => `${say(supports[i]!)} for support ${i + 1}`,
      });
    };
    release(
      'unbondedLength',
      'unbonded',
      (built) => `an Unbonded length of ${feet(built.unbondedLength!)}`,
    );
    release('bondLength', 'bond', (built) => `a Bond length of ${feet(built.bondLength!)}`);
    release(
      'tendonStrength',
      'tendon',
      (built) => `a Tendon strength over ${report.show(built.tendonStrength!, 'force')}`,
    );
    release('tendon', 'tendon', (built) => `a Tendon of ${built.tendon?.name}`);
    release('section', 'compression|interaction|slenderness', (built) => `a ${built.section}`);
  });
  return changes;
}

/** Changes to the wall itself. Each list runs from the smallest to the largest. */
function optionsOf(wall: Wall, { report, pile }: WallDesign): Change[][] {
  const { hole, length } = STEPS[wall.units];
  const set = (inputs: Partial<Wall>, say: Change['say']): Change => ({
    apply: (each) => ({ ...each, ...inputs }),
    say,
  });
  const series = (count: number, change: (n: number) => Change) =>
    Array.from({ length: Math.max(0, Math.floor(count)) }, (_, i) => change(i + 1));
  const admits =
    (what: string) =>
    ({ section }: WallDesign) =>
      `${what} admits a ${section.name}`;
  const shown = (feet: number) => report.show(feet, 'length');
  const options: Change[][] = [];
  const { holeDiameter } = pile;
  if (holeDiameter !== undefined && wall.pileWidth === undefined) {
    const first = Math.floor(holeDiameter / hole + 1e-9) * hole;
    options.push(
      series(Math.min(MOST_HOLES, (12 * wall.spacing - first) / hole), (n) =>
        set(
          { holeDiameter: first + n * hole },
          admits(`a ${report.show(first + n * hole, 'size')} hole`),
        ),
      ),
    );
  }
  const limits = {
    maxSectionDepth: 'Max section depth',
    sectionFamily: 'Section family',
    stockSections: 'Stock sections',
  } as const;
  for (const [key, label] of Object.entries(limits)) {
    if (wall[key as keyof typeof limits] !== undefined)
      options.unshift([set({ [key]: undefined }, admits(`clearing ${label}`))]);
  }
  const [top, ...lower] = wall.supports;
  if (top?.type === 'Tieback') {
    const room = ((lower[0]?.depth ?? wall.height) - top.depth) / 2;
    options.push(
      series(Math.min(MOST_STEPS, room / length), (n) =>
        set(
          { supports: [{ ...top, depth: top.depth + n * length }, ...lower] },
          () => `a Depth of ${shown(top.depth + n * length)} for support 1`,
        ),
      ),
    );
  }
  const [spacings, heights] = [
    wall.spacing / 2 / length,
    (wall.height - (wall.supports.at(-1)?.depth ?? wall.height / 3)) / length - 1,
  ];
  options.push(
    series(spacings, (n) =>
      set(
        { spacing: wall.spacing - n * length },
        () => `a Spacing of ${shown(wall.spacing - n * length)}`,
      ),
    ),
    series(heights, (n) =>
      set(
        { height: wall.height - n * length },
        () => `a Height of ${shown(wall.height - n * length)}`,
      ),
    ),
  );
  return options.filter((option) => option.length > 0);
}

export function remedyFor(wall: Wall, design: WallDesign, designer: Designer): string | undefined {
  if (wall.layers.length * (wall.loads.length + 1) * design.stages.length > MOST_WORK)
    return undefined;
  const releases = releasesOf(wall, design);
  const tried = (changes: readonly Change[]): string | undefined => {
    try {
      // The releases come last, since they clear part of whatever rows the other changes leave.
      const changed = designer(changes.reduce((each, { apply }) => apply(each), wall));
      return changed.report.isOk
        ? changes.map(({ say }) => say(changed)).join(', and ')
        : undefined;
    } catch (error) {
      if (error instanceof ShoringError) return undefined;
      throw error;
    }
  };
  const released = releases.length > 0 ? tried(releases) : undefined;
  if (released) return released;
  const { checks, failures } = design.report;
  const faults = [...failures, ...checks.filter((check) => !passes(check)).map(({ name }) => name)];
  if (faults.some((fault) => STABILITY_CHECKS.test(fault))) {
    const unbonded = design.supports.map(({ unbondedLength }) => unbondedLength);
    const longer = lengthening(
      wall,
      { embedment: design.pile.embedment, unbonded },
      (changed) => tried([{ apply: () => changed, say: () => 'longer' }]) !== undefined,
    );
    if (longer) return longer;
  }
  for (const option of optionsOf(wall, design)) {
    // The largest change, or one halfway, shows whether this way leads anywhere; halving finds the least.
    const at = (index: number) => tried([option[index]!, ...releases]);
    let [low, high] = [-1, (option.length - 1) >> 1];
    let found = at(high);
    if (!found && high < option.length - 1)
      [low, high, found] = [high, option.length - 1, at(option.length - 1)];
    while (found && high - low > 1) {
      const middle = (low + high) >> 1;
      const nearer = at(middle);
      if (nearer) [high, found] = [middle, nearer];
      else low = middle;
    }
    if (found) return found;
  }
  return undefined;
}
