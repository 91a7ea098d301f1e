/** Tiebacks, struts, rakers and wales, from the horizontal load that each level takes from a pile. */
import { PartReport } from '../../model/part-report';
import type { Report } from '../../model/report';
import { gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';
import type { Retained } from '../../soil/retained';
import type { Section } from '../sections/section';
import { designConnection } from './connection';
import { designBrace } from './design-brace';
import { tiebackLoads } from './design-tendon';
import { designTieback } from './design-tieback';
import { designWale } from './design-wale';
import type { SupportMembers, SupportResult } from './result';
import { axialLoad, verticalLoad } from './tieback';
import { twoPileOffset } from './two-pile-wale';

/**
 * Sizes and checks each support. `horizontalLoads` are per pile, in the order of `wall.supports`;
 * what is reported is per support, except the uplift.
 *
 * @param expectedLoads What each is expected to carry, where that is less than it is sized for.
 */
export function designSupports(
  wall: Wall,
  retained: Retained,
  horizontalLoads: readonly number[],
  report: Report,
  pile: Section,
  expectedLoads = horizontalLoads,
): SupportResult[] {
  const supportSpacing = wall.supportSpacing ?? wall.spacing;
  return wall.supports.map((support, i) => {
    const part = new PartReport(report, `Support ${i + 1}`);
    const perPile = horizontalLoads[i]!;
    if (perPile < 0) {
      report.fail(`${part.name} is loaded the wrong way, by ${report.show(-perPile, 'force')}`);
      return { horizontalLoad: perPile, axialLoad: 0 };
    }
    const offset = twoPileOffset(wall, support);
    const horizontal = perPile * (offset ? wall.spacing / offset : supportSpacing / wall.spacing);
    const load = axialLoad(horizontal, support.angle);
    const μ = [support.angle, 'angle'] as const;
    const T = [perPile, 'force'] as const;
    const expected = expectedLoads[i]!;
    if (expected < perPile) {
      part.value('axial load', (load * expected) / perPile, 'force', gec4('Eq. 19 and 20'), () => ({
        symbol: 'Fe',
        equation: 'as the design axial load, for the load T that is expected',
        terms: { T: [expected, 'force'] },
      }));
    }
    part.value(
      expected < perPile ? 'design axial load' : 'axial load',
      load,
      'force',
      gec4('Eq. 19 and 20'),
      () => ({
        symbol: 'F',
        equation: offset
          ? 'T·(S/e) / cos μ, so that the farther of two piles gets T'
          : 'T·(Sh/S) / cos μ',
        terms: {
          T,
          [offset ? 'e' : 'Sh']: [offset ?? supportSpacing, 'length'],
          S: [wall.spacing, 'length'],
          μ,
        },
      }),
    );
    const vertical = verticalLoad(horizontal, support.angle);
    part.value('vertical load', vertical, 'force', gec4('Eq. 21'), () => ({
      symbol: 'Fv',
      equation: 'F·sin μ',
      terms: { F: [load, 'force'], μ },
    }));
    let members: SupportMembers;
    if (support.type === 'Tieback') {
      members = designTieback(wall, retained, i, load, part);
    } else {
      if (support.angle > 0) {
        part.value('uplift', verticalLoad(perPile, support.angle), 'force', gec4('Eq. 21'), () => ({
          symbol: 'U',
          equation: 'T·tan μ, on one pile',
          terms: { T, μ },
        }));
      }
      members = designBrace(wall, retained, i, load, part);
    }
    const wale = designWale(wall, support, axialLoad(perPile, support.angle), part);
    const built = { horizontalLoad: perPile, axialLoad: load, ...members, waleSection: wale.name };
    if (support.type !== 'Tieback' || wall.connection === undefined) return built;
    if (!members.tendon) {
      report.fail(`no bar is strong enough for ${part.name}`);
      return built;
    }
    const { depth, angle } = support;
    const greatest = Math.max(...Object.values(tiebackLoads(wall, support, load)));
    const head = { pile, tendon: members.tendon, load: greatest, angle, depth };
    return { ...built, ...designConnection(wall, support, head, wale.channel, part) };
  });
}
