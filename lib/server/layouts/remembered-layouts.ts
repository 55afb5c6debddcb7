import { createHash } from 'node:crypto';
import { dayIn } from '@/lib/arrangement/day';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { isOfficer } from '../accounts/roles';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import { toJson } from '../database/json';
import { takeTurn } from '../database/lock';
import { parseInput } from '../platform/input';
import { headingsSchema, layoutSchema, type RememberedLayout } from './layout';

export const MOST_REMEMBERED = 200;
const OFFICE = 'office';

/** A viewer changes nothing for others, so what a viewer chooses stays the viewer's. */
function ownerOf(actor: Actor): string {
  return actor.operator?.id ?? (isOfficer(actor) ? OFFICE : actor.id);
}

const digestOf = (headings: string): string => createHash('sha256').update(headings).digest('hex');

/** By their headings. A viewer's own take the place of the office's. */
export async function recallLayouts(actor: Actor): Promise<Record<string, RememberedLayout>> {
  const own = ownerOf(actor);
  const rows = await db().rememberedLayout.findMany({
    where: { party: actor.party, owner: { in: actor.operator ? [own] : [OFFICE, own] } },
  });
  return Object.fromEntries(
    rows
      .sort((a, b) => Number(a.owner === own) - Number(b.owner === own))
      .map(({ headings, layout, owner, rememberedBy, rememberedAt }) => [
        headings,
        {
          ...readStored(layoutSchema.shape.layout, layout),
          by: rememberedBy,
          on: dayIn(actor.party, rememberedAt),
          mayForget: owner === own,
        },
      ]),
  );
}

export async function rememberLayout(actor: Actor, input: unknown): Promise<void> {
  const { headings, layout, takenOver } = parseInput(layoutSchema, input);
  const whose = { party: actor.party, owner: ownerOf(actor) };
  const key = { ...whose, digest: digestOf(headings) };
  const data = { headings, layout: toJson(layout), rememberedBy: actor.name, rememberedAt: now() };
  await inTransaction(async (tx) => {
    await takeTurn(tx, `layouts ${whose.party} ${whose.owner}`);
    await tx.rememberedLayout.upsert({
      where: { party_owner_digest: key },
      create: { ...key, ...data },
      update: takenOver ? {} : data,
    });
    const oldest = await tx.rememberedLayout.findMany({
      where: { ...whose, digest: { not: key.digest } },
      orderBy: { rememberedAt: 'desc' },
      skip: MOST_REMEMBERED - 1,
      select: { digest: true },
    });
    await tx.rememberedLayout.deleteMany({ where: { ...whose, digest: { in: oldest.map(({ digest }) => digest) } } });
  });
}

export async function forgetLayout(actor: Actor, input: unknown): Promise<void> {
  const digest = digestOf(parseInput(headingsSchema, input).headings);
  await db().rememberedLayout.deleteMany({ where: { party: actor.party, owner: ownerOf(actor), digest } });
}
