import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { useState } from 'react';
import type { RankedWall } from '../../engine/explore/cheapest';
import { type Dimension, formatNumber, formatQuantity, unitOf } from '../../engine/model/units';
import { cheapestSheetJob } from '../../sheets/explore/cheapest';
import { rangesOf } from '../../tables/design';
import { applyFound } from '../../tables/explore/apply';
import {
  costPerLength,
  searchJob,
  type SearchResult,
  supportDepthsText,
} from '../../tables/explore/search';
import {
  PRICE_FIELDS,
  PRICE_KEYS,
  priceUnit,
  SEARCH_FIELDS,
} from '../../tables/explore/search-fields';
import { isUnset } from '../../tables/reading/value';
import { usePane } from '../context';
import { FieldInput, Fold, Notice, useCommonStyles } from '../controls';
import { Form, Notes } from './Form';
import { InsertSheetButton } from './InsertSheetButton';
import { useEntries, useUnits } from './use-entries';
import { useJob } from './use-job';

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: 'none' },
  wall: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    alignItems: 'center',
    gap: '2px 6px',
    padding: '6px 0',
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    '& > :nth-child(n + 3)': { gridColumn: '1 / -1' },
  },
});

const nameOf = ({ section, wall }: RankedWall) =>
  `${section} at ${formatQuantity(wall.spacing, 'length', wall.units)}`;

function FoundWall(props: { found: RankedWall; result: SearchResult; onApply(): void }) {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const { found, result, onApply } = props;
  const { units } = result;
  const show = (value: number, dimension: Dimension) => formatQuantity(value, dimension, units);
  const length = unitOf('length', units);
  const amounts = [
    result.isPriced &&
      `Cost ${formatNumber(costPerLength(found.costs.total, units))} per ${length}`,
    `${show(found.steel, 'massPerLength')} of steel`,
  ];
  const parts = [
    `${show(found.length, 'length')} long`,
    found.holeDiameter ? `${show(found.holeDiameter, 'size')} hole` : 'driven',
    found.wall.supports.length > 0 && `supported at ${supportDepthsText(found.wall)} ${length}`,
    found.laggingThickness > 0 ? found.lagging : 'no lagging',
  ];
  return (
    <li className={styles.wall}>
      <b>{nameOf(found)}</b>
      <Button size="small" aria-label={`Apply ${nameOf(found)}`} onClick={onApply}>
        Apply
      </Button>
      <span>{amounts.filter(Boolean).join('; ')}</span>
      <p className={common.note}>
        {parts.filter(Boolean).join(', ')}. {found.governingCheck} governs, at{' '}
        {found.ratio.toFixed(2)}.
      </p>
      {found.warnings.length > 0 && (
        <details className={common.note}>
          <summary>
            {found.warnings.length} {found.warnings.length === 1 ? 'warning' : 'warnings'}
          </summary>
          <Notes intent="warning" texts={found.warnings} />
        </details>
      )}
    </li>
  );
}

export function CheapestTool() {
  const [styles, common, units] = [useStyles(), useCommonStyles(), useUnits()];
  const { design, editDesign, standard } = usePane();
  const [entries, setEntries] = useEntries(
    { Spacings: '6 to 10 by 1' },
    { Spacings: '1.8 to 3 by 0.3' },
  );
  const { supportDepths } = SEARCH_FIELDS;
  const hasSupports = (design.supports ?? []).length > 0;
  const search = hasSupports ? entries : { ...entries, [supportDepths.label]: null };
  const { result, button, status } = useJob('Search', [design, search], () =>
    searchJob(Object.entries(search), rangesOf(design), 'pane'),
  );
  const [applied, setApplied] = useState('');
  const fields = Object.values(SEARCH_FIELDS).filter((f) => hasSupports || f !== supportDepths);
  const priced = PRICE_KEYS.filter((key) => !isUnset(entries[PRICE_FIELDS[key].label]));
  return (
    <>
      <p className={common.note}>
        Tries every section that the design allows, in each of the layouts that you list.
      </p>
      <Form fields={fields} entries={entries} onChange={setEntries} units={units} />
      <Fold title="Unit prices" summary={priced.length > 0 ? `${priced.length} given` : 'none'}>
        {PRICE_KEYS.map((key) => {
          const { label } = PRICE_FIELDS[key];
          return (
            <FieldInput
              key={key}
              field={{ ...PRICE_FIELDS[key], symbol: priceUnit(key, units) }}
              value={entries[label]}
              onChange={(value) => setEntries({ ...entries, [label]: value })}
            />
          );
        })}
      </Fold>
      <div className={common.row} onClickCapture={() => setApplied('')}>
        {button}
        <InsertSheetButton layOut={() => cheapestSheetJob(design, search, standard)} />
      </div>
      {applied ? (
        <Notice intent="success">{applied} was applied to the Design tab.</Notice>
      ) : (
        status
      )}
      {result && (
        <>
          <ol className={styles.list} aria-label="The best walls">
            {result.walls.map((found) => (
              <FoundWall
                key={nameOf(found)}
                found={found}
                result={result}
                onApply={() => {
                  editDesign(applyFound(design, result, found));
                  setApplied(nameOf(found));
                }}
              />
            ))}
          </ol>
          <Notes intent="info" texts={result.notes} />
        </>
      )}
    </>
  );
}
