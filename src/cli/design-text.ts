/** A design's result as text for a person to read. */
import { formatNumber } from '../engine/model/units';
import type { DesignCheck, DesignResult, DesignStep, Quantity } from '../functions/plain-design';
import type { CellValue } from '../tables/cells';
import type { TitleBlock } from '../tables/design';
import { TITLE_LABELS } from '../tables/files/design-file';
import type { Departure } from '../tables/design/standards';

export interface Printout extends DesignResult {
  /** The version that made it. */
  shoring: string;
  title: TitleBlock;
  standard?: { firm: string; revision?: string; applied: Departure[]; departures: Departure[] };
}

const shown = ({ value, unit }: Quantity) =>
  typeof value === 'number' ? `${formatNumber(value)} ${unit}`.trimEnd() : value;

/** Rows in aligned columns. Those listed in `right` are aligned to the right. */
function columns(rows: readonly string[][], right: readonly number[] = []): string[] {
  const widths = rows[0]?.map((_, k) => Math.max(...rows.map((row) => row[k]!.length))) ?? [];
  const padded = (cell: string, k: number) =>
    right.includes(k) ? cell.padStart(widths[k]!) : cell.padEnd(widths[k]!);
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', heading, ...lines.map((line) => `  ${line}`)];
}

function checkLines(checks: readonly DesignCheck[]): string[] {
  if (checks.length === 0) return [];
  const rows = checks.map(({ name, demand, capacity, unit, ratio, ok, source }) => [
    name,
    formatNumber(demand),
    formatNumber(capacity),
    unit,
    ratio.toFixed(2),
    ok ? 'OK' : 'NG',
    source,
  ]);
  return columns(
    [['Check', 'Demand', 'Capacity', 'Unit', 'Ratio', '', 'Source'], ...rows],
    [1, 2, 4],
  );
}

function stepLines(step: DesignStep): string[] {
  const { name, symbol, equation, terms, source } = step;
  const details = [equation, terms && `with ${terms}`, source].filter(Boolean);
  return [
    `${name}: ${symbol && `${symbol} = `}${shown(step)}`,
    ...details.map((line) => `    ${line}`),
  ];
}

function departureLines(found: readonly Departure[]): string[] {
  if (found.length === 0) return [];
  const rows = found.map(({ label, value, standard, unit }) => {
    const cell = (given: CellValue) =>
      typeof given === 'number' ? shown({ value: given, unit }) : String(given ?? 'not given');
    return [label, cell(value), cell(standard)];
  });
  return columns([['Input', 'In the file', 'Standard'], ...rows]);
}

export function printoutLines(printout: Printout): string[] {
  const { title, status, warnings, results, checks, steps = [], standard } = printout;
  const head = Object.entries(TITLE_LABELS).flatMap(([key, [label]]) => {
    const text = title[key as keyof TitleBlock];
    return text ? [[label!, text]] : [];
  });
  if (standard) {
    const revision = standard.revision ? `, revision ${standard.revision}` : '';
    head.push([
      'Standard',
      `${standard.firm}${revision}; departures: ${standard.departures.length}`,
    ]);
  }
  return [
    `SHORING ${printout.shoring}: soldier pile and lagging wall, ${printout.units} units`,
    '',
    ...columns([...head, ['Status', status]]),
    ...section(
      'Warnings',
      warnings.map((warning, i) => `${i + 1}. ${warning}`),
    ),
    ...section('Not checked', printout.notChecked),
    ...section('Taken from the standard', departureLines(standard?.applied ?? [])),
    ...section(
      "Departures: the standard's value is not used",
      departureLines(standard?.departures ?? []),
    ),
    ...section(
      'Results',
      columns(Object.entries(results).map(([label, result]) => [label, shown(result)])),
    ),
    ...section('Checks', checkLines(checks)),
    ...section('Calculation', steps.flatMap(stepLines)),
  ];
}
