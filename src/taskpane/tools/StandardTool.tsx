import { Button } from '@fluentui/react-components';
import { useRef, useState } from 'react';
import type { FirmStandard } from '../../tables/design';
import { applyStandard, departures } from '../../tables/design/standards';
import { AGENCY_STANDARDS } from '../../tables/examples/agency-standards';
import { readStandardsFile, writeStandardsFile } from '../../tables/files/standards-file';
import { usePane } from '../context';
import { Table, useCommonStyles } from '../controls';
import { OpenButton, SaveButtons } from './FileButtons';
import { StandardMaker } from './StandardMaker';
import { Logo, showCell, StandardValues } from './StandardView';
import {
  forgetOwnStandard,
  hasOwnStandard,
  keepOwnStandard,
  loadStartingStandard,
} from './standard-store';
import { type Outcome, useNotice } from './use-notice';

const NOT_KEPT =
  'The standard is in use, but could not be kept on this computer. Save it, and load it again next time.';

function Departures({ standard }: { standard: FirmStandard }) {
  const { design, editDesign } = usePane();
  const common = useCommonStyles();
  const found = departures(design, standard);
  if (found.length === 0) return <p className={common.note}>This design follows the standard.</p>;
  return (
    <>
      <Table
        label="Departures from the standard"
        rows={found}
        columns={[
          { header: 'Departure', cell: ({ label }) => label },
          { header: 'This design', cell: ({ value, unit }) => showCell(value, unit) },
          { header: 'Standard', cell: (each) => showCell(each.standard, each.unit) },
        ]}
      />
      {/* A section that is out of stock is the engineer's to change. */}
      {found.some(({ label }) => label !== 'Section') && (
        <div>
          <Button size="small" onClick={() => editDesign(applyStandard(design, standard))}>
            Apply to this design
          </Button>
        </div>
      )}
    </>
  );
}

export function StandardTool() {
  const { standard, setStandard } = usePane();
  const common = useCommonStyles();
  const [notice, run] = useNotice();
  const [isMaking, setIsMaking] = useState(false);
  const [isUnkept, setIsUnkept] = useState(false);
  const makeButton = useRef<HTMLButtonElement>(null);
  const isOwn = isUnkept || hasOwnStandard();

  /** What is used is what its file reads back as, so a later session finds the same. */
  function adopt(given: FirmStandard, remarks: readonly string[] = []): Outcome {
    const text = writeStandardsFile(given);
    const adopted = readStandardsFile(new TextEncoder().encode(text));
    const isKept = keepOwnStandard(text);
    setIsUnkept(!isKept);
    setStandard(adopted);
    const done = isKept ? `New designs now start from the standard of ${adopted.firm}.` : NOT_KEPT;
    return isKept && remarks.length === 0 ? done : { warning: [done, ...remarks].join(' ') };
  }
  function load(bytes: Uint8Array): Outcome {
    const remarks: string[] = [];
    return adopt(
      readStandardsFile(bytes, (remark) => remarks.push(remark)),
      remarks,
    );
  }
  function stopMaking() {
    setIsMaking(false);
    makeButton.current?.focus();
  }
  function make(made: FirmStandard) {
    const outcome = adopt(made);
    stopMaking();
    void run(() => outcome);
  }
  async function clear(): Promise<Outcome> {
    forgetOwnStandard();
    setIsUnkept(false);
    setStandard(undefined);
    makeButton.current?.focus();
    const served = await loadStartingStandard();
    setStandard(served);
    return served ? `Cleared. The served standard of ${served.firm} is in use.` : 'Cleared.';
  }

  return (
    <>
      {standard && (
        <div className={common.row}>
          {standard.logo && <Logo png={standard.logo} />}
          <div style={{ flex: '1 1 0', overflowWrap: 'anywhere' }}>
            <strong>{standard.firm}</strong>
            <p className={common.note}>
              {standard.revision && `Revision ${standard.revision}, `}
              {isOwn ? 'loaded on this computer' : 'served with the add-in'}
            </p>
          </div>
        </div>
      )}
      <p className={common.note}>
        {standard ? '' : 'No standard is in use. '}New designs start from a standard and keep their
        own copy, so changing it never changes an old sheet.
      </p>
      <div className={common.row}>
        <OpenButton label="Load standard…" accept=".csv,.txt,.tsv" run={run} onOpen={load} />
        <Button
          ref={makeButton}
          size="small"
          aria-expanded={isMaking}
          onClick={() => void run(() => setIsMaking(!isMaking))}
        >
          Make from design
        </Button>
        {AGENCY_STANDARDS.map((agency) => (
          <Button key={agency.firm} size="small" onClick={() => void run(() => adopt(agency))}>
            Use {agency.firm}
          </Button>
        ))}
        {standard && (
          <SaveButtons
            noun="standard"
            fileName="standards.csv"
            run={run}
            text={() => writeStandardsFile(standard)}
          />
        )}
        {isOwn && (
          <Button size="small" aria-label="Clear the standard" onClick={() => void run(clear)}>
            Clear
          </Button>
        )}
      </div>
      {notice}
      {isMaking && <StandardMaker onMake={make} onCancel={stopMaking} />}
      {standard && !isMaking && (
        <>
          <Departures standard={standard} />
          <StandardValues label="Values of the standard" {...standard} />
        </>
      )}
    </>
  );
}
