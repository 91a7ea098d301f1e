/**
 * A pocket through the pile: the Head gap is cut from both flanges, and the web with it. Plates give
 * back all the strength that is cut away, so the pile's own checks hold at the pocket too.
 */
import { cosDeg, sinDeg, tanDeg } from '../../../model/angles';
import { InputError } from '../../../model/errors';
import type { PartReport } from '../../../model/part-report';
import type { Wall } from '../../../model/wall';
import { OMEGA } from '../../steel/aisc360';
import { steelOf } from '../../steel/pile-inputs';
import { FILLET_STRENGTH, plateColumnStress } from '../concentrated-force';
import type { Connection } from '../result';
import { supportSteel } from '../steel';
import type { Head } from './head';
import {
  aisc,
  designBearingPlate,
  designWelds,
  inches,
  plateWidthOf,
  reportPlate,
  roundUp,
  thinnest,
} from './parts';

/** Inches of flange each side of the pocket, to take a side plate and a cover plate. */
const BESIDE_POCKET = 2;
/** Inches of that which the outer weld of a cover plate takes. */
const WELD_SHELF = 0.5;

/** Inches: the narrowest flange that the wall's connection can be made in. */
export const flangeForConnection = (wall: Wall): number =>
  wall.connection === 'Through pile' && wall.supports.some(({ type }) => type === 'Tieback')
    ? wall.headGap + 2 * BESIDE_POCKET
    : 0;

/** Two plates between the flanges stand in for the web, and carry the head. */
function designSidePlates(wall: Wall, { pile, load }: Head, part: PartReport): number {
  if (wall.stiffenerThickness === 0) {
    throw new InputError(
      'Stiffener thickness is none, but a pocket through the pile cuts its web, and side plates must stand in for it. Clear it, or give their thickness.',
      { table: 'inputs', label: 'Stiffener thickness' },
    );
  }
  const [steel, { Fy }, width] = [supportSteel(wall), steelOf(wall), plateWidthOf(wall)];
  const height = pile.d - 2 * pile.tf;
  const forWeb = (pile.tw * Fy) / (2 * steel.Fy);
  // The head squeezes the same plates that carry the web's shear and bending, so the two shares add.
  const ratioAt = (t: number) =>
    forWeb / t + load / (2 * width * t * plateColumnStress(steel, height, t));
  const thickness = wall.stiffenerThickness ?? thinnest(wall, (t) => ratioAt(t) <= 1);
  const source = aisc('J4.4 and J10.8');
  const isFit = wall.stiffenerThickness === undefined;
  part.check(
    {
      name: 'side plates',
      demand: ratioAt(thickness),
      capacity: 1,
      dimension: 'none',
      source,
      isFit,
    },
    () => ({
      symbol: '',
      equation: 'tw·Fy / (2·ts·Fyp) + P / (2·B·ts·Fa)',
      terms: {
        ...{ tw: inches(pile.tw), ts: inches(thickness), B: inches(width) },
        Fy: [Fy, 'stress'],
        Fyp: [steel.Fy, 'stress'],
        P: [load, 'force'],
        Fa: [plateColumnStress(steel, height, thickness), 'stress'],
      },
    }),
  );
  return thickness;
}

export function connectThroughPile(
  wall: Wall,
  head: Head,
  part: PartReport,
): Omit<Connection, 'kind' | 'gap'> | undefined {
  const { pile, tendon, load, angle } = head;
  const [gap, { Fy }, plates] = [wall.headGap, steelOf(wall), supportSteel(wall)];
  const least = flangeForConnection(wall);
  part.check(
    {
      name: 'flange at the pocket',
      demand: least,
      capacity: pile.bf,
      dimension: 'size',
      source: 'Geometry',
      isFit: true,
    },
    () => ({
      symbol: 'bf',
      equation: 'g + 2·e',
      terms: { g: inches(gap), e: inches(BESIDE_POCKET) },
    }),
  );
  if (pile.bf < least * (1 - 1e-9)) return undefined;
  const side = designSidePlates(wall, head, part);
  const plate = designBearingPlate(wall, tendon, load, side, part);
  const strip = (pile.bf - gap) / 2 - WELD_SHELF;
  const cut = gap * pile.tf * Fy;
  const cover = roundUp(wall, 'plate', cut / (2 * strip * plates.Fy));
  const weldSize = designWelds(
    wall,
    [
      {
        force: 0.2 * Fy * pile.tw + (load * sinDeg(angle)) / (2 * plate.width),
        thinner: Math.min(side, pile.tf),
        basis: "the side plates: half the web's allowable shear, 0.2·Fy·tw, and P·sin μ/(2·B)",
      },
      { force: 0, thinner: Math.min(cover, pile.tf), basis: 'the cover plates' },
    ],
    part,
  );
  // A weld gives no more than the plate beside it can take in shear.
  const perInch = Math.min(weldSize * FILLET_STRENGTH, 0.4 * Fy * pile.tf, 0.4 * plates.Fy * cover);
  const anchorage = Math.max(pile.d, cut / OMEGA / (4 * perInch));
  const pocket = pile.d * tanDeg(angle) + gap / cosDeg(angle);
  const length = roundUp(wall, 'length', pocket + 2 * anchorage);
  const coverPlates = { thickness: cover, width: strip, length };
  const sidePlates = { thickness: side, width: pile.d - 2 * pile.tf, length };
  reportPlate('side plates', sidePlates, part, 'ts x h x L, each side of the pocket');
  reportPlate(
    'cover plates',
    coverPlates,
    part,
    'tc x bc x L, each side of the pocket on both flanges',
  );
  part.check(
    {
      name: 'cut flange',
      demand: cut,
      capacity: 2 * strip * cover * plates.Fy,
      dimension: 'force',
      source: aisc('F13.3'),
      isFit: true,
    },
    () => ({
      symbol: '',
      equation:
        'g·tf·Fy, against 2·bc·tc·Fyp. The plates run past the pocket by d, or as far as four welds need for this over 1.67',
      terms: {
        g: inches(gap),
        tf: inches(pile.tf),
        Fy: [Fy, 'stress'],
        bc: inches(strip),
        tc: inches(cover),
        Fyp: [plates.Fy, 'stress'],
      },
    }),
  );
  return { plate, sidePlates, coverPlates, weldSize };
}
