/** The working of a pile's checks. Equations hold in any consistent units. */
import { factorOf } from '../../model/design-code';
import type { PileDemand } from '../../model/pile';
import { type Check, ratioOf, type Step } from '../../model/report';
import { shearResistance } from '../aashto';
import type { Section } from '../sections';
import { flangeReduction } from './aisc9';
import {
  effectiveModulus,
  interactionOf,
  lengthsOf,
  shearCapacity,
  shearPhiOf,
} from './pile-checks';
import {
  AISC_1989,
  AISC_360,
  allowableStressOf,
  isLrfd,
  loadFactorOf,
  overstressOf,
  phiOf,
  pileCodeOf,
  type PileWall,
  steelOf,
  usesAisc360,
} from './pile-inputs';
import * as aisc from './aisc360';

type Terms = NonNullable<Step['terms']>;

/** Each equation as it is written, and the symbols in it. */
const EQUATIONS: Record<string, readonly [string, string]> = {
  'F2-1': ['Fy·Zx', 'Fy Zx'],
  'F2-2': ['Fy·[Zx − (Zx − 0.7·Sx)·(Lb − Lp)/(Lr − Lp)]', 'Fy Zx Sx Lb Lp Lr'],
  'F2-3': ['π²·E·Sx/(Lb/rts)²·√(1 + 0.078·J/(Sx·ho)·(Lb/rts)²)', 'E Sx Lb rts J ho'],
  'F3-1': ['Fy·[Zx − (Zx − 0.7·Sx)·(λ − λp)/(λr − λp)]', 'Fy Zx Sx λ λp λr'],
  'F3-2': ['0.9·E·kc·Sx/λ², kc = 4/√(h/tw) within 0.35 to 0.76', 'E Sx λ h/tw'],
  'F8-1': ['Fy·Zx', 'Fy Zx'],
  'F8-2': ['(0.021·E/λ + Fy)·Sx', 'E λ Fy Sx'],
  'F8-3': ['0.33·E·Sx/λ', 'E Sx λ'],
};

const INTERACTIONS = {
  'H1-1a': 'Pr/Pc + (8/9)·B1·Mr/Mc',
  'H1-1b': 'Pr/(2·Pc) + B1·Mr/Mc',
  'H1-1': 'Pr/Pc + B1·Mr/Mc, B1 = 1/(1 − fa/F′e)',
  'H1-3': 'Pr/Pc + Mr/Mc',
  'H2-1': 'Pr/Pc + Mr/Mc',
} as const;

/** A pile, what it carries, and the checks that `pileChecks` gave it. */
export class PileWorking {
  private readonly steel: aisc.Steel;
  private readonly lengths: { Lb: number; Lx: number };
  private readonly symbols: Terms;

  constructor(
    private readonly section: Section,
    private readonly demand: PileDemand,
    private readonly wall: PileWall,
    private readonly checks: readonly Check[],
  ) {
    this.steel = steelOf(wall);
    this.lengths = lengthsOf(demand, wall);
    const { lambda, compact, slender } = aisc.flangeLimits(section, this.steel);
    const { Lp, Lr } = aisc.bracingLimits(section, this.steel);
    const size = (key: 'd' | 'bf' | 'tf' | 'tw' | 'rx' | 'ry' | 'rts' | 'ho') =>
      [key, [section[key], 'size']] as const;
    this.symbols = {
      ...Object.fromEntries((['d', 'bf', 'tf', 'tw', 'rx', 'ry', 'rts', 'ho'] as const).map(size)),
      Fy: [this.steel.Fy, 'stress'],
      E: [this.steel.E, 'stress'],
      A: [section.A, 'sectionArea'],
      Sx: [section.Sx, 'sectionModulus'],
      Zx: [section.Zx, 'sectionModulus'],
      J: [section.J, 'inertia'],
      λ: [lambda, 'none'],
      λp: [compact, 'none'],
      λr: [slender, 'none'],
      'h/tw': [aisc.webSlenderness(section), 'none'],
      Lb: [this.lengths.Lb, 'size'],
      Lx: [this.lengths.Lx, 'size'],
      Lp: [Lp, 'size'],
      Lr: [Lr, 'size'],
    };
  }

  steps(): Step[] {
    const steps = this.checks.flatMap((check) => this.explain(check));
    return [this.compactness(), ...steps.map((step) => this.overstressed(step))];
  }

  private overstressed(step: Step): Step {
    const overstress = overstressOf(this.wall);
    const capacities = usesAisc360(this.wall) ? ['Mc', 'Vc', 'Pc'] : ['Mc', 'Vc'];
    if (overstress === 1 || !capacities.includes(step.symbol)) return step;
    return {
      ...step,
      equation: `Fo·${step.equation}`,
      terms: { Fo: [overstress, 'none'], ...step.terms },
    };
  }

