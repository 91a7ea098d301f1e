import { exampleOutcome } from '../../src/functions/example-outcome';
import { type FunctionMetadata, FUNCTIONS } from '../../src/functions/metadata.generated';
import { argumentName, familyTitle } from '../build/help';
import type { Output } from '../vocabulary';
import { code, grouped, page, table } from './markdown';

const CORE = [
  'DESIGN',
  'GOALSEEK_EMBED',
  'CANTILEVER_D',
  'TIEBACK_D',
  'TIEBACK_T',
  'CLAY_D',
  'AASHTO_D',
  'ARCHING',
  'LAGGING_PMAX',
  'SECTION',
  'PY_PILE',
];

const link = ({ id }: FunctionMetadata) => `[${id}](#${id.toLowerCase()})`;

/** The headers that the function's example returns, or the labels of its rows. */
function spillNote(id: string, outputs: readonly Output[]): string[] {
  if (id === 'DESIGN') return ['Rows: see [Results](inputs.md#results).'];
  if (id.startsWith('SWEEP')) return [];
  const own = outputs.filter((output) => output.id === id);
  const headers = own.filter(({ column }, i) => column === i + 1);
  const labels = (headers.length > 0 ? headers : own).map(({ label }) => label).join(', ');
  return labels ? [`${headers.length > 0 ? 'Columns' : 'Rows'}: ${labels}.`] : [];
}

function entryOf(entry: FunctionMetadata, before: FunctionMetadata[], outputs: readonly Output[]) {
  const { id, parameters, description, example } = entry;
  const listOf = (other: FunctionMetadata) =>
    other.parameters.map((each) => `- ${code(argumentName(each))}: ${each.description}`).join('\n');
  const same = before.find((other) => listOf(other) === listOf(entry));
  return [
    `### ${id}`,
    `${code(`${id}(${parameters.map(argumentName).join(', ')})`)} ${description}`,
    same ? `The arguments are those of ${link(same)}.` : listOf(entry),
    ...spillNote(id, outputs),
    `${code(example)} gives ${exampleOutcome(entry)}.`,
  ];
}

export function functionsPage(outputs: readonly Output[]): string {
  const core = CORE.map((id) => FUNCTIONS.find((entry) => entry.id === id)!);
  const others = FUNCTIONS.filter((entry) => !core.includes(entry));
  const families = grouped([...core, ...others], (entry) =>
    core.includes(entry) ? 'Core' : familyTitle(entry.family.replace(/-.*/, '')),
  );
  const ordered = families.flatMap(([, members]) => members);
  return page(
    'Function reference',
    'Each name follows `SHORING.` in a formula. Arguments in brackets may be left out, and a blank means the same as 0. A function with no `units` argument takes any consistent units; angles are in degrees, and one between 0 and 1 is refused as likely radians. A number may be text with its unit, such as `"14 in"`. Without a `units` argument, give a unit to every length, load, pressure and weight or to none, as in `ARCHING(38, "14 in", "8 ft")`; the result is then in ft and lb, or in m and kN for metric units. Recent versions of Excel offer the choices of an argument as you type, and list only the core functions until you ask for all on the Tools tab; the others work if typed in full. The labels of ranges are in [Inputs and results](inputs.md). The tests run every example.',
    table(
      ['Family', 'Functions'],
      families.map(([title, members]) => [title, members.map(link).join(', ')]),
    ),
    ...families.flatMap(([title, members]) => [
      // A heading of its own words would take the anchor of a function such as DESIGN.
      `## ${title} functions`,
      ...members.flatMap((entry) =>
        entryOf(entry, ordered.slice(0, ordered.indexOf(entry)), outputs),
      ),
    ]),
  );
}
