import { FluentProvider, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { createRoot } from 'react-dom/client';
import type { Workbook } from '../hosts/workbook';
import { Pane } from './Pane';
import { type FunctionList, FunctionListContext } from './tools/function-list';

export interface PaneOptions {
  /** Default: the system's colour scheme. */
  dark?: boolean;
  functionList?: FunctionList;
}

/** Shows the task pane in `container`, the same in Excel and in the workbench. */
export function mountPane(
  container: HTMLElement,
  workbook: Workbook,
  options: PaneOptions = {},
): void {
  const dark = options.dark ?? window.matchMedia('(prefers-color-scheme: dark)').matches;
  createRoot(container).render(
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      style={{ height: '100%', colorScheme: dark ? 'dark' : 'light' }}
    >
      <FunctionListContext value={options.functionList}>
        <Pane workbook={workbook} />
      </FunctionListContext>
    </FluentProvider>,
  );
}
