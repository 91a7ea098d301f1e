import { designOf, solvedSteps, springWall } from '../../support/spring-walls';
import { expectNear } from '../../support/expect';
import { fromEngine } from '../../../src/engine/model/units';
import { REFERENCE_WALLS } from './reference-walls';

/** Within 0.5%, or within `slack` of a value that is near zero. */
function expectClose(name, actual, expected, slack = 0) {
  if (!(Math.abs(actual - expected) <= Math.max(slack, 0.005 * Math.abs(expected))))
    throw new Error(`${name}: expected ${expected}, but got ${actual}.`);
}

const STANDING = REFERENCE_WALLS.filter(({ expected }) => expected.at(-1).length > 1);
const FALLING = REFERENCE_WALLS.find((wall) => !STANDING.includes(wall));

describe.each(STANDING)('$name', (wall) => {
  test('agrees at every stage', () => {
    solvedSteps(wall).forEach((step, i) => {
      const [collapse, deflection, top, moment, shear, mobilised, ...loads] = wall.expected[i];
      const at = `stage ${i + 1}`;
      expectClose(`${at} collapse`, step.collapseFactor, collapse);
      expectClose(`${at} deflection`, step.deflection, deflection, 0.05);
      expectClose(`${at} top`, step.top, top, 0.05);
      expectClose(`${at} moment`, step.moment, moment);
      expectClose(`${at} shear`, step.shear, shear);
      expectClose(`${at} mobilised`, step.mobilised, mobilised);
      loads.forEach((load, k) =>
        expectClose(`${at} support ${k + 1}`, step.supportLoads[k], load, 0.05),
      );
    });
  });

  test('reports the greatest of the stages', () => {
    const { report } = designOf(springWall(wall));
    const result = (label) => {
      const { value, dimension } = report.results.find((each) => each.label === label);
      return fromEngine(value, dimension, 'SI');
    };
    const most = (column) => Math.max(...wall.expected.map((row) => Math.abs(row[column])));
    expectNear(result('Max deflection'), most(1), 0.005);
    expectNear(result('Max moment'), most(3), 0.005);
    wall.supports?.forEach(([, , angle], k) => {
      const axial = most(6 + k) / Math.cos((angle * Math.PI) / 180);
      expectClose(`support ${k + 1}`, result(`Support ${k + 1} axial load`), axial, 0.05);
    });
  });
});

test('a toe that kicks out is found before solving, and its stage is named', () => {
  solvedSteps(FALLING).forEach(({ collapseFactor }, i) =>
    expectNear(collapseFactor, FALLING.expected[i][0], 0.005),
  );
  expect(() => designOf(springWall(FALLING))).toThrow(
    /collapses in stage 5 \(dig to 6.5 m\).* 0\.89 /,
  );
});
