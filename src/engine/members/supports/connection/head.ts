import type { Section } from '../../sections/section';
import type { Tendon } from '../tendon';

/** The head of one tieback, and the pile that it holds. */
export interface Head {
  pile: Section;
  tendon: Tendon;
  /** lb: the greatest of the design, test and lock-off loads. No overstress is allowed for a test. */
  load: number;
  /** Degrees below the horizontal, and feet below the top of the pile. */
  angle: number;
  depth: number;
}
