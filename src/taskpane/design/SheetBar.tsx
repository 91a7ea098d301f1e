import { Button, Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ActionButton, Notice, useCommonStyles } from '../controls';
import { type DesignStore, shownLink, type StoreState } from '../store/design-store';
import { hasChanges, type Link as SheetLink } from '../store/link';

const useStyles = makeStyles({
  source: {
    flex: '1 1 0',
    minWidth: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    '& > div': { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  },
  link: { fontSize: 'inherit' },
  // The summary, which follows the bar, fades unless the sheet is read within a blink.
  old: { '& ~ [role=status]': { opacity: 0.35, transition: 'opacity 0.1s 0.2s' } },
});

interface Props {
  store: DesignStore;
  state: StoreState;
  canInsert: boolean;
  onInsert(): Promise<unknown>;
}

const NAMED_FORMULAS = 3;

function ObstacleNotice({ link, store, state, canInsert, onInsert }: Props & { link: SheetLink }) {
  const common = useCommonStyles();
  const { id, name, obstacle } = link;
  if (!obstacle) return null;
  if (id !== state.shownId) {
    return (
      <Notice intent="warning">
        <span>Your changes to “{name}” are not on that sheet yet.</span>
        <Button size="small" onClick={() => store.show(id)}>
          Show them
        </Button>
      </Notice>
    );
  }
  if (obstacle.kind === 'formulas') {
    const named = obstacle.cells.slice(0, NAMED_FORMULAS).map(({ address }) => address);
    const others = obstacle.cells.length - named.length;
    return (
      <Notice intent="error">
        <span>
          Not on the sheet yet: this would overwrite your formula in {named.join(', ')}
          {others > 0 && ` and ${others} more`}.
        </span>
        <div className={common.row}>
          <Button size="small" onClick={() => store.overwriteFormulas(id)}>
            Overwrite formula
          </Button>
          <Button size="small" onClick={() => store.discardChanges(id)}>
            Undo changes
          </Button>
        </div>
      </Notice>
    );
  }
  return (
    <Notice intent="error">
      <span>Not on the sheet yet. {obstacle.message}</span>
      <div className={common.row}>
        {obstacle.kind === 'misfit' && (
          <ActionButton disabled={!canInsert} onAction={onInsert}>
            Put on a new sheet
          </ActionButton>
        )}
        <Button size="small" onClick={() => store.discardChanges(id)}>
          Undo changes
        </Button>
      </div>
    </Notice>
  );
}

function progressOf(link: SheetLink, { readFailure, activeId, isBehind }: StoreState): string {
  if (link.obstacle) return 'Differs from the sheet.';
  if (hasChanges(link)) return 'Writing…';
  if (isBehind) return 'Reading it. Results may be old…';
  if (link.id !== activeId) return 'Not the active sheet.';
  return readFailure ? 'Waiting for it. Results may be old.' : 'Edits go both ways.';
}

/** Says where the design in the form lives, and what keeps a change from its sheet. */
export function SheetBar(props: Props) {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const { store, state, canInsert, onInsert } = props;
  const link = shownLink(state);
  const active = state.links[state.activeId ?? ''];
  const isUnread = state.readFailure !== undefined && link === active;
  const isOld = link && !hasChanges(link) && (state.isBehind || isUnread);
  const shortcut = (text: string, onClick: () => void) => (
    <Link inline className={styles.link} onClick={onClick}>
      {text}
    </Link>
  );
  return (
    <>
      <div className={mergeClasses(common.row, isOld && styles.old)}>
        <div role="group" aria-label="Source" className={styles.source}>
          <div title={link?.name}>
            {link ? (
              <>
                Sheet: <strong>{link.name}</strong>
              </>
            ) : (
              <>
                <strong>Draft</strong>, on no sheet
              </>
            )}
          </div>
          <div className={common.note} title={state.readFailure}>
            {link && `${progressOf(link, state)} `}
            {active && active !== link
              ? shortcut(link ? 'Show that' : 'Show the active sheet', () => store.show(active.id))
              : link
                ? state.draft.isUnsaved && shortcut('Show draft', () => store.show())
                : state.readFailure
                  ? 'The active sheet is not read.'
                  : 'Insert it to keep it.'}
          </div>
        </div>
        <ActionButton primary disabled={!canInsert} onAction={onInsert}>
          Insert sheet
        </ActionButton>
      </div>
      {state.damage && <Notice intent="error">{state.damage}</Notice>}
      {Object.values(state.links).map((each) => (
        <ObstacleNotice key={each.id} link={each} {...props} />
      ))}
    </>
  );
}
