/**
 * Runs long jobs a slice at a time. Cells and the pane share one thread, and desktop Office restarts
 * an add-in that holds it for 5 s.
 */
import { ShoringError } from '../engine/model/errors';
import type { Job } from '../engine/explore/job';

/** Of work by all jobs together. The design under way is finished, which leaves room under 50 ms. */
export const SLICE_MS = 15;

export interface Running<Result> {
  result: Promise<Result>;
  /** Stops the work, and rejects `result`. */
  cancel(): void;
}

/** A step of each running job. They take turns, so a short job never waits for a long one. */
const turns = new Set<() => void>();
let isScheduled = false;

/** A browser slows the timers of a hidden page, as a closed pane is, to one a second; not its messages. */
function afterEvents(callback: () => void): void {
  if (typeof MessageChannel === 'function') {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(null);
  } else if (typeof setTimeout === 'function') setTimeout(callback);
  else void Promise.resolve().then(callback);
}

function schedule(): void {
  if (isScheduled || turns.size === 0) return;
  isScheduled = true;
  afterEvents(() => {
    const end = Date.now() + SLICE_MS;
    // A set's loop also visits what is added again on the way.
    for (const turn of turns) {
      turns.delete(turn);
      turn();
      if (Date.now() >= end) break;
    }
    isScheduled = false;
    schedule();
  });
}

/** No work is done before this returns. `onProgress` hears each whole percent as it is reached. */
export function runPaced<Result>(
  job: Job<Result>,
  onProgress?: (done: number) => void,
): Running<Result> {
  let cancel!: () => void;
  let percent = 0;
  const result = new Promise<Result>((resolve, reject) => {
    function turn(): void {
      try {
        const step = job.next();
        if (step.done) return resolve(step.value);
        turns.add(turn);
        if (100 * step.value < percent + 1) return;
        percent = Math.floor(100 * step.value);
        onProgress?.(step.value);
      } catch (error) {
        reject(error);
      }
    }
    cancel = () => {
      turns.delete(turn);
      reject(new ShoringError('The calculation was cancelled.'));
    };
    turns.add(turn);
    schedule();
  });
  return { result, cancel };
}
