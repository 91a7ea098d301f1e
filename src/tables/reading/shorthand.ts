import type { Dimension } from '../../engine/model/units';
import type { NumberField } from '../fields/field';
import { spellingKey } from './spelling';

/** Trade shorthand that one input has: Cooper "E80", "Grade 50" steel, "3x12" lagging, "El. 95". */
export function inPlainTerms({ label }: NumberField, text: string, dimension: Dimension): string {
  if (label === 'Value' && dimension === 'none')
    return text.replace(/^\s*(cooper\s*)?E[\s-]*/i, '');
  if (/elevation$/i.test(label)) return text.replace(/^\s*el(ev(ation)?)?\.?\s*/i, '');
  if (label === 'SPT N') {
    // Of refusal, as 50/3", and of a range, the first count is taken. Weight of hammer or rods is none.
    if (/^\s*(WO[HR]|[-–—]+|n\/?a)\s*$/i.test(text)) return '0';
    if (/^\s*ref(usal|\.)?\s*$/i.test(text)) return '50';
    return (
      /^\s*>? ?(\d+) ?(?:\+|(?:[-–/]|to) ?[\d.]+ ?(?:"|''|in|mm)?)?\s*$/.exec(text)?.[1] ?? text
    );
  }
  if (label === 'Yield stress') {
    const grade = /^\s*(?:ASTM )?(?:A ?(?:572|709),? )?gr(?:ade|\.)? ?(\d\d)\s*$/i.exec(text)?.[1];
    const ksi = grade ?? { a36: 36, a992: 50 }[spellingKey(text).replace('astm', '')];
    return ksi ? `${ksi} ksi` : text;
  }
  const plank =
    label === 'Lagging thickness' && /^\s*([\d.]+)"? ?[x×] ?([\d.]+) ?("|in|mm)?\s*$/i.exec(text);
  if (!plank) return text;
  // No plank is over 24 in or under 25 mm wide.
  const sides = [Number(plank[1]), Number(plank[2])];
  return `${Math.min(...sides)} ${plank[3] ?? (Math.max(...sides) > 24 ? 'mm' : 'in')}`;
}
