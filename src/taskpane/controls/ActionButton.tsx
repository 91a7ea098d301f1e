import { Button } from '@fluentui/react-components';
import { type ReactNode, useState } from 'react';
import { messageOf, Notice } from './Notice';

interface Props {
  /** What it throws or rejects with is shown under the button, as is a `warning` in its result. */
  onAction(): unknown;
  primary?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

/** A button for work that takes time or can be refused. It cannot be pressed twice at once. */
export function ActionButton({ onAction, primary, disabled, children }: Props) {
  const [isBusy, setIsBusy] = useState(false);
  const [failure, setFailure] = useState('');
  const [warning, setWarning] = useState<string>();
  async function act() {
    setIsBusy(true);
    setFailure('');
    setWarning(undefined);
    try {
      setWarning(((await onAction()) as { warning?: string } | undefined)?.warning);
    } catch (error) {
      setFailure(messageOf(error));
    } finally {
      setIsBusy(false);
    }
  }
  return (
    <>
      <Button
        size="small"
        appearance={primary ? 'primary' : 'secondary'}
        disabledFocusable={disabled || isBusy}
        onClick={() => void act()}
      >
        {children}
      </Button>
      {failure && <Notice intent="error">{failure}</Notice>}
      {warning && (
        <Notice intent="warning">
          <span role="status">{warning}</span>
        </Notice>
      )}
    </>
  );
}
