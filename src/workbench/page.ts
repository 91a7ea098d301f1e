import { messageOf } from '../taskpane/controls/Notice';

export const element = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;

/** Shows a line above the grid until it is dismissed or replaced. No text hides it. */
export function notify(text: string, kind: 'news' | 'problem' = 'news'): void {
  Object.assign(element('notice'), { hidden: !text, className: kind });
  element('notice-text').textContent = text;
}

export const reportAs = (lead: string) => (error: unknown) =>
  notify(`${lead} ${messageOf(error)}`, 'problem');
