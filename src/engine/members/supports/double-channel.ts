/** A wale of two channels back to back, with the tendon between them. Each carries half. */
import { type Check, passes } from '../../model/report';
import { type Channel, CHANNELS } from '../sections/channels';
import { radiiOf, type Section } from '../sections/section';
import type { Steel } from '../steel/aisc360';
import { waleChecks } from './steel';
import type { WaleForces } from './wale';

/** The words in `Wale section` that ask for a pair to be chosen. */
export const DOUBLE_CHANNEL = 'Double channel';

export const pairName = ({ name }: Channel): string => `2${name}`;

export const asksForPair = (text: string): boolean =>
  /^(double|twin|two|2)[ -]?channels?$/i.test(text.trim());

const PAIR_NAME = /^2 ?[-X]? ?(M?C) ?(\d+) ?X ?([\d.]+)$/;

/** Whether a text is written as a pair, such as "2C12X30", known or not. */
export const namesPair = (text: string): boolean => PAIR_NAME.test(tidy(text));

const tidy = (text: string) => text.trim().toUpperCase().replace(/[×*]/g, 'X');

export function lookUpPair(text: string): Channel | undefined {
  const [, family, depth, weight] = PAIR_NAME.exec(tidy(text)) ?? [];
  return CHANNELS.find(({ name }) => name === `${family}${depth}X${Number(weight)}`);
}

/**
 * The I-shape to which AISC 360-22 F2, F3 and G2.1(b) give the strengths of one channel: its flange
 * stands out as far, and its J carries the factor c = (ho/2)·√(Iy/Cw) of Eq. F2-8b.
 */
function likeIShape(channel: Channel): Section {
  const { bf, J, Iy, Cw, rts } = channel;
  const radii = radiiOf(channel);
  const c = (radii.ho / 2) * Math.sqrt(Iy / Cw);
  return { ...channel, ...radii, family: 'Custom', bf: 2 * bf, J: c * J, rts };
}

/** Each channel is unbraced over the whole span: the battens between them earn nothing. */
export function pairChecks(channel: Channel, steel: Steel, forces: WaleForces): Check[] {
  return waleChecks(likeIShape(channel), steel, forces).map((check) => ({
    ...check,
    capacity: 2 * check.capacity,
  }));
}

export const lightestPair = (steel: Steel, forces: WaleForces): Channel | undefined =>
  CHANNELS.find((channel) => pairChecks(channel, steel, forces).every(passes));
