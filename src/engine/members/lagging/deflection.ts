/** The deflection of timber and plate lagging, which is checked only against a limit that is given. */
import type { Check, Report } from '../../model/report';
import { checkStep, flexibilityOf, reportStep, STATICS, type Strip } from './strip';

/** Span over deflection below which unchecked lagging draws a warning. No source sets a limit. */
const SAGGING = 60;
const EQUATION = '5·p·l⁴/(32·E·t³)';

export function thicknessForDeflection(strip: Strip, modulus: number, limit?: number): number {
  return limit === undefined ? 0 : Math.cbrt(flexibilityOf(strip, modulus) / limit);
}

export function deflectionOf(strip: Strip, modulus: number, thickness: number, limit?: number) {
  const demand = flexibilityOf(strip, modulus) / thickness ** 3;
  const source = 'Lagging deflection limit, as given';
  const checks: Check[] =
    limit === undefined
      ? []
      : [{ name: 'Lagging deflection', demand, capacity: limit, dimension: 'size', source }];
  const terms = () =>
    ({
      p: [strip.endPressure, 'pressure'],
      l: [strip.span, 'length'],
      E: [modulus, 'stress'],
      t: [thickness, 'size'],
    }) as const;
  const detail = (report: Report) => {
    reportStep(report, 'Lagging midspan deflection', demand, 'size', () => ({
      symbol: 'δ',
      equation: EQUATION,
      terms: terms(),
      source: STATICS,
    }));
    report.explain(() => checks.map((check) => checkStep(check, 'δ', EQUATION, terms())));
    if (limit === undefined && demand > (12 * strip.span) / SAGGING) {
      report.warn(
        `The lagging deflects ${report.show(demand, 'size')}, more than its span over ${SAGGING}. Thicken it or give a Lagging deflection limit.`,
      );
    }
  };
  return { checks, detail };
}
