import { LAGGING_RULES } from '../../src/functions/library';
import { recalculate } from '../../src/hosts/grid/recalculate';
import { planEdits } from '../../src/sheets/design/plan-edits';
import { readSheetDesign } from '../../src/sheets/design/read-back';
import { DEFAULT_ROW_HEIGHT } from '../../src/sheets/model/layout';
import { TEMPLATES } from '../../src/sheets/templates';
import { pageOf, uncalculated } from '../sheets/live-sheet';
import { design as solve, withInputs } from '../support/design';

const sheets = TEMPLATES.map(({ file, layout }) => ({ file, layout: layout() }));
const walls = sheets.filter(({ layout }) => readSheetDesign(uncalculated(layout)));

/** The layout with other values in its input cells. */
function retyped(layout, edits) {
  const editOf = (cell) =>
    edits.find(({ row, column }) => row === cell.row && column === cell.column);
  return { ...layout, cells: layout.cells.map((cell) => ({ ...cell, ...editOf(cell) })) };
}

test('eleven templates are sheets of a whole wall', () => expect(walls).toHaveLength(11));

test.each(walls)(
  '$file follows changed inputs, and its forces balance',
  async ({ file, layout }) => {
    const read = readSheetDesign(uncalculated(layout));
    const { Height, Spacing } = read.design.inputs;
    const next = {
      ...withInputs(read.design, { Height: Height + 1, Spacing: Spacing - 0.5 }),
      loads: [
        ...read.design.loads,
        file === 'soils-report' ? { Type: 'Lateral', Value: 50 } : { Type: 'Uniform', Value: 300 },
      ],
    };
    const page = pageOf(await recalculate(retyped(layout, planEdits(read, next).edits)));
    const results = solve(next);
    expect(results['Max moment']).not.toBeCloseTo(solve(read.design)['Max moment']);
    expect(page.status.slice(0, 2)).toBe(results.Status.slice(0, 2));
    for (const label of [
      'Design embedment',
      'Max moment',
      'Max shear',
      'Section',
      'Lagging thickness',
    ]) {
      expect(page.under(label)).toContain(results[label]);
    }
    for (const [label, ratio] of Object.entries(results).filter(([label]) =>
      label.endsWith(' ratio'),
    )) {
      const named = page.findAll(label.replace(/ ratio$/, ''));
      expect(named.map(({ row }) => page.cells[row][5]?.value)).toContain(ratio);
    }
    if (file === 'ohio-p-y') {
      expect(page.text).toContain(results['Plan note piles']);
      expect(page.find('This method has no table of forces')).toBeDefined();
    } else {
      expect(page.line('Sum').slice(1).map(Math.abs)).toEqual([0, 0]);
      expect(page.find('OK: both sums vanish')).toBeDefined();
    }
  },
);

test.each(walls)('$file has its section and four diagrams on one page', ({ layout }) => {
  const pageAt = ({ frame }) => layout.print.pageBreaks.filter((row) => row <= frame.row).length;
  expect(layout.charts.map(pageAt)).toEqual(Array(5).fill(pageAt(layout.charts[0])));
});

describe('the lagging template', () => {
  const { layout } = sheets.find(({ file }) => file === 'lagging');
  async function calculate(changes) {
    const edits = Object.entries(changes).map(([name, value]) => {
      const { row, column } = layout.cells.find((cell) => cell.value === name);
      return { row: row + 2, column, value };
    });
    return pageOf(await recalculate(layout, edits));
  }

  test('follows changed inputs', async () => {
    const page = await calculate({ Spacing: 10, 'Lagging rule': 'Perko', 'Thickness provided': 3 });
    const [, ...rules] = LAGGING_RULES(15, 10, 120, 34, 260, 12, [['Lagging rule', 'Perko']], 'US');
    for (const [rule, pressure] of rules) {
      const { row } = page.findAll(rule).at(-1);
      expect(page.cells[row][2].value).toBe(pressure);
    }
    const required = rules.find(([rule]) => rule === 'Perko')[3];
    expect(page.under('Ratio')[0]).toBeCloseTo(required / 3, 9);
    // Bending governs, so the stress is Fb times the square of the ratio of thicknesses.
    expect(page.under('Bending stress')[0]).toBeCloseTo(1500 * (required / 3) ** 2, 6);
    expect(page.status).toMatch(/^NG: too thin by the rule Perko/);
  });

  test('points to the error when it fails', async () => {
    const page = await calculate({ Phi: 95 });
    expect(page.status).toMatch(/^NG: not calculated\. Select cell D\d+ /);
    expect(page.under('Ratio')).toEqual(['–']);
  });
});

test.each(sheets)(
  '$file has no page too long for Letter, and none half empty but the last',
  ({ layout }) => {
    const { area, pageBreaks } = layout.print;
    const heights = [0, ...pageBreaks].map((top, index) => {
      const rows = Array.from(
        { length: (pageBreaks[index] ?? area.rows) - top },
        (_, i) => top + i,
      );
      return rows.reduce((sum, row) => sum + (layout.rowHeights[row] ?? DEFAULT_ROW_HEIGHT), 0);
    });
    // 11 in less margins of 1.2 in, at 96 pixels an inch.
    expect(Math.max(...heights)).toBeLessThan(940);
    expect(Math.min(...heights.slice(0, -1))).toBeGreaterThan(600);
  },
);
