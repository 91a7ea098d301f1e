import { WALL_SCHEDULE } from '../../src/functions/library';
import { calculateTemplate } from '../../src/hosts/xlsx/template';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { designSheet } from '../../src/sheets/design';
import { cheapestSheet } from '../../src/sheets/explore/cheapest';
import { lineSheet } from '../../src/sheets/explore/line';
import { sensitivitySheet } from '../../src/sheets/explore/sensitivity';
import { laggingSheet } from '../../src/sheets/lagging';
import type { SheetLayout } from '../../src/sheets/model/layout';
import { PDH_EXAMPLE, pdhSheet } from '../../src/sheets/pdh';
import type { Spill } from '../../src/tables/cells';
import { tableOf } from '../../src/tables/design';
import { writeSchedule } from '../../src/tables/explore/schedule-file';
import { writeDesignFile } from '../../src/tables/files/design-file';
import { writeStandardsFile } from '../../src/tables/files/standards-file';
import {
  BENCHED_WALL,
  CANTILEVER,
  LEVEL_STATIONS,
  LOADED_STANDARD,
  QUESTIONS,
  SEARCH,
  STANDARD,
  STATIONS,
  TIED_WALL,
} from './contents';

const workbook = async (layout: SheetLayout) => writeXlsx([await calculateTemplate(layout)]);

function schedule(): string {
  const { layers, loads } = CANTILEVER;
  return writeSchedule(
    WALL_SCHEDULE(STATIONS, [['Spacing', 8]], tableOf(layers), tableOf(loads)) as Spill,
  );
}

/** A file of each format, named with the format's version. A new version gets a new name. */
export const SAVED_FILES: Record<string, () => string | Promise<Uint8Array>> = {
  'design-1.csv': () => writeDesignFile(TIED_WALL, 'csv'),
  'design-1.json': () => writeDesignFile(TIED_WALL, 'json'),
  'design-2.csv': () => writeDesignFile(BENCHED_WALL, 'csv'),
  'design-2.json': () => writeDesignFile(BENCHED_WALL, 'json'),
  'standards-1.csv': () => writeStandardsFile(STANDARD),
  'standards-2.csv': () => writeStandardsFile(LOADED_STANDARD),
  'schedule-1.csv': schedule,
  'design-sheet-2.xlsx': () => workbook(designSheet(BENCHED_WALL)),
  'design-sheet-1.xlsx': () => workbook(designSheet(CANTILEVER, STANDARD)),
  'pdh-sheet-1.xlsx': () => workbook(pdhSheet(PDH_EXAMPLE)),
  'lagging-sheet-1.xlsx': () => workbook(laggingSheet()),
  'search-sheet-1.xlsx': () => workbook(cheapestSheet(CANTILEVER, SEARCH)),
  'line-sheet-1.xlsx': () =>
    workbook(lineSheet(CANTILEVER, { stations: LEVEL_STATIONS, options: {} })),
  'sensitivity-sheet-1.xlsx': () => workbook(sensitivitySheet(CANTILEVER, QUESTIONS)),
};
