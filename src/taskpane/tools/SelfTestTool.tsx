import { Button, Field, ProgressBar, Textarea } from '@fluentui/react-components';
import { useState } from 'react';
import { usePane } from '../context';
import { ActionButton, Notice, useCommonStyles } from '../controls';
import { copyText } from './clipboard';
import { useNotice } from './use-notice';

export function SelfTestTool() {
  const [{ workbook }, common, [notice, run]] = [usePane(), useCommonStyles(), useNotice()];
  const [step, setStep] = useState<{ name: string; fraction: number }>();
  const [report, setReport] = useState<{ text: string; failed: string[] }>();

  async function test(): Promise<void> {
    setReport(undefined);
    const { selfTest, selfTestReport } = await import('../../hosts/self-test');
    const results = await selfTest(workbook, (name, fraction) =>
      setStep({ name, fraction }),
    ).finally(() => setStep(undefined));
    const failed = results.filter(({ verdict }) => verdict === 'FAILED').map(({ name }) => name);
    setReport({ text: selfTestReport(workbook, results), failed });
  }
  const copy = async (text: string) =>
    (await copyText(text))
      ? 'Copied.'
      : { warning: 'The clipboard is not available here, so copy the text above.' };

  return (
    <>
      <p className={common.note}>
        Tries the functions, a calc sheet and an issued copy on scratch sheets, then removes them.
        Your sheets are not changed, but Excel’s Undo history is cleared.
      </p>
      <div className={common.row}>
        <ActionButton onAction={test}>Run the self-test</ActionButton>
        {report && (
          <Button size="small" onClick={() => void run(() => copy(report.text))}>
            Copy the report
          </Button>
        )}
      </div>
      {step && (
        <Field size="small" hint={`${step.name}…`}>
          <ProgressBar aria-label="Self-test: progress" thickness="large" value={step.fraction} />
        </Field>
      )}
      {report && (
        <>
          <Notice intent={report.failed.length > 0 ? 'error' : 'success'}>
            {report.failed.length > 0
              ? `Failed: ${report.failed.join(', ')}.`
              : 'Every step passed.'}
          </Notice>
          <Textarea
            aria-label="Report of the self-test"
            size="small"
            rows={12}
            textarea={{ style: { maxHeight: 'none' } }}
            value={report.text}
            readOnly
            onFocus={({ target }) => target.select()}
          />
          {notice}
        </>
      )}
    </>
  );
}