  private terms(symbols: string): Terms {
    return Object.fromEntries(symbols.split(' ').map((symbol) => [symbol, this.symbols[symbol]!]));
  }

  private compactness(): Step {
    return {
      name: 'Compactness',
      symbol: '',
      equation: `λ = ${this.section.family === 'Pipe' ? 'D/t' : 'bf/(2·tf)'} is compact to λp and slender past λr`,
      terms: this.terms('λ λp λr'),
      value: compactnessOf(this.section, this.steel),
      dimension: 'none',
      source: `${AISC_360} Table B4.1b`,
    };
  }

  private explain(check: Check): Step[] {
    const { section, steel } = this;
    switch (check.name) {
      case 'Pile bending':
        return usesAisc360(this.wall)
          ? [this.strength(check, aisc.bracedFlexure(section, steel))]
          : [this.allowableMoment(check)];
      case 'Pile lateral buckling':
        return usesAisc360(this.wall)
          ? [...this.bracing(), this.strength(check, aisc.flexure(section, steel, this.lengths.Lb))]
          : [this.buckling1989(check)];
      case 'Pile shear':
        return [this.shear(check)];
      case 'Pile interaction':
        return this.interaction(check);
      case 'Pile fit': {
        const [equation, symbols] =
          section.family === 'Pipe'
            ? ['d', 'd']
            : [section.gap ? '√(d² + (bf + the Channel gap)²)' : '√(d² + bf²)', 'd bf'];
        return [{ ...stepOf(check, 'dmin', equation, this.terms(symbols)), value: check.demand }];
      }
      default:
        return [];
    }
  }

  /** "φ·…" or "…/Ω", and that factor as a term. */
  private factored(
    nominal: string,
    phi = phiOf(this.wall, 'flexure'),
    omega = aisc.OMEGA,
  ): [string, Terms] {
    const [head, ...notes] = nominal.split(', ');
    const [equation, terms]: [string, Terms] = isLrfd(this.wall)
      ? [`φ·${head}`, { φ: [phi, 'none'] }]
      : [`${head}/Ω`, { Ω: [omega, 'none'] }];
    return [[equation, ...notes].join(', '), terms];
  }

  private strength(check: Check, strength: aisc.Strength): Step {
    const [nominal, symbols] = EQUATIONS[strength.equation]!;
    const [equation, factor] = this.factored(nominal);
    return stepOf(check, 'Mc', equation, { ...this.terms(symbols), ...factor });
  }

  private allowableMoment(check: Check): Step {
    const { section, steel, wall } = this;
    const Fb: Terms = { Fb: [allowableStressOf(wall), 'stress'] };
    const onZx = pileCodeOf(wall) === 'Allowable Zx';
    const modulus = onZx ? 'Zx' : 'Sx';
    if (effectiveModulus(section, wall) >= section[modulus] * (1 - 1e-12)) {
      return stepOf(check, 'Mc', `Fb·${modulus}`, { ...Fb, ...this.terms(modulus) });
    }
    if (!onZx && section.family !== 'Pipe') {
      const Qs: Terms = { Qs: [flangeReduction(section, steel.Fy), 'none'] };
      const step = stepOf(check, 'Mc', 'Fb·Qs·Sx', { ...Fb, ...Qs, ...this.terms('Sx λ') });
      return { ...step, source: `${AISC_1989}, Appendix B5.2` };
    }
    const { equation } = aisc.bracedFlexure(section, steel);
    const [nominal, symbols] = EQUATIONS[equation]!;
    const step = stepOf(check, 'Mc', `(Fb/Fy)·${nominal}`, {
      ...Fb,
      ...this.terms(`Fy ${symbols}`),
    });
    return { ...step, source: `${AISC_360} Eq. ${equation}` };
  }

  private bracing(): Step[] {
    const step = (
      name: string,
      symbol: string,
      equation: string,
      terms: string,
      clause: string,
    ) => ({
      name,
      symbol,
      equation,
      terms: this.terms(terms),
      value: this.symbols[symbol]![0],
      dimension: 'size' as const,
      source: `${AISC_360} Eq. ${clause}`,
    });
    const Lr = '1.95·rts·E/(0.7·Fy)·√(j + √(j² + 6.76·(0.7·Fy/E)²)), j = J/(Sx·ho)';
    return [
      step('Plastic bracing limit', 'Lp', '1.76·ry·√(E/Fy)', 'ry E Fy', 'F2-5'),
      step('Inelastic bracing limit', 'Lr', Lr, 'rts E Fy J Sx ho', 'F2-6'),
    ];
  }

