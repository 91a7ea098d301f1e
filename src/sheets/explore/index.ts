import { LINE_EXAMPLE, SEARCH_EXAMPLE, SENSITIVITY_EXAMPLE } from '../../tables/explore/examples';
import type { Template } from '../model/layout';
import { cheapestSheet } from './cheapest';
import { lineSheet } from './line';
import { sensitivitySheet } from './sensitivity';

export const EXPLORE_TEMPLATES: readonly Template[] = [
  {
    file: 'cheapest-wall',
    title: 'Cheapest wall',
    layout: () => cheapestSheet(SEARCH_EXAMPLE.design, SEARCH_EXAMPLE.search),
  },
  {
    file: 'wall-line',
    title: 'Wall line',
    layout: () => lineSheet(LINE_EXAMPLE.design, LINE_EXAMPLE),
  },
  {
    file: 'sensitivity',
    title: 'Sensitivity',
    layout: () => sensitivitySheet(SENSITIVITY_EXAMPLE.design, SENSITIVITY_EXAMPLE.questions),
  },
];
