import type { PdhInputs } from '../../engine/design/pdh-calculation';
import type { TitleBlock } from '../../tables/design';

export interface PdhDesign {
  title: TitleBlock;
  section: string;
  /** Zx, Bf and Ix are those in use. Change the section with `withPdhSection`, so that they follow. */
  inputs: PdhInputs;
}
