/** Warns where a pile that balances in the finished cut may still not be one to build. */
import { ShoringError } from '../model/errors';
import { passes, type Report } from '../model/report';
import type { Wall } from '../model/wall';
import type { Trial } from './choose-section';
import { cantileverChecks, firstCantilever, firstCut } from './first-cantilever';

/** Feet of ground in front that over-digging, frost or softening can take away. */
const DISTURBED_DEPTH = 3;

/** What fails while a pile to `tip` stands as a cantilever, if anything does. */
function firstStageFault(wall: Wall, trial: Trial, tip: number) {
  try {
    const stage = firstCantilever({ ...wall, momentFactor: 1 })(trial.pileWidth);
    if (stage.pile.tip > tip) return 'is too short';
    return cantileverChecks(trial.section, stage, wall).every(passes)
      ? undefined
      : 'is overstressed';
  } catch (error) {
    if (!(error instanceof ShoringError)) throw error;
    return 'cannot be shown to stand';
  }
}

export function warnAboutPile(wall: Wall, trial: Trial, report: Report): void {
  const embedment = wall.embedment ?? trial.analysis.requiredEmbedment;
  if (embedment < Math.min(DISTURBED_DEPTH, wall.height / 2) && !wall.ignoredDepth) {
    report.warn(
      `The embedment is only ${report.show(embedment, 'length')}, all of it in ground that digging or weather can disturb. Give an Ignored depth or a longer Embedment.`,
    );
  }
  const excavation = firstCut(wall);
  if (excavation === 0 || wall.checkStages !== undefined || !trial.checks.every(passes)) return;
  const fault = firstStageFault(wall, trial, wall.height + embedment);
  if (fault) {
    report.warn(
      `Dug to ${report.show(excavation, 'length')} before its support is in, the pile ${fault} as a cantilever. Method ${wall.method} designs only the finished wall unless Check stages is Yes.`,
    );
  }
}
