import fc from 'fast-check';
import { NoSolutionError, ShoringError } from '../../../src/engine/model/errors';
import { SECTIONS } from '../../../src/engine/members/sections';
import {
  AASHTO_D,
  CANTILEVER_D,
  CLAY_D,
  DESIGN_FORCES,
  GOALSEEK_EMBED,
  TIEBACK_D,
  TIEBACK_T,
} from '../../../src/functions/library';
import { design, rangesOf, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';

const D = 'Theoretical embedment';
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { numRuns });

const layer = fc
  .record({
    Thickness: between(1, 15),
    'Unit weight': between(100, 135),
    Phi: between(22, 40),
    Cohesion: fc.constantFrom(0, 0, 150),
    clay: fc.constantFrom(0, 0, 0, 700, 1500),
  })
  .map(({ clay, ...soil }) => (clay ? { ...soil, Phi: 0, Cohesion: clay } : soil));

const walls = fc
  .record({
    Method: fc.constantFrom(
      'Conventional',
      'Simplified',
      'Free earth',
      'Apparent pressure',
      'AASHTO',
      'PDH',
      'Chouery',
      'Alternate',
    ),
    Height: between(6, 22),
    Spacing: between(5, 9),
    'Pile width': between(1, 3),
    'Water behind': fc.oneof(fc.constant('none'), between(2, 40)),
    'Water in front': fc.constantFrom('none', 'excavation'),
    'Ignored depth': fc.constantFrom(0, 2),
    'Moment factor': fc.constantFrom(1, 1.3),
    layers: fc.array(layer, { minLength: 1, maxLength: 5 }),
    load: fc.record({
      Type: fc.constantFrom('Lateral', 'Uniform', 'Strip'),
      Value: between(50, 500),
      Below: fc.constantFrom('None', 'Tapered', 'Continued'),
    }),
  })
  .map(({ layers, load, ...inputs }) => ({
    inputs,
    layers,
    loads: [load.Type === 'Strip' ? { ...load, From: 3, To: 12 } : load],
    supports: /Free earth|Apparent/.test(inputs.Method) ? [{ Depth: inputs.Height / 4 }] : [],
  }));

/** Skips a wall that is rightly refused; too many skips fail the property. */
function standing(wall) {
  try {
    return design(wall);
  } catch (error) {
    expect(error).toBeInstanceOf(ShoringError);
    expect(error.message).toMatch(/No embedment holds|granular soil/);
    return fc.pre(false);
  }
}

const FIGURES = [D, 'Design embedment', 'Max moment', 'Max shear'];

test('the forces of any wall sum to zero, and so do their moments', () => {
  check(400, walls, (wall) => {
    const scale = standing(wall)['Max shear'];
    const rows = DESIGN_FORCES(...rangesOf(wall)).slice(1);
    expect(Math.abs(rows.reduce((sum, [, force]) => sum + force, 0)) / scale).toBeLessThan(1e-8);
    expect(
      Math.abs(rows.reduce((sum, [, force, depth]) => sum + force * depth, 0)) / scale,
    ).toBeLessThan(1e-6);
  });
});

test('splitting every layer changes nothing', () => {
  check(300, walls, between(0.1, 0.9), (wall, share) => {
    const whole = standing(wall);
    const layers = wall.layers.flatMap((soil) =>
      [share, 1 - share].map((part) => ({ ...soil, Thickness: part * soil.Thickness })),
    );
    const split = design({ ...wall, layers });
    for (const label of FIGURES) expectNear(split[label], whole[label], 1e-8);
  });
});

test('US and SI agree', () => {
  const [m, kN] = [0.3048, 0.0044482216152605];
  const factors = {
    'Unit weight': kN / m ** 3,
    Cohesion: kN / m ** 2,
    Value: kN / m ** 2,
    Phi: 1,
    'Moment factor': 1,
  };
  const metric = (row) =>
    Object.fromEntries(
      Object.entries(row).map(([label, value]) => [
        label,
        typeof value === 'number' ? value * (factors[label] ?? m) : value,
      ]),
    );
  check(200, walls, (wall) => {
    const us = standing(wall);
    const si = design({
      inputs: { ...metric(wall.inputs), Units: 'SI' },
      layers: wall.layers.map(metric),
      loads: wall.loads.map(metric),
      supports: wall.supports.map(metric),
    });
    [m, m, kN * m, kN].forEach((factor, i) =>
      expectNear(si[FIGURES[i]], us[FIGURES[i]] * factor, 1e-6),
    );
    expectNear(si['Max deflection'], 25.4 * us['Max deflection'], 1e-6);
  });
});

