/** The pile's properties follow its name, except where one is typed in their place. */
import type { PdhInputs } from '../../engine/design/pdh-calculation';
import { ShoringError } from '../../engine/model/errors';
import { findSection } from '../../engine/members/sections';
import type { PdhDesign } from './design';

export const SECTION_KEYS = ['Zx', 'Bf', 'Ix'] as const;
export type SectionKey = (typeof SECTION_KEYS)[number];

export const isSectionKey = (key: string): key is SectionKey =>
  SECTION_KEYS.some((own) => own === key);

/** Undefined for a name that is not in the catalogue. */
export function listedProperties(name: string): Pick<PdhInputs, SectionKey> | undefined {
  try {
    const { Zx, bf, Ix } = findSection(name, 'US');
    return { Zx, Bf: bf, Ix };
  } catch (error) {
    if (error instanceof ShoringError) return undefined;
    throw error;
  }
}

/** What an input's cell holds. A property that is the named section's own is left blank. */
export function typedValue(
  { section, inputs }: PdhDesign,
  key: keyof PdhInputs,
): number | undefined {
  const isListed = isSectionKey(key) && listedProperties(section)?.[key] === inputs[key];
  return isListed || Number.isNaN(inputs[key]) ? undefined : inputs[key];
}

/** The same design with another pile, whose properties replace any that were typed. */
export function withPdhSection(design: PdhDesign, section: string): PdhDesign {
  return { ...design, section, inputs: { ...design.inputs, ...listedProperties(section) } };
}
