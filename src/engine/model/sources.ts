export const CALTRANS_TIEBACK = 'Caltrans Trenching and Shoring Manual, chapter 10, Problem 10-3';
export const CALTRANS_RAKER = 'Caltrans Trenching and Shoring Manual, chapter 10, Problem 10-4';

export const gec4 = (clause: string): string => `FHWA GEC 4 (1999), ${clause}`;

export const caltrans = (clause: string): string =>
  `Caltrans Trenching and Shoring Manual (2025), ${clause}`;