test('the scalar functions agree with DESIGN', () => {
  const values = fc.tuple(
    between(5, 25),
    between(100, 135),
    between(0.2, 0.5),
    between(2.5, 6),
    between(1, 2.5),
    between(1, 3),
    between(1, 300),
  );
  check(200, values, ([H, gamma, Ka, Kp, b, N, ps]) => {
    const wall = {
      inputs: { Height: H, Spacing: 8, 'Pile width': b, 'Arching capability': N },
      layers: [{ 'Unit weight': gamma, Ka, Kp }],
      loads: [{ Type: 'Lateral', Value: ps }],
    };
    const f = (N * b) / 8;
    expectNear(design(wall)[D], CANTILEVER_D(H, gamma, Ka, Kp, f, ps), 1e-9);
    expectNear(
      design(withInputs(wall, { Method: 'AASHTO' }))[D],
      AASHTO_D(H, gamma, Ka, Kp, b, N, 8, ps),
      1e-9,
    );
    expectNear(
      design(withInputs(wall, { Method: 'PDH' }))[D],
      GOALSEEK_EMBED(H, 8, Ka * gamma, Kp * gamma, N * b, ps),
      1e-9,
    );
    const tied = design({ ...wall, supports: [{ Depth: H / 4 }] });
    expectNear(tied[D], TIEBACK_D(H, H / 4, gamma, Ka, Kp, f, ps), 1e-9);
    expectNear(
      tied['Support 1 horizontal load'],
      8 * TIEBACK_T(H, H / 4, gamma, Ka, Kp, f, ps),
      1e-9,
    );
    const c = 0.48 * gamma * H;
    const inClay = {
      ...withInputs(wall, { 'Clay pressure': 'Full triangle' }),
      layers: [{ 'Unit weight': gamma, Cohesion: c }],
      loads: [{ Type: 'Lateral', Value: ps / 3 }],
    };
    expectNear(design(inClay)[D], CLAY_D(H, gamma, c, f, ps / 3), 1e-9);
    const alternate = withInputs(inClay, { 'Clay pressure': 'Alternate', 'Alternate phi': 25 });
    expectNear(design(alternate)[D], CLAY_D(H, gamma, c, f, ps / 3, 25), 1e-9);
  });
});

test('the section chosen is the lightest that passes when each is tried by name', () => {
  const shapes = SECTIONS.filter(({ name }) => /^(W|HP)\d/.test(name));
  check(12, walls, fc.constantFrom(0, 2), (given, limit) => {
    const wall = withInputs(given, {
      'Pile width': null,
      'Deflection limit': limit,
      Lagging: 'None',
    });
    const chosen = standing(wall);
    const lightest = shapes.find(({ name }) => {
      try {
        return !/Pile (bend|later|shear|inter|slend)|First cantilever|Deflection/.test(
          design(withInputs(wall, { Section: name })).Status,
        );
      } catch (error) {
        if (error instanceof NoSolutionError || /granular soil/.test(error.message)) return false;
        throw error;
      }
    });
    if (lightest) expect(chosen.Section).toBe(lightest.name);
    else expect(chosen.Status).toMatch(/no section is adequate/);
  });
});

test('with a tieback, where a wider pile can take more moment, no lighter section is passed over', () => {
  const shapes = SECTIONS.filter(({ name, bf }) => /^(W|HP)\d/.test(name) && bf >= 5);
  check(100, walls, (given) => {
    const wall = {
      ...withInputs(given, { Method: 'Free earth', 'Pile width': null }),
      supports: [{ Depth: given.inputs.Height / 3 }],
    };
    const { Section } = standing(wall);
    const index = shapes.findIndex(({ name }) => name === Section);
    for (const { name } of shapes.slice(Math.max(0, index - 8), index)) {
      expect(standing(withInputs(wall, { Section: name })).Status).toMatch(
        /Pile |First cantilever/,
      );
    }
  });
});
