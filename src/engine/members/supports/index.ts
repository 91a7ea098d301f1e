/** Tiebacks, struts, rakers and wales, from the horizontal load that each level takes from a pile. */
import { PartReport } from '../../model/part-report';
import type { Report } from '../../model/report';
import { gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';
import type { Retained } from '../../soil/retained';
import { designBrace } from './design-brace';
import { designWale } from './design-steel';
import { designTieback } from './design-tieback';
import type { SupportMembers, SupportResult } from './result';
import { axialLoad, verticalLoad } from './tieback';
import { twoPileOffset } from './two-pile-wale';

/**
 * Sizes and checks each support. `horizontalLoads` are per pile, in the order of `wall.supports`;
 * what is reported is per support, except the uplift.
 */
export function designSupports(
  wall: Wall,
  retained: Retained,
  horizontalLoads: readonly number[],
  report: Report,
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
    part.value('axial load', load, 'force', gec4('Eq. 19 and 20'), () => ({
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
    }));
    const vertical = verticalLoad(horizontal, support.angle);
    part.value('vertical load', vertical, 'force', gec4('Eq. 21'), () => ({
      symbol: 'Fv',
      equation: 'F·sin μ',
      terms: { F: [load, 'force'], μ },
    }));
    let members: SupportMembers;
    if (support.type === 'Tieback') {
      members = designTieback(wall, retained, support, load, part);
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
    const waleSection = designWale(wall, support, axialLoad(perPile, support.angle), part);
    return { horizontalLoad: perPile, axialLoad: load, ...members, waleSection };
  });
}
