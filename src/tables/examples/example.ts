import type { Design } from '../design';

export interface Example {
  /** Permanent. */
  id: string;
  title: string;
  description: string;
  design: Design;
}
