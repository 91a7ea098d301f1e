/** What to say of a text that is no label: by what it means, and by its spelling only where that is close. */
import { InputError, type InputLocation } from '../../engine/model/errors';
import { TABLES } from '../../engine/model/tables';
import { quote } from '../cells';
import { FIELDS } from '../fields';
import { type AnyFields, fieldNamed, namesOf, tableOfFields } from './find-field';
import { likely, spellingKey, splitUnit, wordsOf } from './spelling';
import { matchChoice } from './value';

type Table = InputLocation['table'];

/** Tested in order against the words of a text, as `wordsOf` gives them. Without tables, in any. */
const MEANINGS: readonly (readonly [RegExp, string, Table[]?])[] = [
  [
    /gammaprime|buoyant|(submerged|effective).*(weight|gamma)/,
    'Give the total weight, as Unit weight or Saturated weight of layers; the water is taken off for you.',
  ],
  [/^(?=.*safety)(?=.*(bond|pullout|tieback))/, 'Did you mean "Bond factor"?', ['inputs']],
  [
    /safety/,
    'Say on what, in inputs: Moment factor, Embedment factor, Kp factor or Steel safety factor.',
  ],
  [
    /^(?=.*lagging)(?=.*(pressure|reduction|load))|^ph maximum/,
    "The lagging's pressure is set in inputs, by Lagging rule, Lagging share or Lagging pressure limit.",
  ],
  [
    /\b(pga|pgam|sds|acceleration)\b/,
    'Give Seismic kh in inputs: the share of it that the report names.',
  ],
  [
    /seismic|earthquake|dynamic/,
    'A seismic pressure, such as 8H, is a row of loads, of Type Lateral; an acceleration is Seismic kh in inputs.',
  ],
  [
    /traffic|vehic|truck|highway/,
    'It is a row of loads: Type Traffic for a weight on the ground, or Lateral for a pressure on the wall.',
  ],
  [/rail(road|way)|train|cooper|\be ?80/, 'It is a row of loads, of Type Railroad.'],
  [
    /wind|fence|barrier|guard ?rail|impact/,
    'It is a row of loads, of Type Force or Lateral.',
    ['inputs'],
  ],
  [
    /surcharge|live load|footing|crane|stockpile|building|equipment/,
    'It is a row of loads: Type Uniform or Strip for a weight on the ground, or Lateral for a pressure on the wall.',
    ['inputs', 'layers', 'supports'],
  ],
  [
    /\bwater\b|\bgw[tl]?\b|phreatic/,
    'Give Water table in inputs as a depth, or Water table elevation.',
  ],
  [
    /^(?=.*elevation)(?=.*(excavation|bottom|cut|subgrade|dredge))|^bottom (wall|excavation)$|^bo[ew]$/,
    'Give Height: the top of the wall less this level.',
    ['inputs'],
  ],
  [
    /^(?=.*elevation)(?=.*(ground|grade|surface))|^elevation$/,
    'Did you mean "Top of wall elevation"?',
    ['inputs'],
  ],
  [
    /pile length|total length|tip elevation/,
    'Give Embedment: the length of the pile below the excavation.',
    ['inputs'],
  ],
  [/^(pile )?diameter$/, 'Did you mean "Hole diameter" or "Pile width"?', ['inputs']],
  [/^(ground )?slope( angle)?$/, 'Did you mean "Back slope" or "Front slope"?', ['inputs']],
  [/^steel( grade| type)?$|^grade( steel)?$/, 'Give Yield stress, such as 50 ksi.', ['inputs']],
  [
    /^arching( factor)?$/,
    'Give Arching capability: the number of pile widths that resist.',
    ['inputs'],
  ],
  [
    /^(?=.*\brest\b)(?=.*(pressure|fluid|efp))/,
    'Give it as the Active fluid pressure of layers, which is used as typed.',
  ],
  [
    /^(?=.*passive)(?=.*(allowable|ultimate))|^passive$/,
    'Did you mean Passive fluid pressure or Kp, of layers?',
  ],
  [/^active$/, 'Did you mean Active fluid pressure or Ka, of layers?'],
  [
    /^(efp|efw|efd|fluid (pressure|weight)|pressure)$/,
    'Say which, in layers: Active fluid pressure or Passive fluid pressure.',
    ['inputs', 'layers'],
  ],
  [/^elevation( range| interval)?$/, 'Say which: Top elevation or Bottom elevation.', ['layers']],
  [
    /^depth( range| interval)?$|^interval$/,
    'Say which: Top or Bottom, each in a column of its own.',
    ['layers'],
  ],
  [/unconfined|pocket pen|^pp$/, 'For a clay, give half of it as Cohesion.', ['layers']],
  [/^width$/, 'Give the two edges of a Strip, as From and To.', ['loads']],
  [/^(horizontal )?spacing$/, 'Give Support spacing in inputs.', ['supports']],
];

