import { memo, type ReactNode, useMemo } from 'react';
import { describeUnchecked } from '../../../tables/spills/results';
import { ErrorBoundary } from '../../ErrorBoundary';
import { Fold, Notice, useCommonStyles } from '../../controls';
import { Diagrams } from '../drawing/Diagrams';
import { hasInputFault, type Outcome } from '../outcome';
import { LaggingRules, Methods } from './Comparisons';
import { Checks, ResultList, StepList } from './Lists';
import { StabilityResults } from './StabilityResults';

const KEY_RESULTS =
  /^(Method|(Theoretical|Design) embedment|Pile length|Max (moment|shear|deflection)|Support \d+ horizontal load|Overall stability factor|Section|Lagging|Lagging thickness|Required (plate|wood) thickness)$/;

/** The folds stay in place while there is no result, so that those the user opened stay open. */
export const Results = memo(function Results({ outcome }: { outcome: Outcome }) {
  const common = useCommonStyles();
  const { wall, solution, faults, kind } = outcome;
  const steps = useMemo(() => solution?.report.steps() ?? [], [solution]);
  const solved = solution && { report: solution.report, steps };
  // Where one method has no solution, the others are worth seeing.
  const isRead = !hasInputFault(outcome);
  const status = solved?.report.status() ?? 'OK';
  const hasLagging = kind === 'design' && (!solution || solution.lagging);
  const slip = solution?.stability?.critical;
  const fold = (title: string, content: ReactNode, defaultOpen = false) => (
    <Fold title={title} defaultOpen={defaultOpen}>
      <ErrorBoundary resetOn={outcome}>
        {content ?? (
          <p className={common.note}>{faults.length > 0 ? 'No result.' : 'Calculating…'}</p>
        )}
      </ErrorBoundary>
    </Fold>
  );
  const noticesOf = (intent: 'warning' | 'info', texts: readonly string[] = []) =>
    texts.map((text) => ({ intent, text }));
  const { warnings, safetyWarnings, unchecked } = solved?.report ?? {};
  const messages = [
    ...noticesOf('warning', [
      ...faults.map(({ message }) => message),
      ...(status === 'OK' ? [] : [status]),
    ]),
    ...noticesOf('warning', safetyWarnings),
    ...noticesOf('info', warnings?.slice(safetyWarnings!.length)),
    ...noticesOf(
      'info',
      unchecked?.map((each) => `Not checked. ${describeUnchecked(each)}`),
    ),
  ];
  return (
    <>
      {messages.length > 0 && (
        <div
          role="group"
          aria-label="Warnings"
          className={common.stack}
          style={{ paddingBottom: 8 }}
        >
          {messages.map(({ intent, text }, i) => (
            <Notice key={i} intent={intent}>
              {text}
            </Notice>
          ))}
        </div>
      )}
      {fold('Diagrams', solution && <Diagrams wall={wall} solution={solution} />, true)}
      {fold('Checks', solved && <Checks {...solved} />, true)}
      {fold(
        'Key results',
        solved && (
          <ResultList
            {...solved}
            label="Key results"
            results={solved.report.results.filter(({ label }) => KEY_RESULTS.test(label))}
          />
        ),
        true,
      )}
      {fold(
        'All results',
        solved && <ResultList {...solved} label="All results" results={solved.report.results} />,
      )}
      {fold(
        'Every step',
        solved && <StepList {...solved} steps={steps.filter((step) => !step.isRestatement)} />,
      )}
      {wall.overallStability !== 'No' &&
        (!solution || slip) &&
        fold('Overall stability', slip && <StabilityResults slip={slip} units={wall.units} />)}
      {hasLagging &&
        fold('Lagging rules', solution && <LaggingRules wall={wall} solution={solution} />)}
      {kind === 'design' && fold('Methods compared', isRead ? <Methods wall={wall} /> : undefined)}
    </>
  );
});