  private buckling1989(check: Check): Step {
    const equation = 'Sx·(greater Fb of F1-6 or F1-7, and F1-8; Cb = 1), at most the braced Mc';
    return stepOf(check, 'Mc', equation, this.terms('Sx Lb d bf tf tw Fy'));
  }

  private shear(check: Check): Step {
    const { Cv, phi, omega } = aisc.shear(this.section, this.steel);
    const [area, symbols] =
      this.section.family === 'Pipe' ? ['(A/2)', 'Fy A'] : ['d·tw', 'Fy d tw'];
    const { rule } = shearCapacity(this.section, this.wall);
    if (rule === 'Typed')
      return stepOf(check, 'Vc', `Fva·${area}`, {
        Fva: [this.wall.allowableShear!, 'stress'],
        ...this.terms(symbols),
      });
    if (rule === 'AASHTO') {
      const { C, D } = shearResistance(this.section, this.steel);
      return stepOf(check, 'Vc', 'φ·C·0.58·Fy·D·tw', {
        φ: [factorOf(this.wall, 'shearResistance'), 'none'],
        C: [C, 'none'],
        D: [D, 'size'],
        ...this.terms('Fy tw'),
      });
    }
    const [equation, factor] = this.factored(
      `0.6·Fy·${area}·Cv`,
      shearPhiOf(this.wall, phi),
      omega,
    );
    return stepOf(check, 'Vc', equation, { ...this.terms(symbols), Cv: [Cv, 'none'], ...factor });
  }

  private axialCapacity(Pc: number, slenderness: number): Step {
    const { section, steel, wall, lengths } = this;
    const step = (equation: string, terms: Terms, source: string): Step => {
      const dimension = 'force';
      return {
        name: 'Axial capacity',
        symbol: 'Pc',
        equation,
        terms,
        value: Pc,
        dimension,
        source,
      };
    };
    const isTension = this.demand.axial < 0;
    if (!usesAisc360(wall)) {
      if (isTension) return step('0.6·Fy·A', this.terms('Fy A'), `${AISC_1989}, D1`);
      const terms: Terms = { Fa: [Pc / section.A, 'stress'], 'Lx/rx': [slenderness, 'none'] };
      const equation = 'Fa·A, with Fa at Lx/rx and less any slender element';
      return step(equation, { ...terms, ...this.terms('A Lx rx Fy') }, `${AISC_1989}, E2`);
    }
    if (isTension) {
      const [equation, factor] = this.factored('Fy·A', phiOf(wall, 'axial'));
      return step(equation, { ...this.terms('Fy A'), ...factor }, `${AISC_360} Eq. D2-1`);
    }
    const column = aisc.compression(section, steel, lengths.Lx, lengths.Lb);
    const [equation, factor] = this.factored(
      'Fn·Ae, with Fn at Lc/r = max(Lx/rx; Lb/ry)',
      phiOf(wall, 'axial'),
    );
    const terms: Terms = {
      Fn: [column.Fn, 'stress'],
      Ae: [column.Ae, 'sectionArea'],
      'Lc/r': [slenderness, 'none'],
    };
    return step(equation, { ...terms, ...factor }, `${AISC_360} Eq. ${column.equation}`);
  }

  private interaction(check: Check): Step[] {
    const bending = bendingRatioOf(this.checks);
    const working = interactionOf(this.section, this.demand, this.wall, bending);
    const equation = INTERACTIONS[working.equation];
    const terms: Terms = {
      Pr: [working.Pr, 'force'],
      Pc: [working.Pc, 'force'],
      'Mr/Mc': [bending, 'none'],
      ...(equation.includes('B1') && { B1: [working.amplifier, 'none'] }),
      ...(isLrfd(this.wall) && { 'LF in Pr and Mr': [loadFactorOf(this.wall), 'none'] }),
    };
    return [
      this.axialCapacity(working.Pc, working.slenderness),
      { ...stepOf(check, 'U', equation, terms), value: check.demand },
    ];
  }
}

/** A step that gives a check's capacity. */
function stepOf(check: Check, symbol: string, equation: string, terms: Terms): Step {
  const { name, capacity, dimension, source } = check;
  return { name, symbol, equation, terms, value: capacity, dimension, source };
}

export function bendingRatioOf(checks: readonly Check[]): number {
  return Math.max(...checks.filter(({ dimension }) => dimension === 'moment').map(ratioOf));
}

export function compactnessOf(section: Section, steel: aisc.Steel): string {
  const { lambda, compact, slender } = aisc.flangeLimits(section, steel);
  if (lambda <= compact) return 'Compact';
  return lambda <= slender ? 'Noncompact' : 'Slender';
}
