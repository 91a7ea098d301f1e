/** How a tieback's head bears on the wall. */
import { cosDeg } from '../../../model/angles';
import { InputError } from '../../../model/errors';
import type { PartReport } from '../../../model/part-report';
import { gec4 } from '../../../model/sources';
import type { Support, Wall } from '../../../model/wall';
import type { Channel } from '../../sections/channels';
import type { Section } from '../../sections/section';
import { sizeWale } from '../design-wale';
import type { Connection, SupportMembers } from '../result';
import { twoPileOffset } from '../two-pile-wale';
import { needsWale } from '../wale';
import type { Head } from './head';
import { connectBetweenChannels, connectOnChannels } from './on-channels';
import { inches } from './parts';
import { connectThroughPile } from './through-pile';

function requireLayout(wall: Wall, pile: Section): void {
  const { connection, spacing, supportSpacing = spacing, supportOffset } = wall;
  const refuse = (reason: string) =>
    new InputError(`Connection is ${connection}, ${reason}.`, {
      table: 'inputs',
      label: 'Connection',
    });
  if (pile.family === 'Twin channel') {
    if (connection !== 'Through pile')
      throw refuse(
        `but the tendon of ${pile.name} passes between its channels. Choose Through pile`,
      );
    if (!pile.gap) throw refuse(`but ${pile.name} has no room for the tendon. Give a Channel gap`);
  } else if (!['W', 'HP', 'Custom'].includes(pile.family))
    throw refuse(`which is for an I-shaped pile, not for ${pile.name}. Clear it`);
  const hasWale = needsWale(spacing, supportSpacing, supportOffset);
  if (connection === 'Wale' && !hasWale)
    throw refuse(
      'but each tieback is on the centre of a pile. Give a Support offset or Support spacing',
    );
  if (connection !== 'Wale' && hasWale)
    throw refuse(
      'but the Support spacing or Support offset puts the tiebacks on a wale. Choose Wale',
    );
  if (connection === 'Beside pile' && (wall.service === 'Permanent' || wall.facing !== 'None'))
    throw refuse(
      `but a permanent tieback may not be off centre (${gec4('§7.4.5.4')}). Choose another`,
    );
}

/** An open section is weak in torsion, so two channels carry the torque to the next pile as bending. */
function connectBesidePile(wall: Wall, head: Head, part: PartReport) {
  const { pile, load, angle } = head;
  const offset = (pile.bf + wall.headGap) / 2;
  const moment = (load * offset) / 12;
  const terms = { P: [load, 'force'], bf: inches(pile.bf), g: inches(wall.headGap) } as const;
  part.value('torque', moment * cosDeg(angle), 'moment', 'Statics', () => ({
    symbol: 'Tq',
    equation: 'P·cos μ·(bf + g)/2, which channels to the next pile take off this one',
    terms: { ...terms, μ: [angle, 'angle'] },
  }));
  const { name, channel } = sizeWale(
    wall,
    { span: wall.spacing, moment, shear: load },
    {
      moment: () => ({ symbol: 'Mw', equation: 'P·(bf + g)/2', terms }),
      shear: () => ({ symbol: 'Vw', equation: 'P', terms: { P: terms.P } }),
    },
    true,
    part,
  );
  return {
    waleSection: name,
    parts: channel && connectOnChannels(wall, head, channel, load, offset, part),
  };
}

/** The most that the wale puts on one pile, as a share of one tieback's load. */
function pileShare(wall: Wall, support: Support): number {
  const paired = twoPileOffset(wall, support);
  if (paired && wall.waleSpans) return 1 - paired / wall.spacing;
  return Math.max(1, Math.ceil(wall.spacing / (wall.supportSpacing ?? wall.spacing) - 1e-9));
}

/** @param channel Of the wale, where the level has one that is adequate. */
export function designConnection(
  wall: Wall,
  support: Support,
  head: Head,
  channel: Channel | undefined,
  part: PartReport,
): Pick<SupportMembers, 'connection' | 'waleSection'> {
  const kind = wall.connection;
  if (kind === undefined) return {};
  requireLayout(wall, head.pile);
  part.value('connection load', head.load, 'force', gec4('§7.4.2.2'), () => ({
    symbol: 'P',
    equation: 'the greatest of the design, test and lock-off loads',
  }));
  const whole = (parts?: Omit<Connection, 'kind' | 'gap'>) => ({
    connection: parts && { kind, gap: wall.headGap, ...parts },
  });
  if (head.pile.family === 'Twin channel') {
    const gap = head.pile.gap!;
    return {
      connection: { kind, gap, ...connectBetweenChannels({ ...wall, headGap: gap }, head, part) },
    };
  }
  if (kind === 'Through pile') return whole(connectThroughPile(wall, head, part));
  if (kind === 'Beside pile') {
    const { waleSection, parts } = connectBesidePile(wall, head, part);
    return { ...whole(parts), waleSection };
  }
  const reaction = pileShare(wall, support) * head.load;
  const offset = 12 * (twoPileOffset(wall, support) ?? wall.supportOffset);
  return whole(channel && connectOnChannels(wall, head, channel, reaction, offset, part));
}
