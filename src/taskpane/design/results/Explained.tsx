import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ChevronDown12Regular, ChevronRight12Regular } from '@fluentui/react-icons';
import { type ReactNode, useState } from 'react';
import type { Step } from '../../../engine/model/report';
import type { UnitSystem } from '../../../engine/model/units';
import { stepTerms } from '../../../tables/spills/results';
import { useCommonStyles } from '../../controls';
import { FOCUS_RING } from '../../controls/styles';
import { showValue } from '../show';

const useStyles = makeStyles({
  list: {
    margin: 0,
    padding: 0,
    listStyleType: 'none',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: 'anywhere',
    '& > li + li': { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  row: {
    display: 'grid',
    gridTemplateColumns: '14px minmax(0, 1fr)',
    alignItems: 'baseline',
    boxSizing: 'border-box',
    width: '100%',
    padding: '4px 2px',
    border: 'none',
    font: 'inherit',
    color: 'inherit',
    backgroundColor: 'transparent',
    textAlign: 'left',
    '& svg': { position: 'relative', top: '2px' },
  },
  button: {
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
    ':focus-visible': FOCUS_RING,
  },
  line: { display: 'flex', flexWrap: 'wrap', columnGap: '8px' },
  value: { marginLeft: 'auto', fontWeight: tokens.fontWeightSemibold },
  prose: { flexBasis: '100%', color: tokens.colorNeutralForeground2 },
  working: {
    display: 'grid',
    gap: '8px',
    margin: '0 0 6px 16px',
    padding: '6px 8px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

/** Longer than this, a value is a sentence and takes a line of its own. */
const PROSE_LENGTH = 32;

export function Working({ step, units }: { step: Step; units: UnitSystem }) {
  const common = useCommonStyles();
  const terms = stepTerms(step, units);
  const lead = step.symbol && `${step.symbol} = `;
  return (
    <div>
      <div>
        {lead}
        {step.equation}
      </div>
      {terms && <div className={common.note}>{terms}</div>}
      <strong>
        {lead}
        {showValue(step.value, step.dimension, units)}
      </strong>
      <div className={common.note}>{step.source}</div>
    </div>
  );
}

export function ExplainedList({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className={useStyles().list}>
      {children}
    </ul>
  );
}

interface Props {
  name: string;
  value: string;
  /** Under the name, such as the bar of a check. */
  under?: ReactNode;
  /** Opened by pressing the row. */
  working?: ReactNode;
}

/** A number that opens to show how it was found. */
export function Explained({ name, value, under, working }: Props) {
  const styles = useStyles();
  const [isOpen, setIsOpen] = useState(false);
  const content = (
    <span className={styles.line}>
      <span>{name} </span>
      <span className={value.length > PROSE_LENGTH ? styles.prose : styles.value}>{value}</span>
      {under}
    </span>
  );
  if (!working) {
    return (
      <li className={styles.row}>
        <span />
        {content}
      </li>
    );
  }
  return (
    <li>
      <button
        type="button"
        className={mergeClasses(styles.row, styles.button)}
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
        {content}
      </button>
      {isOpen && <div className={styles.working}>{working}</div>}
    </li>
  );
}
