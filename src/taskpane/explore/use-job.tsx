import { Button, ProgressBar } from '@fluentui/react-components';
import { type ReactNode, useEffect, useState } from 'react';
import type { Job } from '../../engine/explore/job';
import { runPaced } from '../../functions/pacing';
import { messageOf, Notice, useCommonStyles } from '../controls';

interface Run<Result> {
  key: string;
  job?: Job<Result>;
  result?: Result;
  failure?: string;
  isCancelled?: boolean;
}

export interface JobView<Result> {
  /** Only while the inputs are those it was found for. */
  result: Result | undefined;
  /** Starts the job, or cancels it while it runs. */
  button: ReactNode;
  /** Progress, or why there is no result. */
  status: ReactNode;
}

/** Runs a job in slices. A change of `inputs` drops it, and its result with it. */
export function useJob<Result>(
  label: string,
  inputs: unknown,
  start: () => Job<Result>,
): JobView<Result> {
  const common = useCommonStyles();
  const key = JSON.stringify(inputs);
  const [last, setRun] = useState<Run<Result>>();
  const [progress, setProgress] = useState(0);
  const run = last?.key === key ? last : undefined;
  const job = run?.job;

  useEffect(() => {
    if (!job) return;
    let isWanted = true;
    const { result, cancel } = runPaced(job, setProgress);
    result.then(
      (found) => isWanted && setRun({ key, result: found }),
      (error) => isWanted && setRun({ key, failure: messageOf(error) }),
    );
    return () => {
      isWanted = false;
      cancel();
    };
  }, [job, key]);

  function toggle() {
    setProgress(0);
    setRun(job ? { key, isCancelled: true } : { key, job: start() });
  }

  const idle = run?.isCancelled
    ? 'Cancelled.'
    : last?.result && !run
      ? 'The inputs have changed.'
      : '';
  return {
    result: run?.result,
    // One button, so that the keyboard's focus stays on it from start to end.
    button: (
      <Button size="small" appearance={job ? 'secondary' : 'primary'} onClick={toggle}>
        {job ? 'Cancel' : label}
      </Button>
    ),
    status: (
      <>
        {job && (
          <ProgressBar aria-label={`${label}: progress`} thickness="large" value={progress} />
        )}
        <p role="status" className={run?.result || job ? common.unseen : common.note}>
          {job ? 'Working…' : run?.result ? 'Done.' : idle}
        </p>
        {run?.failure && <Notice intent="error">{run.failure}</Notice>}
      </>
    ),
  };
}
