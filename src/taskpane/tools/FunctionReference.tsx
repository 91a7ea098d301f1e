import { Input, makeStyles, tokens } from '@fluentui/react-components';
import { useState } from 'react';
import { exampleOutcome } from '../../functions/example-outcome';
import type { FunctionMetadata } from '../../functions/metadata.generated';
import { usePane } from '../context';
import { ActionButton, useCommonStyles } from '../controls';
import { FOCUS_RING } from '../controls/styles';
import { AllFunctionsBox } from './AllFunctionsBox';
import { Formula } from './Formula';
import { searchFunctions } from './function-search';
import { insertInActiveCell, insertOnNewSheet } from './insert-example';
import { useNotice } from './use-notice';

const useStyles = makeStyles({
  list: {
    margin: 0,
    padding: 0,
    listStyle: 'none',
    '& > li': { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  entry: {
    display: 'grid',
    width: '100%',
    padding: '4px 2px',
    border: 'none',
    font: 'inherit',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorBrandForeground1,
    backgroundColor: 'transparent',
    textAlign: 'left',
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
    ':focus-visible': FOCUS_RING,
  },
  arguments: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    '& div': { paddingLeft: '12px', textIndent: '-12px' },
    '& dt, & dd': { display: 'inline', margin: 0 },
    '& dt': { fontWeight: tokens.fontWeightSemibold },
  },
  details: { padding: '2px 2px 10px' },
});

function Details({ described }: { described: FunctionMetadata }) {
  const { workbook } = usePane();
  const [styles, common] = [useStyles(), useCommonStyles()];
  const [notice, run] = useNotice();
  const { id, parameters, example, result } = described;
  const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  const inCell = async () => `Entered in ${await insertInActiveCell(workbook, described)}.`;
  const onSheet = async () => `Inserted as sheet "${await insertOnNewSheet(workbook, described)}".`;
  return (
    <div className={styles.details}>
      <div className={common.stack}>
        <Formula>{`SHORING.${id}(${names.join(', ')})`}</Formula>
        <dl className={styles.arguments}>
          {parameters.map(({ name, description }, i) => (
            <div key={name}>
              <dt>{names[i]}</dt> <dd>{description}</dd>
            </div>
          ))}
        </dl>
        <p className={common.note}>
          This example {result.dimensionality ? 'spills a result that includes' : 'gives'}{' '}
          {exampleOutcome(described)}:
        </p>
        <Formula>{example}</Formula>
        <div className={common.row}>
          <ActionButton primary onAction={() => run(onSheet)}>
            On a new sheet
          </ActionButton>
          <ActionButton onAction={() => run(inCell)}>In the selected cell</ActionButton>
        </div>
        {notice}
      </div>
    </div>
  );
}

export function FunctionReference() {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const [query, setQuery] = useState('');
  const [openId, setOpenId] = useState<string>();
  const found = searchFunctions(query);
  return (
    <>
      <AllFunctionsBox />
      <Input
        size="small"
        type="search"
        aria-label="Search the functions"
        placeholder="Search, such as lagging or tieback"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <p className={common.note} aria-live="polite">
        {found.length === 0
          ? 'No function matches. Try fewer words.'
          : `${found.length} function${found.length === 1 ? '' : 's'}`}
      </p>
      <ul className={styles.list}>
        {found.map((described) => (
          <li key={described.id}>
            <button
              type="button"
              className={styles.entry}
              aria-expanded={openId === described.id}
              onClick={() => setOpenId(openId === described.id ? undefined : described.id)}
            >
              <strong>{described.id}</strong>{' '}
              <span className={common.note}>{described.description}</span>
            </button>
            {openId === described.id && <Details described={described} />}
          </li>
        ))}
      </ul>
    </>
  );
}
