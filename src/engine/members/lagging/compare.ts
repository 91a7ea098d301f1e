import { LAGGING_RULES, type LaggingRule, type PressureRule } from '../../model/inputs/lagging';
import { type Bay, bayOf, type LaggingLoad } from './bay';
import { needsLagging } from './design';
import { FHWA_SOURCE } from './fhwa';
import { BEYOND_TABLE, isBeyondTable, ruleNotes, tableNotes } from './notes';
import { RULE_MODELS } from './rules';
import { sizeLagging } from './size';
import { tableSpan, type Trial, tryDesign, tryRule, tryTable } from './trial';
import { chosenRule, hasReportedPressure, type LaggedWall } from './wall';

/** One rule's answer, in psf, ft and inches. Text in place of a number says why there is none. */
export interface LaggingComparison {
  rule: LaggingRule | 'Soils report';
  pressure: number | string;
  span: number | string;
  requiredThickness: number | string;
  used: boolean;
  /** Where the wall is outside the rule's range; empty otherwise. */
  note: string;
  source: string;
}

function compare(rule: LaggingRule, bay: Bay): LaggingComparison {
  const source = rule === 'FHWA table' ? FHWA_SOURCE : RULE_MODELS[rule].source;
  const row = { rule, used: false, source };
  const trial = rule === 'FHWA table' ? tryTable(bay) : tryRule(rule, bay);
  if (typeof trial === 'string') {
    return { ...row, pressure: trial, span: '', requiredThickness: '', note: '' };
  }
  if (typeof trial === 'number') {
    const note = [...(isBeyondTable(bay) ? [BEYOND_TABLE] : []), ...tableNotes(bay)].join(' ');
    return { ...row, pressure: 'by table', span: tableSpan(bay), requiredThickness: trial, note };
  }
  const { pressure, span } = trial.strip;
  const requiredThickness = sizeLagging(trial.strip, bay.wall).required;
  const note = ruleNotes(trial.rule, span, bay).join(' ');
  return { ...row, pressure, span, requiredThickness, note };
}

/** Every rule side by side; none for a wall with no lagging. */
export function compareLagging(
  wall: LaggedWall,
  retained: LaggingLoad,
  flangeWidth: number | undefined,
): LaggingComparison[] {
  if (!needsLagging(wall, flangeWidth)) return [];
  const bay = bayOf(wall, retained, flangeWidth);
  const rows = LAGGING_RULES.map((rule) => compare(rule, bay));
  const usable = (rule: LaggingRule) => rows.find((row) => row.rule === rule && row.span !== '');
  const chosen = usable(chosenRule(wall)) ?? usable('Full pressure')!;
  const used = chosen.rule === 'FHWA table' && isBeyondTable(bay) ? usable('Caltrans')! : chosen;
  if (!hasReportedPressure(wall)) return rows.map((row) => ({ ...row, used: row === used }));
  const { strip } = tryDesign(used.rule as PressureRule, bay) as Trial;
  const { pressure, span } = strip;
  const requiredThickness = sizeLagging(strip, wall).required;
  const source = `Soils report, on the span of rule ${used.rule}`;
  return [
    ...rows,
    { rule: 'Soils report', pressure, span, requiredThickness, used: true, note: '', source },
  ];
}
