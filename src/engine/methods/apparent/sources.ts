export { gec4 } from '../../members/supports/sources';

export const caltrans = (clause: string): string =>
  `Caltrans Trenching and Shoring Manual (2025), ${clause}`;
