import type { Report } from '../model/report';
import type { Wall } from '../model/wall';

/** Of the pile's length: a load farther behind the wall than this is all but lost on it. */
const REACH = 10;

/** Warns of each load that was typed and puts nothing on the pile. `tip` is a depth, in feet. */
export function warnOfUnreachedLoads({ loads, height }: Wall, tip: number, report: Report): void {
  const show = (feet: number) => report.show(feet, 'length');
  loads.forEach(({ type, from, below, depth }, row) => {
    const lost = (why: string) => report.warn(`Load ${row + 1} never reaches the pile: ${why}.`);
    if (type === 'Profile' && loads[row - 1]?.type === 'Profile' && loads[row - 1]!.from <= from)
      return;
    if (['Strip', 'Line', 'Point', 'Railroad'].includes(type)) {
      if (from > REACH * tip) lost(`it is ${show(from)} behind the wall`);
      else if (depth >= tip) lost(`it bears below the tip, which is ${show(tip)} down`);
    } else if (['Lateral', 'Profile', 'Force'].includes(type)) {
      if (from >= tip) lost(`it starts ${show(from)} down, and the tip is ${show(tip)} down`);
      else if (from >= height && below === 'None')
        lost('it starts below the excavation, and its Below is None');
    }
  });
}
