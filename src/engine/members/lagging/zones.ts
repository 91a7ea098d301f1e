/** Thinner lagging for the upper part of a tall wall. */
import type { PressureRule } from '../../model/inputs/lagging';
import { Report } from '../../model/report';
import { METRES_PER_FOOT } from '../../model/units';
import type { Bay } from './bay';
import { sizeLagging } from './size';
import { describeThickness, reportStep, type Sized } from './strip';
import { pressureStep, type Trial, tryDesign } from './trial';

/** Inches of lagging, from the zone above down to `bottom`, in feet. */
export interface LaggingZone {
  bottom: number;
  thickness: number;
  description: string;
}

/** Feet: zones end at a whole foot, or at half a metre. */
const STEPS = { US: 1, SI: 0.5 / METRES_PER_FOOT };

/**
 * Each zone is sized for the greatest pressure from the top of the wall to its own bottom, so the
 * lagging never thins with depth. The last is the one that the checks are made for.
 */
export function designZones(rule: PressureRule, bay: Bay, report: Report): LaggingZone[] {
  const { wall, retained } = bay;
  const step = STEPS[report.units];
  const zones: (LaggingZone & { trial: Trial; sized: Sized })[] = [];
  const count = Math.ceil(retained.height / step - 1e-9);
  for (let i = 1; i <= count; i++) {
    const bottom = i === count ? retained.height : i * step;
    const trial = tryDesign(rule, bay, bottom) as Trial;
    const sized = sizeLagging(trial.strip, wall);
    // Panels of one thickness differ in their bars, so each zone has those of its bottom.
    if (zones.at(-1)?.thickness === sized.thickness) zones.pop();
    zones.push({
      bottom,
      thickness: sized.thickness,
      description: describeThickness(sized, report),
      trial,
      sized,
    });
  }
  report.result(
    'Lagging zones',
    zones
      .map(({ description, bottom }) => `${description} to ${report.show(bottom, 'length')}`)
      .join('; '),
  );
  zones.forEach(({ bottom, thickness, trial, sized }, i) => {
    const name = `Lagging zone ${i + 1}`;
    report.result(`${name} bottom`, bottom, 'length');
    reportStep(report, `${name} pressure`, trial.strip.pressure, 'pressure', () =>
      pressureStep(trial, bay),
    );
    reportStep(report, `${name} thickness`, thickness, 'size', () => {
      const { equation, terms, source } = sized.basis();
      return {
        symbol: 't',
        equation: `the thinnest standard size over treq = ${equation}`,
        terms: { ...terms, treq: [sized.required, 'size'] },
        source,
      };
    });
  });
  return zones.map(({ bottom, thickness, description }) => ({ bottom, thickness, description }));
}
