/** A head that bears on two channels, which bear on the pile through a seat. */
import { cosDeg, sinDeg } from '../../../model/angles';
import type { PartReport } from '../../../model/part-report';
import type { Wall } from '../../../model/wall';
import type { Channel } from '../../sections/channels';
import { steelOf } from '../../steel/pile-inputs';
import { plateColumnStress, plateShearStress } from '../concentrated-force';
import type { Connection } from '../result';
import { supportSteel } from '../steel';
import type { Head } from './head';
import {
  aisc,
  designBearingPlate,
  designWeb,
  designWelds,
  inches,
  reportPlate,
  roundUp,
  thinnest,
} from './parts';

/** Two wedges on the pile's flange, cut to the tieback's angle, each `length` inches long. */
function designSeat(
  wall: Wall,
  { angle }: Head,
  length: number,
  reaction: number,
  part: PartReport,
) {
  const steel = supportSteel(wall);
  const width = roundUp(wall, 'length', length * sinDeg(angle) + 1);
  const [normal, shear] = [reaction * cosDeg(angle), reaction * sinDeg(angle)];
  const ratioAt = (t: number) =>
    Math.hypot(normal / plateColumnStress(steel, width, t), shear / plateShearStress(steel)) /
    (2 * length * t);
  const seat = { thickness: thinnest(wall, (t) => ratioAt(t) <= 1), width, length };
  reportPlate('seat', seat, part, 't x b x L, of each of two wedges on the pile');
  const demand = ratioAt(seat.thickness);
  part.check({ name: 'seat', demand, capacity: 1, dimension: 'none', source: aisc('J4') }, () => ({
    symbol: '',
    equation: '√((R·cos μ / Fa)² + (R·sin μ / (0.4·Fy))²) / (2·L·t)',
    terms: {
      R: [reaction, 'force'],
      μ: [angle, 'angle'],
      Fa: [plateColumnStress(steel, width, seat.thickness), 'stress'],
      Fy: [steel.Fy, 'stress'],
      L: inches(length),
      t: inches(seat.thickness),
    },
  }));
  return seat;
}

const seatWeld = ({ pile, angle }: Head, reaction: number, length: number, thickness: number) => ({
  force: (reaction * sinDeg(angle)) / (4 * length),
  thinner: Math.min(pile.tf, thickness),
  basis: 'the seat: R·sin μ over both faces of two wedges',
});

/** The channels of a twin pile stand apart already, so the head bears on both through its seat. */
export function connectBetweenChannels(
  wall: Wall,
  head: Head,
  part: PartReport,
): Omit<Connection, 'kind' | 'gap'> {
  const { pile, tendon, load, angle, depth } = head;
  const channel = { ...pile, bf: pile.bf / 2, tw: pile.tw / 2 };
  const plate = designBearingPlate(wall, tendon, load, channel.tw, part);
  const web = designWeb(
    wall,
    {
      name: 'pile',
      shape: channel,
      steel: steelOf(wall),
      sides: 1,
      load: (load * cosDeg(angle)) / 2,
      length: plate.width,
      fromEnd: 12 * depth,
    },
    part,
  );
  const seat = angle > 0 ? designSeat(wall, head, plate.width, load, part) : undefined;
  const seated = seatWeld(head, load, plate.width, seat?.thickness ?? plate.thickness);
  return {
    plate,
    seat,
    pileStiffeners: web.stiffeners,
    weldSize: designWelds(wall, [seated, ...web.welds], part),
  };
}

/**
 * A wale may end at any head or pile, so its webs take the strength that they have at an end.
 *
 * @param reaction lb along the tieback, on the pile that takes most.
 * @param offset Inches from the head to the centre of that pile.
 */
export function connectOnChannels(
  wall: Wall,
  head: Head,
  channel: Channel,
  reaction: number,
  offset: number,
  part: PartReport,
): Omit<Connection, 'kind' | 'gap'> {
  const { pile, tendon, load, angle, depth } = head;
  const plate = designBearingPlate(wall, tendon, load, channel.tw, part);
  const wale = designWeb(
    wall,
    {
      name: 'wale',
      shape: channel,
      steel: supportSteel(wall),
      sides: 1,
      load: Math.max(load, reaction) / 2,
      length: Math.min(plate.width, pile.bf),
      fromEnd: 0,
      isSqueezed: offset < channel.d,
    },
    part,
  );
  const web = designWeb(
    wall,
    {
      name: 'pile',
      shape: pile,
      steel: steelOf(wall),
      sides: 2,
      load: reaction * cosDeg(angle),
      length: 2 * channel.bf,
      fromEnd: 12 * depth,
    },
    part,
  );
  const height = wall.headGap + 2 * channel.bf;
  const seat = angle > 0 ? designSeat(wall, head, height, reaction, part) : undefined;
  const seated = seatWeld(head, reaction, height, seat?.thickness ?? channel.tf);
  const weldSize = designWelds(wall, [seated, ...wale.welds, ...web.welds], part);
  return { plate, seat, waleStiffeners: wale.stiffeners, pileStiffeners: web.stiffeners, weldSize };
}
