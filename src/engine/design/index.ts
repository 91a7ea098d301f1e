import type { WallDesign } from '../model/analysis';
import { apparentPressure } from '../methods/apparent';
import { pileBearing } from '../methods/apparent/pile-bearing';
import type { Analyser } from '../methods/equilibrium/analysis';
import { aashto } from '../methods/equilibrium/aashto';
import { alternate } from '../methods/equilibrium/alternate';
import { conventional, freeEarth, simplified } from '../methods/equilibrium/caltrans';
import { chouery } from '../methods/equilibrium/chouery';
import { pdh } from '../methods/equilibrium/pdh';
import { designLagging, hasLagging } from '../members/lagging';
import { reportPile } from '../members/steel/pile';
import { designSupports } from '../members/supports';
import { Report } from '../model/report';
import { buildGround } from '../soil/ground';
import type { Method, Wall } from '../model/wall';
import { chooseSection } from './choose-section';
import { describeForces, describeLength } from './describe-forces';
import { describeGround } from './describe-ground';
import { describeCantilever, firstCantilever, firstCut } from './first-cantilever';
import { laggingLoad } from './lagging-load';
import { designOhioWall } from './ohio';
import { warnAboutPile } from './pile-cautions';
import { validateWall } from './validate';

type Designer = (wall: Wall, report: Report) => WallDesign;

/** Solves the wall by a method of limit equilibrium, then sizes each member. */
function byEquilibrium(analyse: Analyser): Designer {
  return (wall, report) => {
    const ground = buildGround(wall);
    const isStaged = wall.checkStages === 'Yes' && firstCut(wall) > 0;
    const cantilever = isStaged ? firstCantilever(wall) : undefined;
    const { trial, isAdequate, choices } = chooseSection(wall, (width) =>
      analyse(wall, ground, width, cantilever?.(width)),
    );
    const { analysis, section, demand, flexibility } = trial;
    const { pile, restraint } = analysis;
    const embedment = wall.embedment ?? analysis.requiredEmbedment;

    report.result('Method', wall.method);
    describeLength(wall, trial, report);
    describeGround(wall, ground, wall.height + embedment, report);
    analysis.describe(report);
    describeForces(wall, trial, report);
    if (analysis.cantilever) describeCantilever(wall, section, analysis.cantilever, report);

    reportPile(section, demand, wall, report);
    report.check(...trial.checks);
    if (choices === 0)
      report.fail('no section is within the limits on family, depth, stock and hole');
    else if (!isAdequate && choices > 1)
      report.fail(`no section is adequate; ${section.name} is the strongest`);
    if (wall.backfill === 'Lean concrete' && wall.holeDiameter && !wall.pileWidth) {
      report.warn(
        'The pile is taken as wide as its hole, which holds for lean concrete only if it is properly placed.',
      );
    }
    // The apparent pressure method makes this check itself, and lengthens the pile for it.
    if (wall.supports.length > 0 && wall.method !== 'Apparent pressure') {
      pileBearing(wall, ground, trial.pileWidth, demand.axial).describe(embedment, report);
    }
    const isPipe = section.family === 'Pipe';
    designLagging(wall, laggingLoad(wall, ground), isPipe ? undefined : section.bf, report);
    if (isPipe && hasLagging(wall)) {
      report.warn('A pipe has no flange to hold the lagging. Design its seat separately.');
    }
    designSupports(wall, ground.retained, analysis.supportLoads, report);
    warnAboutPile(wall, trial, report);

    return {
      report,
      forces: () => pile.forces(),
      profile(count) {
        const curve = pile.elasticCurve(restraint);
        return pile.profile(count, (depth) => flexibility * curve.at(depth));
      },
    };
  };
}

const DESIGNERS: Record<Method, Designer> = {
  Conventional: byEquilibrium(conventional),
  Simplified: byEquilibrium(simplified),
  'Free earth': byEquilibrium(freeEarth),
  'Apparent pressure': byEquilibrium(apparentPressure),
  AASHTO: byEquilibrium(aashto),
  PDH: byEquilibrium(pdh),
  Chouery: byEquilibrium(chouery),
  'p-y': designOhioWall,
  Alternate: byEquilibrium(alternate),
};

/**
 * Designs a whole wall. Bad input and a wall that cannot stand are thrown as a `ShoringError`; a
 * member that is inadequate is not, and shows in the report's status.
 *
 * @param warnings What reading the inputs found, to head the report's own.
 */
export function designWall(wall: Wall, warnings: readonly string[] = []): WallDesign {
  validateWall(wall);
  const report = new Report(wall.units);
  for (const warning of warnings) report.warn(warning);
  const supports = [...wall.supports].sort((a, b) => a.depth - b.depth);
  // A wall has over a hundred properties, so it is copied only when its supports are out of order.
  const isInOrder = supports.every((support, i) => support === wall.supports[i]);
  return DESIGNERS[wall.method](isInOrder ? wall : { ...wall, supports }, report);
}
