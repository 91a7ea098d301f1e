import { useMemo } from 'react';
import { ShoringError } from '../../engine/model/errors';
import { tryReport } from '../../engine/explore/outcome';
import { rangesOf } from '../../tables/design';
import { resultsOf, variableNames } from '../../tables/explore/variables';
import type { TextField } from '../../tables/fields/field';
import { readWall } from '../../tables/reading/wall';
import { usePane } from '../context';

/** Gives a field the design's own inputs, or its results, as suggestions. */
export function useSuggestions() {
  const { design } = usePane();
  return useMemo(() => {
    let isReadable = true;
    const { wall } = readWall(rangesOf(design), () => (isReadable = false));
    const report = isReadable ? tryReport(wall) : undefined;
    const results = !report || report instanceof ShoringError ? [] : resultsOf(report);
    const suggesting = (names: string[]) => (field: TextField) => ({
      ...field,
      suggestions: () => [...new Set(names)],
    });
    return {
      anInput: suggesting(variableNames(wall)),
      aResult: suggesting(results.map(({ label }) => label)),
    };
  }, [design]);
}
