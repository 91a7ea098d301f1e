import { type Bounds, describeBounds } from '../../engine/model/bounds';
import { LEVEL_SLOPE, type PdhInputs } from '../../engine/design/pdh-calculation';
import { FIXITY } from '../../engine/methods/equilibrium/pdh';
import { PDH_FIELDS, PDH_KEYS } from '../../tables/fields/pdh';
import type { BandItem, SheetBuilder } from '../parts/builder';
import { FORMATS, STYLES } from '../parts/styles';
import type { PdhDesign } from './design';
import { isSectionKey, SECTION_KEYS, typedValue } from './section';

const { whole, one, two, three } = FORMATS;
const BOLD = { bold: true };

/** How far a typed property may be from the named section's: tables differ between editions. */
const SECTION_TOLERANCE = 0.01;

export const PILE_CAPTIONS = { symbol: 'Pile', name: 'Section', unit: '–' };

export function inputName(key: keyof PdhInputs): string {
  return isSectionKey(key) ? "If not the section's" : PDH_FIELDS[key].name;
}

function input(design: PdhDesign, key: keyof PdhInputs): BandItem {
  const { symbol, unit, bounds } = PDH_FIELDS[key];
  return {
    id: isSectionKey(key) ? `${key}.typed` : symbol,
    symbol,
    name: inputName(key),
    unit,
    value: typedValue(design, key),
    format: unit === 'psi' ? whole : undefined,
    validation: {
      min: bounds.min ?? bounds.above,
      max: bounds.max,
      message: `${symbol} must be ${describeBounds(bounds)}.`,
    },
  };
}

function result(symbol: string, name: string, unit: string, format: string, formula: string) {
  return { symbol, name, unit, format, formula };
}

function verdict(id: string, name: string, passes: string): BandItem {
  const formula = `=IF({inputCheck}<>"OK","NG",IF(${passes},"OK","NG"))`;
  return { id, symbol: 'Check', name, unit: '', formula, verdict: true, style: BOLD };
}

function outsideBounds(cell: string, { above, min, max }: Bounds): string {
  const low = above === undefined ? `N(${cell})<${min}` : `N(${cell})<=${above}`;
  return `OR(ISTEXT(${cell}),${low}${max === undefined ? '' : `,N(${cell})>${max}`})`;
}

/** Names the first bad input. Validation lists do not stop a pasted or a cleared cell. */
function inputCheckFormula(): string {
  const faults = PDH_KEYS.map((key) => {
    const { symbol, bounds } = PDH_FIELDS[key];
    const message = `${symbol} must be a number, ${describeBounds(bounds)}.`;
    return [outsideBounds(`{${symbol}}`, bounds), message];
  });
  faults.unshift(
    ...SECTION_KEYS.flatMap((key) => [
      [`ISTEXT({${key}.typed})`, `${key} must be a number, or blank.`],
      [
        `ISERROR({${key}})`,
        `the pile is not in the catalogue. Correct its name, or type its ${key}.`,
      ],
      [
        `IFERROR(ABS({${key}}/{${key}.listed}-1)>${SECTION_TOLERANCE},FALSE)`,
        `the ${key} typed is not that of the pile named. Clear it, or give the pile a name of its own.`,
      ],
    ]),
  );
  faults.push(
    ['{slope}>{AfRad}', 'the bank slope S is steeper than the friction angle Af.'],
    ['{Dp}>{B}', 'the passive width Dp is more than the spacing B.'],
  );
  const nested = faults.reduceRight(
    (rest, [test, text]) => `IF(${test},"NG: ${text}",${rest})`,
    '"OK"',
  );
  return `=${nested}`;
}

