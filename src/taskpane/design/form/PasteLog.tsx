import { Button, mergeClasses, Select, Textarea } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import type { UnitSystem } from '../../../engine/model/units';
import type { Entries } from '../../../tables/design';
import { FIELDS } from '../../../tables/fields';
import { INTERVALS, type LogColumn, readPastedLog } from '../../../tables/files/pasted-log';
import { type Column, Table, useCommonStyles } from '../../controls';

const READINGS = [
  ...Object.keys(INTERVALS),
  ...Object.values(FIELDS.layers).map(({ label }) => label),
];

interface Props {
  units: UnitSystem;
  onLayers(layers: readonly Entries[]): void;
}

/** Takes a pasted boring log, and shows how each column is read before the layers are replaced. */
export function PasteLog({ units, onLayers }: Props) {
  const common = useCommonStyles();
  const [text, setText] = useState<string>();
  const [chosen, setChosen] = useState<Record<number, string>>({});
  const log = useMemo(
    () => (text?.trim() ? readPastedLog(text, units, chosen) : undefined),
    [text, units, chosen],
  );
  const paste = (pasted?: string) => {
    setText(pasted);
    setChosen({});
  };
  if (text === undefined) {
    return (
      <div className={common.row}>
        <Button size="small" onClick={() => paste('')}>
          Paste a boring log
        </Button>
      </div>
    );
  }

  const fault = mergeClasses(common.note, common.ng);
  const columns: Column<LogColumn>[] = [
    { header: 'Column', cell: ({ header }) => header || '(no heading)' },
    {
      header: 'Read as',
      cell: ({ header, readAs, doubt }, i) => (
        <>
          <Select
            size="small"
            select={{ style: { width: '100%', minWidth: 110 } }}
            aria-label={`Read ${header || `column ${i + 1}`} as`}
            value={readAs}
            onChange={(_, { value }) => setChosen({ ...chosen, [i]: value })}
          >
            <option value="">Left out</option>
            {READINGS.map((label) => (
              <option key={label}>{label}</option>
            ))}
          </Select>
          {doubt && <p className={fault}>{doubt}</p>}
        </>
      ),
    },
    { header: 'Unit', cell: ({ unit }) => unit },
  ];
  const count = log?.layers.length ?? 0;
  return (
    <div className={common.stack} role="group" aria-label="Paste a boring log">
      <Textarea
        autoFocus
        size="small"
        resize="vertical"
        textarea={{ rows: 4, wrap: 'off', spellCheck: false }}
        aria-label="Boring log"
        placeholder="Paste the rows here, with their headings"
        value={text}
        onChange={(_, { value }) => paste(value)}
      />
      {log && log.columns.length > 0 && (
        <Table label="How each column is read" columns={columns} rows={log.columns} />
      )}
      {log && log.titles.length > 0 && (
        <p className={common.note}>Taken as a title: {log.titles.join('; ')}</p>
      )}
      {log?.fault && (
        <p role="alert" className={fault}>
          {log.fault}
        </p>
      )}
      <div className={common.row}>
        <Button
          size="small"
          appearance="primary"
          disabled={count === 0}
          onClick={() => {
            onLayers(log!.layers);
            paste();
          }}
        >
          {count === 1 ? 'Use this layer' : `Use these ${count || ''} layers`}
        </Button>
        <Button size="small" onClick={() => paste()}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
