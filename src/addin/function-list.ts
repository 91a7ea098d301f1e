/** Which functions Excel's AutoComplete offers. A hidden one still calculates, and can still be typed. */
import * as library from '../functions/library';
import type { FunctionList } from '../taskpane/tools/function-list';

const CORE: readonly (keyof typeof library)[] = [
  'DESIGN',
  'DESIGN_CHECKS',
  'DESIGN_STEPS',
  'CHEAPEST',
  'WALL_SCHEDULE',
  'SWEEP',
  'SOLVE_FOR',
  'GOALSEEK_EMBED',
  'CANTILEVER_D',
  'TIEBACK_D',
  'TIEBACK_T',
  'CLAY_D',
  'AASHTO_D',
  'ARCHING',
  'KA_RANKINE',
  'KP_RANKINE',
  'LAGGING_PMAX',
  'PY_PILE',
  'SECTION',
];
const KEY = 'shoring.allFunctions';

/** A browser that blocks storage in a frame throws on any use of it. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

async function offer(all: boolean): Promise<void> {
  const ids = Object.keys(library) as (keyof typeof library)[];
  const hide = all ? [] : ids.filter((id) => !CORE.includes(id));
  const show = ids.filter((id) => !hide.includes(id));
  await Excel.CustomFunctionManager.setVisibility({ show, hide });
}

/**
 * Applies the user's last choice. Where Excel cannot, every function stays in its list and there is
 * nothing to choose; for that reason none is hidden in functions.json.
 */
export function startFunctionList(): FunctionList | undefined {
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.20')) return undefined;
  let showsAll = withStorage((storage) => storage.getItem(KEY)) === 'true';
  offer(showsAll).catch(() => (showsAll = true));
  return {
    showsAll: () => showsAll,
    async showAll(all) {
      await offer(all);
      showsAll = all;
      withStorage((storage) => storage.setItem(KEY, String(all)));
    },
  };
}