export function addInputs(sheet: SheetBuilder, design: PdhDesign): void {
  const inputs = (...keys: (keyof PdhInputs)[]) => keys.map((key) => input(design, key));
  sheet.heading('Inputs');
  sheet.band(inputs('Gs', 'Af', 'GsPassive', 'AfPassive', 'H', 'Ge', 'B', 'S', 'Fy', 'Sf'));
  sheet.gap();
  sheet.band([
    { ...PILE_CAPTIONS, value: design.section },
    ...inputs('Zx', 'Bf', 'Ix', 'Es', 'Fd', 'Dmax', 'FyPlate', 'Fw', 'plateStep'),
  ]);
  sheet.gap();
  SECTION_KEYS.forEach((key, index) => {
    const { name, unit } = PDH_FIELDS[key];
    const label = { value: `${name} ${key}, ${unit}`, style: STYLES.label, columnSpan: 2 };
    const formula = `=IF(N({${key}.typed})=0,IF(ISNUMBER({${key}.listed}),{${key}.listed},NA()),{${key}.typed})`;
    sheet.put(sheet.row, 1 + 3 * index, label);
    sheet.put(sheet.row, 3 + 3 * index, { formula, style: STYLES.result }, key);
  });
  sheet.put(sheet.row++, 0, { value: 'Pile used', style: STYLES.label });
  sheet.put(sheet.row, 0, { value: 'Input check', style: STYLES.label });
  const style = { ...STYLES.result, align: 'left' } as const;
  sheet.put(sheet.row++, 1, { formula: inputCheckFormula(), style, columnSpan: 9 }, 'inputCheck');
  sheet.markVerdicts(sheet.range('inputCheck'));
}

export function addStatics(sheet: SheetBuilder): void {
  const root = 'SQRT(COS({slope})^2-COS({AfRad})^2)';
  const slope = `=IF(OR(N({S})<=0,N({S})>=${LEVEL_SLOPE}),0,ATAN(1/{S}))`;
  const ca = `=COS({slope})*(COS({slope})-${root})/(COS({slope})+${root})`;
  sheet.heading('Earth pressure');
  sheet.band([
    { ...result('Aa', 'Active angle', 'rad', three, '=RADIANS({Af})'), id: 'AfRad' },
    { ...result('β', 'Bank angle', 'rad', three, slope), id: 'slope' },
    result('Ca', 'Active coefficient', '–', three, ca),
    result('Ap', 'Passive angle', 'rad', three, '=RADIANS({Afp})'),
    result('Cp', 'Passive coefficient', '–', three, '=(1+SIN({Ap}))/(1-SIN({Ap}))'),
    result('Ga', 'Active fluid pressure', 'pcf', two, '={Ca}*{Gs}'),
    result('Gp', 'Passive fluid pressure', 'pcf', two, '={Cp}*{Gsp}'),
    result('Dp', 'Passive width', 'ft', two, '={Bf}/6'),
    result('N', 'Surcharge force', 'lb', whole, '={Ge}*{H}*{B}'),
    result('P', 'Active force', 'lb', whole, '={Ga}*{B}*{H}^2/2'),
  ]);
  const embedment = '=SHORING.GOALSEEK_EMBED({H},{B},{Ga},{Gp},{Dp},{Ge})';
  const moments = '=ROUND({N}*({H}/2+{Y})+{P}*({H}/3+{Y})-{R}*{Y}/3+{Q}*{Z}/3,3)';
  const peak = '={N}*({H}/2+{X})+{P}*({H}/3+{X})-({N}+{P})*{X}/3';
  sheet.heading('Embedment and equilibrium');
  sheet.band([
    { ...result('Y', 'Theoretical embedment', 'ft', two, embedment), style: BOLD },
    result('R', 'Passive force', 'lb', whole, '={Dp}*{Gp}*{Y}^2/2'),
    result('Z', 'Height of tip reaction', 'ft', two, '=2*({R}-{N}-{P})/({Gp}*{Dp}*({H}+2*{Y}))'),
    result('Q', 'Tip reaction', 'lb', whole, '={Gp}*{Dp}*({H}+2*{Y})*{Z}/2'),
    result('Vsum', 'Force residual', 'lb', three, '=ROUND({N}+{P}-{R}+{Q},3)'),
    result('Msum', 'Moment residual', 'ft-lb', three, moments),
    verdict('equilibrium', 'Equilibrium', 'AND(ABS({Vsum})<1,ABS({Msum})<1,{Z}>0,{Y}>0)'),
    result('X', 'Depth to zero shear', 'ft', two, '=SQRT(2*({N}+{P})/({Gp}*{Dp}))'),
    { ...result('Mmax', 'Largest moment', 'ft-lb', whole, peak), style: BOLD, columnSpan: 2 },
  ]);
}

