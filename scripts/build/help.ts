import { createElement as h, Fragment } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { exampleOutcome } from '../../src/functions/example-outcome';
import type { FunctionMetadata, ParameterMetadata } from '../../src/functions/metadata.generated';

/** Families whose file name does not make their heading. */
const FAMILY_TITLES: Readonly<Record<string, string>> = { py: 'p-y analysis' };

export function familyTitle(family: string): string {
  return FAMILY_TITLES[family] ?? family[0]!.toUpperCase() + family.slice(1).replaceAll('-', ' ');
}

export function argumentName({ name, optional }: ParameterMetadata): string {
  return optional ? `[${name}]` : name;
}

function labelledRow(label: string, content: React.ReactNode) {
  return h('tr', { key: label }, h('th', { scope: 'row' }, label), h('td', null, content));
}

function article(entry: FunctionMetadata) {
  const { id, parameters, result } = entry;
  const argumentRows = parameters.map((each) => labelledRow(argumentName(each), each.description));
  const outcome = result.dimensionality === 'matrix' ? ' gives a result that holds ' : ' gives ';
  return h(
    'article',
    { id, key: id },
    h('h3', null, `SHORING.${id}`, h('span', null, `(${parameters.map(argumentName).join(', ')})`)),
    h('p', null, entry.description),
    h('table', null, h('tbody', null, argumentRows)),
    h('p', null, 'Example: ', h('code', null, entry.example), outcome, exampleOutcome(entry)),
  );
}

/** An index, then every function under its family, with its id as the anchor. */
export function renderReference(functions: readonly FunctionMetadata[]): string {
  const families = [...new Set(functions.map(({ family }) => family))].map((family) => ({
    title: familyTitle(family),
    members: functions.filter((entry) => entry.family === family),
  }));
  const index = families.map(({ title, members }) =>
    labelledRow(
      title,
      members.map(({ id }) => h('a', { href: `#${id}`, key: id }, id)),
    ),
  );
  const sections = families.map(({ title, members }) =>
    h('section', { key: title }, h('h2', null, title), members.map(article)),
  );
  return renderToStaticMarkup(
    h(Fragment, null, h('nav', null, h('table', null, h('tbody', null, index))), sections),
  );
}
