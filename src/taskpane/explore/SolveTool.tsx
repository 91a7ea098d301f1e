import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { show } from '../../engine/model/bounds';
import { rangesOf } from '../../tables/design';
import { applySolution } from '../../tables/explore/apply';
import { SOLVE_FIELDS } from '../../tables/explore/question-fields';
import { questionOf, type Solution, solveJob } from '../../tables/explore/solve';
import { usePane } from '../context';
import { Notice, useCommonStyles } from '../controls';
import { Form, Notes } from './Form';
import { cellText } from './SpillTable';
import type { QuestionProps } from './SweepTool';
import { useUnits } from './use-entries';
import { useJob } from './use-job';
import { useSuggestions } from './use-suggestions';

const answerOf = ({ variable, value, unit }: Solution) =>
  `${variable.name} = ${show(value)} ${unit}`.trimEnd();

export function SolveTool({ questions, onChange, children }: QuestionProps) {
  const [common, units, { design, editDesign }] = [useCommonStyles(), useUnits(), usePane()];
  const { anInput, aResult } = useSuggestions();
  const { unknown, goal } = SOLVE_FIELDS;
  const fields = Object.values({ ...SOLVE_FIELDS, unknown: anInput(unknown), goal: aResult(goal) });
  const question = questionOf(questions);
  const { result, button, status } = useJob('Find the value', [design, question], () =>
    solveJob(question, rangesOf(design), 'pane'),
  );
  const [applied, setApplied] = useState('');
  return (
    <>
      <p className={common.note}>
        Finds the value that meets a target. For the greatest height that a stock pile holds, name
        its Section on the Design tab and solve so that Status is OK.
      </p>
      <Form fields={fields} entries={questions} onChange={onChange} units={units} />
      <div className={common.row} onClickCapture={() => setApplied('')}>
        {button}
        {children}
      </div>
      {applied ? (
        <Notice intent="success">{applied} was applied to the Design tab.</Notice>
      ) : (
        status
      )}
      {result && (
        <>
          <Notice intent={result.reading.status === 'OK' ? 'success' : 'warning'}>
            <b>{answerOf(result)}</b>
            <span>
              {result.beyond === undefined
                ? `${result.resultLabel} is ${cellText(result.reading.result)} ${result.resultUnit}`.trimEnd()
                : result.foundAs}
              .{result.resultLabel !== 'Status' && ` Status there: ${result.reading.status}`}
            </span>
            {result.beyond !== undefined && <span>Just beyond it: {result.beyond}</span>}
            {result.others.length > 0 && (
              <span>
                Also at {result.others.map(show).join(', ')} {result.unit}
              </span>
            )}
            <Button
              size="small"
              onClick={() => {
                editDesign(applySolution(design, result));
                setApplied(answerOf(result));
              }}
            >
              Apply
            </Button>
          </Notice>
          <Notes intent="warning" texts={result.reading.warnings} />
          <Notes intent="info" texts={result.notes} />
        </>
      )}
    </>
  );
}
