/** A slip that passes under the pile and behind its anchors. */
import type { LimitState } from './limit-state';

export const overallStability: LimitState = {
  name: 'Overall stability',
  answer: (_pile, report) =>
    report.leaveUnchecked('Overall stability', 'a slope stability analysis of its own'),
};
