/** The load tests of a tieback, by FHWA GEC 4 (1999), §7.4. Loads in lb, lengths in ft, movement in inches. */
import type { Tendon, TiebackLoads } from './tendon';

export const TESTS = ['Proof', 'Performance', 'Extended creep'] as const;
export type TestKind = (typeof TESTS)[number];

/** Of the design load: the alignment load, at which the gauge is set to zero. */
export const ALIGNMENT = 0.05;
/** Feet of tendon between the anchorage and the grips of the jack. */
export const JACK_LENGTH = 3;

/** Of the design load, below the test load (Tables 21 and 22), with the minutes of Table 23. */
const PEAKS = [0.25, 0.5, 0.75, 1, 1.2];
const CREEP_HOLDS = [10, 30, 30, 45, 60];
const [HOLD, LAST_CREEP_HOLD] = [10, 300];

export interface TestedTieback {
  tendon: Tendon;
  loads: TiebackLoads;
  unbondedLength: number;
  bondLength?: number;
  jackLength: number;
}

/** The elastic movement that is accepted. The greatest is for rock, and needs the bond length. */
export interface Elongation {
  least: number;
  greatest?: number;
}

export interface TestStep extends Elongation {
  /** The load over the design load. */
  share: number;
  load: number;
  /** Minutes; 0 where the load is held only until the gauge is read. */
  hold: number;
}

/** (P − AL)·L/(A·E), over the jack and 0.8 of the unbonded length, or all of it and half the bond. §7.4.5.3. */
export function elongationAt(load: number, tieback: TestedTieback): Elongation {
  const { tendon, loads, unbondedLength, bondLength, jackLength } = tieback;
  const perFoot = (12 * (load - ALIGNMENT * loads.design)) / (tendon.area * tendon.modulus);
  return {
    least: perFoot * (jackLength + 0.8 * unbondedLength),
    greatest:
      bondLength === undefined
        ? undefined
        : perFoot * (jackLength + unbondedLength + bondLength / 2),
  };
}

/** The peak loads of a test over the design load; the last is the test load. */
export function peaksOf({ design, test }: TiebackLoads): number[] {
  return [...PEAKS.filter((share) => share < test / design - 1e-9), test / design];
}

/** A proof test rises once. The others rise to each peak in turn, and fall back to the alignment load. */
export function testSchedule(tieback: TestedTieback, kind: TestKind): TestStep[] {
  const peaks = peaksOf(tieback.loads);
  const step = (share: number, hold = 0): TestStep => {
    const load = share * tieback.loads.design;
    return { share, load, hold, ...elongationAt(load, tieback) };
  };
  const peak = (i: number) => {
    const isLast = i === peaks.length - 1;
    if (kind === 'Extended creep')
      return step(peaks[i]!, isLast ? LAST_CREEP_HOLD : CREEP_HOLDS[i]);
    return step(peaks[i]!, isLast ? HOLD : 0);
  };
  const aligned = step(ALIGNMENT);
  if (kind === 'Proof') return [aligned, ...peaks.map((_, i) => peak(i))];
  const cycle = (i: number) => [...peaks.slice(0, i).map((share) => step(share)), peak(i), aligned];
  return [aligned, ...peaks.flatMap((_, i) => cycle(i))];
}
