import { solveStages } from '../../../src/engine/methods/springs/solve';
import { WallMesh } from '../../../src/engine/methods/springs/mesh';
import { buildingResponse, tensileStrain } from '../../../src/engine/checks/damage';
import { design, withInputs } from '../../support/design';
import { expectNear } from '../../support/expect';
import { designOf } from '../../support/spring-walls';

const CANTILEVER = {
  inputs: { Method: 'Springs', Height: 12, Spacing: 8, 'Hole diameter': 30, Backfill: 'Concrete' },
  layers: [{ 'Unit weight': 120, Phi: 34 }],
  loads: [{ Type: 'Uniform', Value: 260, Permanent: 'Yes' }],
};
const TIED = {
  ...withInputs(CANTILEVER, { Height: 28 }),
  supports: [7, 18].map((Depth) => ({ Depth, Angle: 20 })),
};

describe('closed forms', () => {
  test("Hetényi's long beam under an end load: y = 2·P·λ/k", () => {
    const [EI, k, P] = [2e8, 1e5, 1e4];
    const mesh = new WallMesh(100, 0, [], []);
    const spread = (start) => {
      const forces = mesh.empty();
      mesh.add(forces, { top: 0, bottom: 100, start, slope: 0 }, 1);
      return forces;
    };
    const face = { rest: spread(1e4), active: spread(0), passive: spread(1e6) };
    const load = mesh.empty().fill(P, 0, 1);
    const ground = { excavation: 0, behind: face, front: face, load, area: spread(1) };
    const moduli = mesh.depths.map(() => k / 2);
    const [state] = solveStages(mesh.depths, EI, moduli, [{ ground, inPlace: [] }], []);
    expectNear(state.deflection[0], (2 * P * (k / (4 * EI)) ** 0.25) / k);
  });

  test('a cantilever has the active moment at its cut, with a force above its top', () => {
    const loads = [{ Type: 'Force', Value: 200, From: -3 }];
    const ka = Math.tan((28 * Math.PI) / 180) ** 2;
    const expected = 8 * ((ka * 120 * 12 ** 3) / 6 + 200 * 15);
    expectNear(design({ ...CANTILEVER, loads })['Moment at excavation'], expected);
  });

  test('a pile held at its head collapses at the depth of free earth support', () => {
    const wall = {
      ...withInputs(CANTILEVER, { Height: 18 }),
      supports: [{ Depth: 'top', Type: 'Strut' }],
    };
    const depth = design(withInputs(wall, { Method: 'Free earth' }))['Theoretical embedment'];
    const at = (share) => designOf(withInputs(wall, { Embedment: share * depth }));
    expect(at(1.003).report.status()).toMatch(/^NG.*Collapse/);
    expect(() => at(0.997)).toThrow(/collapses in stage 3 \(dig to 18 ft\)/);
  });
});

describe('choosing the pile', () => {
  test('a cantilever is as long as Method Conventional makes it', () => {
    const usual = design(withInputs(CANTILEVER, { Method: 'Conventional' }));
    expectNear(design(CANTILEVER)['Design embedment'], usual['Design embedment'], 1e-9);
  });

  test('it meets a deflection limit, and the same pile typed gives the same answer', () => {
    const limit = 0.7 * design(TIED)['Max deflection'];
    const found = design(withInputs(TIED, { 'Deflection limit': limit }));
    expect(found.Status).toBe('OK');
    expect(found['Max deflection']).toBeLessThanOrEqual(limit);
    const typed = { Section: found.Section, Embedment: found['Design embedment'] };
    expectNear(design(withInputs(TIED, typed))['Max deflection'], found['Max deflection'], 1e-9);
    expect(found['Max deflection at half modulus']).toBeGreaterThan(found['Max deflection']);
  });

  test('cohesion alone does not pass a light pile', () => {
    const wall = { ...CANTILEVER, layers: [{ 'Unit weight': 120, Phi: 28, Cohesion: 300 }] };
    expect(design(withInputs(wall, { Section: 'W16X26' })).Status).toMatch(/^NG.*Pile/);
  });
});

describe('the stages range', () => {
  const staged = (stages) => designOf({ ...TIED, stages });
  const rows = [{ Excavation: 9, Install: 1 }, { Excavation: 20, Install: 2 }, { Excavation: 28 }];

  test('rows that dig and install are the generated stages', () => {
    expectNear(staged(rows).pile.maxMoment, designOf(TIED).pile.maxMoment, 1e-9);
  });

  test("a stage's surcharge reaches the lagging", () => {
    const pressure = ({ report }) =>
      report.results.find(({ label }) => label === 'Lagging pressure').value;
    expect(pressure(staged([...rows, { Surcharge: 900 }]))).toBeGreaterThan(pressure(staged(rows)));
  });

  test.each([
    [rows.slice(0, 2), /Excavation of stage 2 must reach the Height/],
    [[rows[0], rows[2]], /No stage installs support 2/],
    [[{ Excavation: 9, Install: '1-2' }], /support 2, at 18 ft, which the cut has not reached/],
    [[{ Excavation: 9, Install: 3 }], /Install of stage 1 is "3"/],
    [[{ Excavation: 9, Remove: 1 }], /Remove of stage 1 names support 1, which is not in/],
    [[...rows, { Excavation: 20 }], /backfilling is not modelled/],
  ])('refuses %j', (stages, message) => expect(() => staged(stages)).toThrow(message));
});

describe('beside another method', () => {
  const beside = withInputs(CANTILEVER, { Method: 'Conventional', Movement: 'Springs' });

  test("the forces are the method's and the movement is that of Method Springs", () => {
    const found = design(beside);
    expect(found['Max moment']).toBe(
      design(withInputs(CANTILEVER, { Method: 'Conventional' }))['Max moment'],
    );
    const same = design(withInputs(CANTILEVER, { Section: found.Section }));
    expectNear(found['Max deflection'], same['Max deflection'], 1e-9);
  });

  test('a stiffer section is chosen for the limit', () => {
    const limit = 0.8 * design(beside)['Max deflection'];
    const found = design(withInputs(beside, { 'Deflection limit': limit }));
    expect(found.Status).toBe('OK');
    expect(found['Max deflection']).toBeLessThanOrEqual(limit);
  });

  test('the stage that opens has the design moment', () => {
    const { views, pile } = designOf(
      withInputs(TIED, { Method: 'Apparent pressure', 'Load method': 'Hinge' }),
    );
    const points = views()
      .find(({ governs }) => governs)
      .profile(161);
    expectNear(Math.max(...points.map(({ moment }) => Math.abs(moment))), pile.maxMoment);
  });
});

describe('the building, by hand', () => {
  test('bending strain in hogging, with L = H: (Δ/L)/(1/12 + 1.3); the diagonal governs', () => {
    expectNear(tensileStrain(true, 0.001, 1, 0), 0.001 / (1 + 1 / 15.6));
    expectNear(tensileStrain(true, 0.001, 1, 0.002), 0.001 / (1 / 12 + 1.3) + 0.002);
  });

  test('across the bottom of a concave trough', () => {
    // It settles 0.5, 1 and 0.7 of the peak at 0, H/2 and H, so Δ is 0.4 of it.
    const trough = {
      shape: 'Concave',
      height: 10,
      settlement: 0.03,
      lateral: 0.04,
      lateralReach: 20,
    };
    const { differential, worst } = buildingResponse(trough, { near: 0, far: 10, height: 10 });
    expectNear(differential, 0.015);
    expectNear(worst.strain, 0.0012 / (1 / 6 + 0.65) + 0.002);
  });
});
