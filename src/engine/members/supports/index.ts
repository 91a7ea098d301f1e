/** Tiebacks, struts, rakers and wales, from the horizontal load that each level takes from a pile. */
import type { Retained } from '../../model/analysis';
import type { Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import { designBrace } from './design-brace';
import { designWale } from './design-steel';
import { designTieback } from './design-tieback';
import { PartReport } from './part-report';
import { gec4 } from './sources';
import { axialLoad, verticalLoad } from './tieback';

export type { SupportInputs, SupportMember } from './inputs';

/**
 * Sizes and checks each support. `horizontalLoads` are per pile, in the order of `wall.supports`;
 * what is reported is per support, except the uplift.
 */
export function designSupports(
  wall: Wall,
  retained: Retained,
  horizontalLoads: readonly number[],
  report: Report,
): void {
  const supportSpacing = wall.supportSpacing ?? wall.spacing;
  wall.supports.forEach((support, i) => {
    const part = new PartReport(report, `Support ${i + 1}`);
    const perPile = horizontalLoads[i]!;
    if (perPile < 0) {
      report.fail(`${part.name} is loaded the wrong way, by ${report.show(-perPile, 'force')}`);
      return;
    }
    const horizontal = (perPile * supportSpacing) / wall.spacing;
    const load = axialLoad(horizontal, support.angle);
    const μ = [support.angle, 'angle'] as const;
    const T = [perPile, 'force'] as const;
    part.value('axial load', load, 'force', gec4('Eq. 19 and 20'), () => ({
      symbol: 'F',
      equation: 'T·(Sh/S) / cos μ',
      terms: { T, Sh: [supportSpacing, 'length'], S: [wall.spacing, 'length'], μ },
    }));
    const vertical = verticalLoad(horizontal, support.angle);
    part.value('vertical load', vertical, 'force', gec4('Eq. 21'), () => ({
      symbol: 'Fv',
      equation: 'F·sin μ',
      terms: { F: [load, 'force'], μ },
    }));
    if (support.type === 'Tieback') {
      designTieback(wall, retained, support, load, part);
    } else {
      if (support.angle > 0) {
        part.value('uplift', verticalLoad(perPile, support.angle), 'force', gec4('Eq. 21'), () => ({
          symbol: 'U',
          equation: 'T·tan μ, on one pile',
          terms: { T, μ },
        }));
      }
      designBrace(wall, retained, i, load, part);
    }
    designWale(wall, axialLoad(perPile, support.angle), part);
  });
}
