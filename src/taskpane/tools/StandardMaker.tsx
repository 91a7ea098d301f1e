import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import type { FirmStandard } from '../../tables/design';
import type { TextField } from '../../tables/fields/field';
import { logoFromBytes, MAX_LOGO_BYTES } from '../../tables/files/logo';
import { standardFrom } from '../../tables/design/standards';
import { usePane } from '../context';
import { FieldInput, useCommonStyles } from '../controls';
import { OpenButton } from './FileButtons';
import { Logo, StandardValues } from './StandardView';
import { useNotice } from './use-notice';

const FIRM: TextField = {
  kind: 'text',
  label: 'Firm name',
  required: true,
  help: 'Printed on each new sheet.',
};
const REVISION: TextField = {
  kind: 'text',
  label: 'Revision',
  help: 'Your name for this edition, such as a date.',
};

interface Props {
  /** Throws where the standard is refused. */
  onMake(standard: FirmStandard): void;
  onCancel(): void;
}

export function StandardMaker({ onMake, onCancel }: Props) {
  const { design, standard } = usePane();
  const common = useCommonStyles();
  const [notice, run] = useNotice();
  const [firm, setFirm] = useState(standard?.firm ?? '');
  const [revision, setRevision] = useState('');
  const [logo, setLogo] = useState(standard?.logo);
  const taken = standardFrom(design);
  return (
    <>
      <FieldInput field={FIRM} value={firm} onChange={(text) => setFirm(String(text ?? ''))} />
      <FieldInput
        field={REVISION}
        value={revision}
        onChange={(text) => setRevision(String(text ?? ''))}
      />
      <div className={common.row}>
        <OpenButton
          label="Choose logo…"
          accept=".png"
          limit={MAX_LOGO_BYTES}
          run={run}
          onOpen={(bytes) => setLogo(logoFromBytes(bytes))}
        />
        {logo ? (
          <>
            <Logo png={logo} />
            <Button size="small" aria-label="Remove the logo" onClick={() => setLogo(undefined)}>
              Remove
            </Button>
          </>
        ) : (
          <span className={common.note}>PNG, up to {MAX_LOGO_BYTES / 1000} kB</span>
        )}
      </div>
      <p className={common.note}>
        It takes the choices typed in this design. Geometry, ground, loads and member sizes stay
        with the wall.{standard && ` It replaces the standard of ${standard.firm}.`}
      </p>
      <StandardValues label="Values of the new standard" {...taken} />
      <div className={common.row}>
        <Button
          size="small"
          appearance="primary"
          onClick={() => void run(() => onMake({ firm, revision, logo, ...taken }))}
        >
          Use this standard
        </Button>
        <Button size="small" onClick={onCancel}>
          Cancel
        </Button>
      </div>
      {notice}
    </>
  );
}
