import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { useEffect, useId, useRef, useState } from 'react';
import { usePane } from '../context';
import { Fold, Notice, Tabs, useCommonStyles } from '../controls';
import { ErrorBoundary } from '../ErrorBoundary';
import { type DesignStore, shownCalc, shownLink, type StoreState } from '../store/design-store';
import { layoutOf } from '../store/sheet-access';
import { useFrozen } from '../use-frozen';
import { WallSection } from './drawing/WallSection';
import { Form } from './form/Form';
import { IssueCopy } from './IssueCopy';
import { NewWall } from './NewWall';
import { hasInputFault } from './outcome';
import { equivalentDesign } from './pdh-form';
import { Results } from './results/Results';
import { SheetBar } from './SheetBar';
import { Summary } from './Summary';
import { useOutcome } from './use-outcome';

const VIEWS = ['Inputs', 'Results', 'New'] as const;
type View = (typeof VIEWS)[number];
const NO_FORMULAS = new Map();

const useStyles = makeStyles({
  panel: { display: 'flex', flexDirection: 'column', height: '100%', minHeight: '420px' },
  head: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: '6px',
    padding: '6px 12px 0',
    borderBottom: `1px solid ${tokens.colorNeutralStroke1}`,
  },
  tabs: { flexGrow: 1, marginLeft: '-8px' },
  view: {
    position: 'relative',
    flex: '1 1 0',
    minHeight: 0,
    overflowY: 'auto',
    padding: '4px 12px 96px',
    // Clear of the help line.
    scrollPaddingBottom: '96px',
    '& > section:first-of-type': { borderTopStyle: 'none' },
  },
});

interface Props {
  store: DesignStore;
  state: StoreState;
  isShown: boolean;
}

export function DesignPanel({ store, state: current, isShown }: Props) {
  const [styles, common, id] = [useStyles(), useCommonStyles(), useId()];
  const { standard } = usePane();
  const state = useFrozen(current, isShown);
  const [calc, link] = [shownCalc(state), shownLink(state)];
  const outcome = useOutcome(calc);
  const [view, setView] = useState<View>('Inputs');
  const results = useFrozen(outcome, view === 'Results');
  const [attention, setAttention] = useState(1);
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (attention > 1) root.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [attention]);

  /** For a control that is about to vanish: the keyboard moves to the view's tab. */
  function goTo(next: View): void {
    setView(next);
    document.getElementById(`${id}${next}`)?.focus();
    requestAnimationFrame(() => document.getElementById(`${id}${next}view`)?.scrollTo(0, 0));
  }
  const frameOf = (name: View) => ({
    id: `${id}${name}view`,
    role: 'tabpanel',
    'aria-labelledby': `${id}${name}`,
    hidden: view !== name,
    className: styles.view,
  });
  const continueInFull = () => {
    store.openDraft({ kind: 'design', design: equivalentDesign(calc.design) });
    goTo('Inputs');
  };

  return (
    <div ref={root} className={styles.panel}>
      <div className={styles.head}>
        <SheetBar
          store={store}
          state={state}
          canInsert={!hasInputFault(outcome)}
          onInsert={() =>
            store.insert((shown) => layoutOf(shown, standard ?? link?.content.standard))
          }
        />
        <Summary
          outcome={outcome}
          onShowWarnings={() => goTo('Results')}
          onShowFault={() => {
            setView('Inputs');
            setAttention(attention + 1);
          }}
        />
        <div className={common.row}>
          <div className={styles.tabs}>
            <Tabs
              label="Views of the design"
              titles={VIEWS}
              selected={view}
              onSelect={setView}
              idOf={(name) => `${id}${name}`}
            />
          </div>
          <IssueCopy key={state.activeId} store={store} />
        </div>
      </div>
      <div {...frameOf('Inputs')}>
        {!link && state.replaced && (
          <Notice intent="info">
            <span>This took the place of a draft that is on no sheet.</span>
            <Button
              size="small"
              onClick={() => {
                store.restoreDraft();
                goTo('Inputs');
              }}
            >
              Bring back that draft
            </Button>
          </Notice>
        )}
        <Fold title="Section, to scale" defaultOpen>
          <ErrorBoundary resetOn={outcome}>
            <WallSection outcome={outcome} />
          </ErrorBoundary>
        </Fold>
        <Form
          key={state.opened}
          design={calc.design}
          onChange={(design) => store.edit(design)}
          outcome={outcome}
          formulas={link?.content.formulas ?? NO_FORMULAS}
          attention={attention}
        />
        {calc.kind === 'pdh' && (
          <Notice intent="info">
            <span>
              This is the sheet of PDH Course G112: one soil on each side, dry, in US units. A full
              design adds layers, water, supports and more checks of the pile and lagging.
            </span>
            <Button size="small" onClick={continueInFull}>
              Continue as a full design
            </Button>
          </Notice>
        )}
      </div>
      <div {...frameOf('Results')}>
        <ErrorBoundary resetOn={results}>
          <Results outcome={results} />
        </ErrorBoundary>
      </div>
      <div {...frameOf('New')}>
        <NewWall
          onPick={(picked) => {
            store.openDraft(picked, false);
            goTo('Inputs');
          }}
        />
      </div>
    </div>
  );
}
