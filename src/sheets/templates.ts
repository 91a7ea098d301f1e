import { WALL_TYPES } from '../tables/examples';
import { designSheet } from './design';
import { laggingSheet } from './lagging';
import { EXPLORE_TEMPLATES } from './explore';
import type { Template } from './model/layout';
import { PDH_EXAMPLE, pdhSheet } from './pdh';

function wallTemplate(file: string, title: string, wallType: string): Template {
  const { design } = WALL_TYPES.find(({ id }) => id === wallType)!;
  return { file, title, layout: () => designSheet({ ...design, title: { location: title } }) };
}

export const TEMPLATES: readonly Template[] = [
  { file: 'pdh-cantilever', title: 'PDH cantilever', layout: () => pdhSheet(PDH_EXAMPLE) },
  wallTemplate('caltrans-cantilever', 'Caltrans cantilever', 'caltrans-cantilever'),
  wallTemplate('clay', 'Cantilever in clay', 'clay'),
  wallTemplate('tieback', 'Tieback', 'tieback'),
  wallTemplate('raker', 'Raker', 'raker'),
  wallTemplate('aashto', 'AASHTO cantilever', 'aashto'),
  wallTemplate('adjacent-piles', 'Adjacent piles', 'adjacent-piles'),
  wallTemplate('ohio-p-y', 'Ohio p-y', 'ohio-p-y'),
  wallTemplate('several-supports', 'Several supports', 'several-tiebacks'),
  wallTemplate('lrfd-anchored', 'Anchored wall, AASHTO LRFD', 'lrfd-anchored'),
  wallTemplate('springs', 'Staged springs', 'springs'),
  wallTemplate('soils-report', 'From a soils report', 'soils-report'),
  { file: 'lagging', title: 'Lagging', layout: laggingSheet },
  ...EXPLORE_TEMPLATES,
];