export function addPile(sheet: SheetBuilder): void {
  const a = `(${FIXITY}*{X})`;
  // ∫ M(x)·x dx from the head to the point of fixity, above and then below the excavation.
  const integrated =
    `=1728*(({N}/8+{P}/15)*{H}^3+({N}/2+{P}/3)*{H}*({H}*${a}+${a}^2/2)` +
    `+({N}+{P})*({H}*${a}^2/2+${a}^3/3)-{Gp}*{Dp}*({H}*${a}^4/24+${a}^5/30))/({Es}*{Ix})`;
  const published = '={P}*{Ld}^3/(15*{Es}*{Ix})+({Ge}/12)*{Ld}^4/(8*{Es}*{Ix})';
  sheet.heading('Soldier pile');
  sheet.band([
    result('Fa', 'Allowable bending', 'psi', whole, '={Fy}/{Sf}'),
    result('Zxmin', 'Modulus required', 'in³', two, '={Mmax}*12/{Fa}'),
    verdict('bending', 'Zx ≥ Zxmin', '{Zx}>={Zxmin}'),
    result('Lp', 'Unfactored length', 'ft', two, '={H}+{Y}'),
    result('Yd', 'Design embedment', 'ft', two, '={Fd}*{Y}'),
    { ...result('Lpd', 'Design length', 'ft', two, '={H}+{Yd}'), style: BOLD },
    result('Ld', 'Length to fixity', 'in', one, `=({H}+${FIXITY}*{X})*12`),
    result('Dx', 'Deflection as published', 'in', two, published),
    { ...result('Di', 'Deflection, integrated', 'in', two, integrated), style: BOLD },
    verdict('deflection', 'Di ≤ Dmax', '{Di}<={Dmax}'),
  ]);
}

export function addLagging(sheet: SheetBuilder): void {
  const plate = '=ROUNDUP({ts}/{Step},0)*{Step}';
  const sag = '=5*({W}/12)*(12*{Lw})^4/(384*{Es}*{Ixp})';
  sheet.heading('Lagging, per foot of height: steel plate or wood');
  sheet.band([
    result('W', 'Pressure', 'psf', one, '=0.75*{Ga}*{H}+{Ge}'),
    result('Lw', 'Span', 'ft', two, '={B}-1'),
    result('M', 'Moment', 'ft-lb', whole, '={W}*{Lw}^2/8'),
    result('Fap', 'Plate allowable', 'psi', whole, '=0.75*{Fyp}'),
    result('Sxs', 'Plate, least modulus', 'in³', two, '=12*{M}/{Fap}'),
    result('ts', 'Plate, least thickness', 'in', three, '=SQRT({Sxs}/2)'),
    result('Ixp', 'Inertia of plate used', 'in⁴', three, '={plate}^3'),
    result('d', 'Plate deflection', 'in', two, sag),
    result('Sxw', 'Wood, least modulus', 'in³', two, '=12*{M}/{Fw}'),
    result('tw', 'Wood, least thickness', 'in', two, '=SQRT({Sxw}/2)'),
  ]);
  sheet.gap();
  const choice = (column: number, label: string, formula: string, id: string, format: string) => {
    sheet.put(sheet.row, column, { value: label, style: STYLES.label, columnSpan: 3 });
    const style = { ...STYLES.result, ...BOLD, format };
    sheet.put(sheet.row, column + 3, { formula, style, columnSpan: 2 }, id);
  };
  choice(0, 'Use steel plate, inches thick', plate, 'plate', two);
  choice(5, 'or rough wood, inches thick', '=ROUNDUP({tw},0)', 'wood', whole);
  sheet.row++;
}

/** Working cells. A name that is not in the catalogue is no fault while all three are typed. */
export function addListedProperties(sheet: SheetBuilder): void {
  for (const key of SECTION_KEYS) {
    const formula = `=IFERROR(SHORING.SECTION({Pile},"${key}"),"not listed")`;
    sheet.put(sheet.row, 0, { value: `Listed ${key}`, style: STYLES.working });
    sheet.put(sheet.row++, 1, { formula, style: STYLES.working }, `${key}.listed`);
  }
}
