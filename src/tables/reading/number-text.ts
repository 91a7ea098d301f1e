/** A number as typed, with the unit that followed it; or why it cannot be read. */
export type TypedNumber = { value: number; unit?: string } | { fault: string };

const MAX_LENGTH = 60;
const INCHES = String.raw`(\d+(?:\.\d+)?(?![\d/]))?[ -]?(?:(\d+)/([1-9]\d*))?`;
const FEET_AND_INCHES = new RegExp(
  String.raw`^(\d+) ?(?:'|ft\.?) ?-? ?(?=\d)${INCHES} ?(?:"|in\.?)?$`,
  'i',
);
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)(?![\d/.,])/;
const DECIMAL = /^(?:\d{1,3}(?: \d{3})+(?!\d)(?:[.,]\d+)?|[\d.,]+)(?:e[+-]?\d+)?/i;

/** "1,500" is 1500 to some readers and 1.5 to others. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}(e|$)/i;
const SLOPE = /^(\d+(?:\.\d+)?) ?([HV]?) ?: ?(\d+(?:\.\d+)?) ?([HV]?)$/i;

function readDecimal(text: string, commaIsThousands: boolean): number | 'ambiguous' {
  const digits = text.replaceAll(' ', '');
  if (AMBIGUOUS.test(digits) && !commaIsThousands) return 'ambiguous';
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?(e|$)/i.test(digits))
    return Number(digits.replaceAll(',', ''));
  if (/^[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(digits)) {
    return Number(digits.replaceAll('.', '').replace(',', '.'));
  }
  return Number(digits.replace(',', '.'));
}

/** "2H:1V" in degrees. A bare "2:1" is refused, since practice differs on which comes first. */
function readSlope([, first, firstSide, second, secondSide]: string[], sign: number): TypedNumber {
  const sides = `${firstSide}${secondSide}`.toUpperCase();
  if (sides !== 'HV' && sides !== 'VH') {
    return { fault: 'a slope must name its sides, as in 2H:1V' };
  }
  const [run, rise] = sides === 'HV' ? [first, second] : [second, first];
  return { value: (sign * Math.atan2(Number(rise), Number(run)) * 180) / Math.PI, unit: 'deg' };
}

/**
 * Reads a number as engineers type it: "12.5", "12,5", "29,000,000", "3/4", "14 in", "12'-6"".
 * "1,500" is read only when a US unit follows it, since that settles what the comma means.
 */
export function readTypedNumber(typed: string): TypedNumber {
  const unreadable = { fault: 'it is not a number' };
  const text = typed
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/(\d)([¼-¾⅛-⅞])/g, '$1 $2')
    .replace(/[¼-¾⅛-⅞]/g, (glyph) => glyph.normalize('NFKC').replace('⁄', '/'))
    .replace(/[−–]/g, '-')
    .replace(/[\s\u200b]+/g, ' ')
    .trim()
    .replace(/(['"]) ?(o\.? ?c\.?|c\/c|on cent(er|re)s?)$/i, '$1');
  if (text.length > MAX_LENGTH) return unreadable;
  const sign = text.startsWith('-') ? -1 : 1;
  const unsigned = text.replace(/^[+-] ?/, '');

  const feet = FEET_AND_INCHES.exec(unsigned);
  if (feet) {
    const inches = Number(feet[2] ?? 0) + Number(feet[3] ?? 0) / Number(feet[4] ?? 1);
    if (inches >= 12) return { fault: 'its inches must be under 12' };
    return { value: sign * (Number(feet[1]) + inches / 12), unit: 'ft' };
  }

  const slope = SLOPE.exec(unsigned);
  if (slope) return readSlope(slope, sign);

  const fraction = FRACTION.exec(unsigned);
  const number = fraction?.[0] ?? DECIMAL.exec(unsigned)?.[0];
  if (number === undefined) return unreadable;
  const unit = unsigned.slice(number.length).trim() || undefined;
  if (unit !== undefined && !/^[\p{L}°%'"]/u.test(unit)) return unreadable;
  const value = fraction
    ? Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])
    : readDecimal(number, /^(p[sc][fi]|plf|lb|ft|in|kip|ks[fi])/i.test(unit ?? ''));
  if (value === 'ambiguous') {
    const [thousands, decimal] = [number.replace(',', ''), Number(number.replace(',', '.'))];
    return { fault: `that could mean ${thousands} or ${decimal}, so type one of those` };
  }
  return Number.isFinite(value) ? { value: sign * value, unit } : unreadable;
}
