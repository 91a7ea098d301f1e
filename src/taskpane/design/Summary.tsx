import { ROW_NOUNS } from '../../engine/model/tables';
import { Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { Solution } from '../../engine/design/result';
import { passes, showRatio } from '../../engine/model/report';
import { useCommonStyles } from '../controls';
import { locationOf, type Outcome } from './outcome';
import { showValue } from './show';

const useStyles = makeStyles({
  // One height in every usual state, so the form does not move under the caret.
  summary: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    alignContent: 'center',
    gap: '2px',
    boxSizing: 'border-box',
    minHeight: '66px',
    padding: '4px 8px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: 'anywhere',
  },
  ok: { backgroundColor: tokens.colorStatusSuccessBackground1 },
  doubtful: { backgroundColor: tokens.colorStatusWarningBackground1 },
  ng: { backgroundColor: tokens.colorStatusDangerBackground1 },
  figures: {
    display: 'grid',
    gridTemplateColumns: 'auto auto minmax(0, auto) auto',
    justifyContent: 'space-between',
    gap: '8px',
    margin: 0,
    '& dt': { color: tokens.colorNeutralForeground2 },
    '& dd': { margin: 0, font: `600 15px/22px ${tokens.fontFamilyBase}` },
  },
  oneLine: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  foot: { display: 'flex', justifyContent: 'space-between', gap: '8px', whiteSpace: 'nowrap' },
  link: { fontSize: 'inherit', flexShrink: 0, color: 'inherit' },
});

interface Props {
  outcome: Outcome;
  onShowFault(): void;
  onShowWarnings(): void;
}

function Figures({
  solution: { report, pile },
  onShowWarnings,
}: {
  solution: Solution;
  onShowWarnings(): void;
}) {
  const styles = useStyles();
  const [governing] = report.checksByRatio();
  const [count, unchecked] = [report.warnings.length, report.unchecked.length];
  const figures = {
    Status: report.isOk ? 'OK' : 'NG',
    Embedment: showValue(pile.embedment, 'length', report.units),
    Section: pile.sectionName || '–',
    Ratio: governing ? showRatio(governing) : '–',
  };
  const reason =
    report.failures[0]?.replace(/^./, (letter) => letter.toUpperCase()) ??
    (governing && `${governing.name} ${passes(governing) ? 'governs' : 'fails'}`);
  return (
    <>
      <dl className={styles.figures}>
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd className={styles.oneLine}>{figure}</dd>
          </div>
        ))}
      </dl>
      <div className={styles.foot}>
        <span className={styles.oneLine} title={reason}>
          {reason}
        </span>
        {count + unchecked > 0 && (
          <Link inline className={styles.link} onClick={onShowWarnings}>
            {[
              count > 0 && (count === 1 ? '1 warning' : `${count} warnings`),
              unchecked > 0 && `${unchecked} not checked`,
            ]
              .filter(Boolean)
              .join(', ')}
          </Link>
        )}
      </div>
    </>
  );
}

function Fault({ outcome: { faults }, onShowFault }: Omit<Props, 'onShowWarnings'>) {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const { table, label, row } = locationOf(faults[0]!) ?? {};
  const owner =
    table && table !== 'inputs' && row !== undefined && ` of ${ROW_NOUNS[table]} ${row + 1}`;
  return (
    <>
      <strong className={common.ng}>No result</strong>
      {label ? (
        <span>
          <Link inline className={styles.link} onClick={onShowFault}>
            Correct {label}
            {owner}
          </Link>
          {faults.length > 1 && ` and ${faults.length - 1} more`}
        </span>
      ) : (
        <span>{faults[0]!.message}</span>
      )}
    </>
  );
}

/** Stays in view above the form. It shows figures only for the inputs as they stand. */
export function Summary({ outcome, onShowFault, onShowWarnings }: Props) {
  const styles = useStyles();
  const report = outcome.solution?.report;
  const hasFault = outcome.faults.length > 0;
  const passing = report?.safetyWarnings.length ? styles.doubtful : styles.ok;
  const tone = report ? (report.isOk ? passing : styles.ng) : hasFault && styles.ng;
  return (
    <div role="status" aria-label="Summary" className={mergeClasses(styles.summary, tone)}>
      {outcome.solution && <Figures solution={outcome.solution} onShowWarnings={onShowWarnings} />}
      {hasFault && <Fault outcome={outcome} onShowFault={onShowFault} />}
      {!report && !hasFault && 'Calculating…'}
    </div>
  );
}
