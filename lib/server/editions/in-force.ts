import { z } from 'zod';
import { dayIn, type Day } from '@/lib/arrangement/day';
import { editionOn, type Edition } from '@/lib/arrangement/edition';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { editionChangesSchema, editionSchema, type EditionChanges } from '@/lib/arrangement/revise-edition';
import type { KnownEdition } from '@/lib/procedures/request/round-edition';
import { readStored } from '@/lib/record/stored';
import { db } from '../database/client';
import { todayIn } from '../platform/clock';

export interface StoredEdition {
  edition: Edition;
  changes: EditionChanges;
  /** The requests already sent under it when it was entered: the number of each one's last act, by reference. */
  sentAlready: Record<string, number>;
  enteredBy: Party;
  authorName: string;
  recordedAt: Date;
}

const sentAlreadySchema = z.record(z.string(), z.int());

/** In the order entered, without the text of 2019. */
export async function storedEditions(): Promise<StoredEdition[]> {
  const rows = await db().edition.findMany({ orderBy: { number: 'asc' } });
  return rows.map(({ body, changes, sentAlready, enteredBy, authorName, recordedAt }) => ({
    edition: editionSchema.parse(body),
    changes: readStored(editionChangesSchema, changes),
    sentAlready: readStored(sentAlreadySchema, sentAlready),
    ...{ enteredBy, authorName, recordedAt },
  }));
}

/** By default today in Moscow, where a day never begins later than in Riga. */
export async function editionInForce(day: Day = todayIn('RUS')): Promise<Edition> {
  const editions = (await storedEditions()).map(({ edition }) => edition);
  return editionOn(editions, day);
}

/** The editions as one request came to know them. One that is not stored yet has no reference. */
export function editionsKnownTo(
  { reference = '', requestingParty }: { reference?: string; requestingParty: Party },
  stored: readonly StoredEdition[],
): KnownEdition[] {
  return stored.map(({ edition, sentAlready, recordedAt }) => {
    const afterAct = sentAlready[reference];
    return { edition, ...(afterAct && { late: { on: dayIn(otherParty(requestingParty), recordedAt), afterAct } }) };
  });
}
