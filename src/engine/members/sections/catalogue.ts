import { InputError } from '../../model/errors';
import { fromEngine } from '../../model/units';
import { TWIN_CHANNELS } from './twin-channels';
import { PIPES, pipeSection } from './pipes';
import { ROLLED } from './rolled';
import { lightestFirst, type Section } from './section';

/** Every shape of the catalogue, lightest first. */
export const SECTIONS: readonly Section[] = lightestFirst([...ROLLED, ...PIPES]);

const MAX_NAME_LENGTH = 80;
const MM_PER_INCH = fromEngine(1, 'size', 'SI');
const ROLLED_NAME = /^(W|HP)(\d+)X(\d+(?:\.\d+)?)$/;
const SIZE = String.raw`(\d*\.?\d+|(?:\d+[- ])?\d+/[1-9]\d*) ?(MM|IN|")?`;
const PIPE_NAME = new RegExp(`^(?:PIPE|PP|HSS|CHS) ?${SIZE} ?X ?${SIZE}$`);

const TWIN = /^(?:2 ?X|\(2\)|TWIN|DOUBLE|TWO)(?=[ -]*M?C ?\d)/;
const SERIES = /^(W|HP|2M?C)\d+$/;

const tidy = (text: string) =>
  text.trim().toUpperCase().replace(/[×✕*]/g, 'X').replace(/\s+/g, ' ');

/** A name without its case, its spacing or the zeros that end a decimal. */
const keyOf = (text: string) =>
  tidy(text).replace(TWIN, '2').replace(/[ -]/g, '').replace(/\.0+$/, '');

const BY_NAME = new Map<string, Section>(
  [...SECTIONS, ...TWIN_CHANNELS].flatMap((section) =>
    [section.name, section.metricName ?? section.name].map((name) => [keyOf(name), section]),
  ),
);

/** Canadian tables give these shapes a different mass from ASTM A6M. */
const CANADIAN_NAMES = {
  HP200X54: 'HP8X36',
  HP310X94: 'HP12X63',
  W200X27: 'W8X18',
  W200X31: 'W8X21',
  W200X36: 'W8X24',
  W200X42: 'W8X28',
  W200X46: 'W8X31',
  W250X33: 'W10X22',
  W250X39: 'W10X26',
  W250X45: 'W10X30',
  W250X49: 'W10X33',
  W310X39: 'W12X26',
  W310X45: 'W12X30',
  W310X118: 'W12X79',
  W360X33: 'W14X22',
  W360X45: 'W14X30',
  W360X57: 'W14X38',
  W410X39: 'W16X26',
  W410X46: 'W16X31',
  W410X54: 'W16X36',
  W410X74: 'W16X50',
};
for (const [name, same] of Object.entries(CANADIAN_NAMES)) BY_NAME.set(name, BY_NAME.get(same)!);

/** "0.5", "1/2" or "12-3/4". */
function readSize(text: string): number {
  const fraction = /^(?:(\d+)[- ])?(\d+)\/(\d+)$/.exec(text);
  if (!fraction) return Number(text);
  return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
}

/** With no unit written, a wall of 3 or more or a diameter over 144 can only be millimetres. */
function readPipe(text: string): Section | undefined {
  const match = PIPE_NAME.exec(tidy(text));
  if (!match) return undefined;
  const [diameter, wall] = [readSize(match[1]!), readSize(match[3]!)];
  const unit = match[4] ?? match[2] ?? (wall >= 3 || diameter > 144 ? 'MM' : 'IN');
  const inches = (size: number, written = unit) => (written === 'MM' ? size / MM_PER_INCH : size);
  const name =
    unit === 'MM' && (match[2] ?? unit) === 'MM' ? `Pipe${diameter}X${wall}mm` : undefined;
  return pipeSection(inches(diameter, match[2]), inches(wall, match[4]), name);
}

/** The shape of the catalogue or the pipe that a text names, if it names one. */
export function lookUpSection(text: string): Section | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  return readPipe(text) ?? BY_NAME.get(keyOf(text));
}

/** The shapes of one nominal depth, as W24 or W610, lightest first; undefined for any other text. */
export function lookUpSeries(text: string): Section[] | undefined {
  const key = keyOf(text.slice(0, MAX_NAME_LENGTH))
    .replace(/^ANY/, '')
    .replace(/(SERIES|'?S|X+)$/, '');
  if (!SERIES.test(key)) return undefined;
  const series = [...SECTIONS, ...TWIN_CHANNELS].filter(({ name, metricName }) =>
    [name, metricName].some((each) => each?.startsWith(`${key}X`)),
  );
  return series.length > 0 ? series : undefined;
}

/** The rolled shape whose US or metric name is nearest in depth and weight. */
function nearestName(text: string): string | undefined {
  const wanted = /^([A-Z]*)(\d+)X(\d+(?:\.\d+)?)/.exec(keyOf(text.slice(0, MAX_NAME_LENGTH)));
  if (!wanted || /^(PIPE|PP|HSS|CHS)$/.test(wanted[1]!)) return undefined;
  const apart = (a = '', b = '') => Math.abs(Math.log((1 + Number(a)) / (1 + Number(b))));
  const distance = (name: string) => {
    const [, family, depth, weight] = ROLLED_NAME.exec(name)!;
    const otherFamily = family![0] === wanted[1]![0] ? 0 : 0.5;
    return otherFamily + 5 * apart(depth, wanted[2]) + apart(weight, wanted[3]);
  };
  const names = ROLLED.flatMap(({ name, metricName }) => [name, metricName!]);
  return names.reduce((best, name) => (distance(name) < distance(best) ? name : best));
}

export function unknownSection(text: string): InputError {
  if (/^2?M?C\d/.test(keyOf(text.slice(0, MAX_NAME_LENGTH)))) {
    return new InputError(
      `Section "${text.trim().slice(0, 40)}" is not in the catalogue. Channels come in pairs, from 2C8X11.5 to 2MC18X58.`,
    );
  }
  const nearest = nearestName(text);
  const hint = nearest
    ? `The nearest is ${nearest}; for a shape of your own, give d, bf, tf and tw.`
    : 'Name one such as W14X90, HP310X79 or Pipe12STD, or a pipe by diameter and wall, as Pipe16X0.5.';
  return new InputError(`Section "${text.trim().slice(0, 40)}" is not in the catalogue. ${hint}`);
}