const OWNERS: readonly (readonly [RegExp, Table])[] = [
  [/^(tieback|support|strut|raker|brace) (\d+ )?/, 'supports'],
  [/^(soil|layer|backfill) (\d+ )?/, 'layers'],
];

function placeOf(table: Table, label: string): string {
  return table === 'inputs'
    ? `It belongs in inputs, as a row "${label}".`
    : `It belongs in ${table}, as a column "${label}".`;
}

/** What a text stands for in a wall, where that is something other than a label of `table`. */
export function meaningOf(table: Table, typed: string): string | undefined {
  const text = splitUnit(typed).label.slice(0, 80);
  const words = wordsOf(text).join(' ');
  const others = (['inputs', ...TABLES] as const).filter((other) => other !== table);
  const isSpecific = (other: Table) => other === 'inputs' || other === 'layers';
  const elsewhere = (tables: readonly Table[], name: string) =>
    tables.flatMap((other) => {
      const field = fieldNamed(FIELDS[other], name);
      return field && field.kind !== 'text' ? [placeOf(other, field.label)] : [];
    })[0];
  const [owner, owned] = OWNERS.find(([start]) => start.test(words)) ?? [];
  const type = matchChoice(FIELDS.loads.type, words.replace(/ load$/, ''));
  return (
    elsewhere(others.filter(isSpecific), text) ??
    MEANINGS.find(
      ([test, , tables]) => (tables?.includes(table) ?? true) && test.test(words),
    )?.[1] ??
    (owned && owned !== table ? elsewhere([owned], words.replace(owner!, '')) : undefined) ??
    (type && table === 'inputs' ? `It is a row of loads, of Type ${type}.` : undefined) ??
    (words.includes(' ') ? elsewhere(others, text) : undefined)
  );
}

/** Words that add nothing to a label. */
const FILLER = /^(design|wall|pile|value|required|recommended|typical|assumed|proposed|average)$/;

/** The labels that a text misspells, pads or cuts short. */
function likeLabels(fields: AnyFields, text: string): string[] {
  const words = wordsOf(text);
  const padded = fieldNamed(fields, words.filter((word) => !FILLER.test(word)).join(' '));
  if (padded) return [padded.label];
  const labels = Object.values(fields).map(({ label }) => label);
  const fuller = labels.filter((label) => words.every((word) => wordsOf(label).includes(word)));
  return spellingKey(text).length > 3 && fuller.length <= 3 ? fuller : [];
}

/** A sentence, or nothing where no guess is likely. */
export function hintFor(fields: object, typed: string): string {
  const [all, table] = [fields as AnyFields, tableOfFields(fields)];
  const text = splitUnit(typed).label.slice(0, 80);
  const meaning = table && meaningOf(table, typed);
  const misspelt = likely(text, [...namesOf(fields).keys()]);
  if (meaning && (!misspelt || meaning.startsWith('It belongs'))) return meaning;
  const labels = misspelt ? [fieldNamed(fields, misspelt)!.label] : likeLabels(all, text);
  return labels.length > 0 ? `Did you mean ${labels.map(quote).join(' or ')}?` : '';
}

export class UnknownLabel extends InputError {
  /**
   * @param subject The label as a list of several names it.
   */
  constructor(
    sentence: string,
    readonly subject: string,
    readonly hint: string,
    location?: InputLocation,
  ) {
    super(`${sentence} ${hint}`.trimEnd(), location);
  }
}

const MOST_NAMED = 20;
const MOST_HINTS = 8;

/** One fault for all the unknown labels, which are named before any hint since Excel cuts a long message. */
export function firstFault(faults: readonly InputError[]): InputError | undefined {
  const unknown = faults.filter((fault) => fault instanceof UnknownLabel);
  if (unknown.length < 2) return faults[0];
  const more = unknown.length > MOST_NAMED ? ` and ${unknown.length - MOST_NAMED} more` : '';
  const named = unknown.slice(0, MOST_NAMED).map(({ subject }) => subject);
  const hints = unknown
    .filter(({ hint }) => hint)
    .slice(0, MOST_HINTS)
    .map(({ subject, hint }) => ` ${/^".*"/.exec(subject)?.[0] ?? subject}: ${hint}`);
  return new InputError(
    `${unknown.length} labels are not known: ${named.join(', ')}${more}.${hints.join('')}`,
    unknown[0]!.location,
  );
}
