import { useEffect, useMemo, useRef, useState } from 'react';
import type { Calc } from '../store/calc';
import { type Outcome, readCalc, type Reading, solveReading } from './outcome';

/** A solution that takes longer than this would be felt between keystrokes. */
const SLOW_MS = 60;
const PAUSE_MS = 250;

function timed(reading: Reading, lastDuration: { current: number }): Outcome {
  const start = performance.now();
  const outcome = solveReading(reading);
  if (outcome.solution) lastDuration.current = performance.now() - start;
  return outcome;
}

/** Solves at each keystroke or, where that is slow, at the first pause in typing. */
export function useOutcome(calc: Calc): Outcome {
  const lastDuration = useRef(0);
  // The title block has no part in the solution, so typing in it solves nothing again.
  const {
    kind,
    design: { inputs, layers, loads, supports, ground, stages },
  } = calc;
  const reading = useMemo(
    () => readCalc({ kind, design: { inputs, layers, loads, supports, ground, stages } }),
    [kind, inputs, layers, loads, supports, ground, stages],
  );
  const atOnce = useMemo(() => {
    const isSlow = reading.wall.method === 'p-y' || lastDuration.current > SLOW_MS;
    return isSlow && reading.faults.length === 0 ? undefined : timed(reading, lastDuration);
  }, [reading]);

  const [late, setLate] = useState<{ reading: Reading; outcome: Outcome }>();
  useEffect(() => {
    if (atOnce) return;
    const solve = () => setLate({ reading, outcome: timed(reading, lastDuration) });
    const timer = setTimeout(solve, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [reading, atOnce]);

  return atOnce ?? (late?.reading === reading ? late.outcome : reading);
}
