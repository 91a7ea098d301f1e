import { makeStyles, tokens } from '@fluentui/react-components';
import {
  passes,
  ratioOf,
  type Report,
  type Result,
  showRatio,
  type Step,
} from '../../../engine/model/report';
import { useCommonStyles } from '../../controls';
import { showValue } from '../show';
import { Explained, ExplainedList, Working } from './Explained';

const useStyles = makeStyles({
  track: {
    flexBasis: '100%',
    height: '4px',
    marginTop: '3px',
    backgroundColor: tokens.colorNeutralBackground6,
  },
  bar: { display: 'block', height: '100%', backgroundColor: 'currentColor' },
});

interface Props {
  report: Report;
  steps: readonly Step[];
}

function workingOf(name: string, { report, steps }: Props) {
  const own = steps.filter((step) => step.name === name);
  if (own.length === 0) return undefined;
  return own.map((step, i) => <Working key={i} step={step} units={report.units} />);
}

/** The governing check first. A full bar is a ratio of 1. */
export function Checks(props: Props) {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const { report } = props;
  return (
    <ExplainedList label="Checks">
      {report.checksByRatio().map((check) => (
        <Explained
          key={check.name}
          name={check.name}
          value={`${showRatio(check)} ${passes(check) ? 'OK' : 'NG'}`}
          under={
            <span className={styles.track}>
              <span
                className={`${styles.bar} ${passes(check) ? common.ok : common.ng}`}
                style={{ width: `${100 * Math.min(1, ratioOf(check))}%` }}
              />
            </span>
          }
          working={
            <>
              <div>
                <strong>{showValue(check.demand, check.dimension, report.units)}</strong> against{' '}
                <strong>{showValue(check.capacity, check.dimension, report.units)}</strong>
                {!props.steps.some(
                  ({ name, source }) => name === check.name && source === check.source,
                ) && <div className={common.note}>{check.source}</div>}
              </div>
              {workingOf(check.name, props)}
            </>
          }
        />
      ))}
    </ExplainedList>
  );
}

export function ResultList(props: Props & { label: string; results: readonly Result[] }) {
  return (
    <ExplainedList label={props.label}>
      {props.results.map(({ label, value, dimension }) => (
        <Explained
          key={label}
          name={label}
          value={showValue(value, dimension, props.report.units)}
          working={workingOf(label, props)}
        />
      ))}
    </ExplainedList>
  );
}

/** The whole calculation in order, with the steps that lead to no result of their own. */
export function StepList({ report: { units }, steps }: Props) {
  return (
    <ExplainedList label="Steps">
      {steps.map((step, i) => (
        <Explained
          key={i}
          name={step.name}
          value={showValue(step.value, step.dimension, units)}
          working={<Working step={step} units={units} />}
        />
      ))}
    </ExplainedList>
  );
}
