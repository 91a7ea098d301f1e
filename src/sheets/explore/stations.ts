/** The table of stations on a wall line's sheet. */
import { heightOf, type Station } from '../../engine/explore/line/profile';
import { fromEngine, type UnitSystem } from '../../engine/model/units';
import { plainStation, STATION_FIELDS, stationText } from '../../tables/explore/stations';
import type { SheetBuilder } from '../parts/builder';
import { CLOSING_ROW_HEIGHT } from '../design/inputs';
import { unitCaption } from '../parts/formulas';
import { STYLES } from '../parts/styles';
import { addSection } from '../parts/title-block';

const BLANK_ROWS = 6;

/** Names it `{stations}`. It is last on the sheet, since a page's heading may not fall inside it. */
export function addStations(sheet: SheetBuilder, stations: readonly Station[], units: UnitSystem) {
  const typed = (feet: number) => Number(fromEngine(feet, 'length', units).toPrecision(12));
  const hasElevations = stations.some(({ top }) => top !== 0);
  const rows = stations.map((point) => {
    const text = stationText(point.station, units);
    const station = plainStation(text) === typed(point.station) ? text : typed(point.station);
    return hasElevations
      ? [station, undefined, typed(point.top), typed(point.excavation)]
      : [station, typed(heightOf(point))];
  });
  const labels = Object.values(STATION_FIELDS).map((field) => field.label);
  const title = 'Stations, ascending. Give heights or both elevations; insert rows for more';
  addSection(sheet, title, 18 * (2 + Math.min(rows.length, 20) + BLANK_ROWS));
  const top = sheet.row + 1;
  labels.forEach((value, i) => {
    const unit = { formula: unitCaption('length'), style: { ...STYLES.unit, border: 'trl' } };
    sheet.put(top - 1, i, unit);
    sheet.put(top, i, { value, style: STYLES.header });
  });
  sheet.rowHeights[top] = 27;
  sheet.row = top + 1;
  for (const row of [...rows, ...Array.from({ length: BLANK_ROWS }, () => [])]) {
    labels.forEach((_, i) => sheet.put(sheet.row, i, { value: row[i], style: STYLES.input }));
    sheet.row++;
  }
  sheet.gap(CLOSING_ROW_HEIGHT);
  sheet.name('stations', { row: top, column: 0, rows: sheet.row - top, columns: labels.length });
}
