/** From what is typed to what is shown: the wall as read, then its design or its faults. */
import { designWall } from '../../engine/design';
import type { Solution } from '../../engine/design/result';
import { InputError, ShoringError } from '../../engine/model/errors';
import type { Wall } from '../../engine/model/wall';
import { rangesOf } from '../../tables/design';
import { readWall } from '../../tables/reading/wall';
import { messageOf } from '../controls';
import type { Calc } from '../store/calc';
import { fullDesign, readPdhForm } from './pdh-form';
import { reportPdh } from './pdh-report';

export interface Outcome {
  kind: Calc['kind'];
  /** It lacks whatever could not be read. */
  wall: Wall;
  faults: readonly ShoringError[];
  /** Of exactly these inputs. With neither this nor a fault, the wall is yet to be solved. */
  solution?: Solution;
}

export interface Reading extends Outcome {
  solve(): Solution;
}

/** Quick, whatever the method. */
export function readCalc(calc: Calc): Reading {
  const faults: InputError[] = [];
  const { wall, warnings, harmless } = readWall(rangesOf(fullDesign(calc)), (fault) =>
    faults.push(fault),
  );
  if (calc.kind === 'design') {
    return { kind: calc.kind, wall, faults, solve: () => designWall(wall, warnings, harmless) };
  }
  const form = readPdhForm(calc.design.inputs);
  const section = String(calc.design.inputs.section ?? '');
  const solve = () => reportPdh(form.inputs, section);
  return { kind: calc.kind, wall, faults: form.faults, solve };
}

/** Never throws: the form must stay in place, so that the input can be changed. */
export function solveReading(reading: Reading): Outcome {
  if (reading.faults.length > 0) return reading;
  try {
    return { ...reading, solution: reading.solve() };
  } catch (error) {
    const fault =
      error instanceof ShoringError
        ? error
        : new ShoringError(
            `The calculation failed, through a fault in SHORING: ${messageOf(error)}`,
          );
    return { ...reading, faults: [fault] };
  }
}

export const locationOf = (fault: ShoringError) =>
  fault instanceof InputError ? fault.location : undefined;

/** As against sound inputs for which no wall stands. */
export const hasInputFault = ({ faults }: Outcome) =>
  faults.some((fault) => fault instanceof InputError);
