import { editionOn, FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import type { Party } from '@/lib/arrangement/party';
import type { Entry } from '@/lib/arrangement/record';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isStaff } from '../accounts/roles';
import { validEntries } from '../arrangement/standing';
import { todayIn } from '../platform/clock';
import { storedEditions } from './in-force';

export interface ListedEdition {
  edition: Edition;
  /** `replaced`: a later entry applies from the same day. */
  standing: 'in-force' | 'coming' | 'past' | 'replaced';
  /** For the administrations' staff alone. */
  entered?: { authorName: string; enteredBy: Party; recordedAt: Date };
}

/** Editions bind both Parties and their operators, so every role reads them. The latest is first. */
export async function listEditions(actor: Actor): Promise<ListedEdition[]> {
  const stored = await storedEditions();
  const editions = stored.map(({ edition }) => edition);
  const today = todayIn('RUS');
  const standingOf = (edition: Edition): ListedEdition['standing'] => {
    if (editionOn(editions, edition.inForceFrom) !== edition) return 'replaced';
    if (edition.inForceFrom > today) return 'coming';
    return editionOn(editions, today) === edition ? 'in-force' : 'past';
  };
  const later = stored.map(({ edition, authorName, enteredBy, recordedAt }) => ({
    edition,
    standing: standingOf(edition),
    entered: isStaff(actor) ? { authorName, enteredBy, recordedAt } : undefined,
  }));
  return [{ edition: FIRST_EDITION, standing: standingOf(FIRST_EDITION) }, ...later]
    .sort((a, b) => a.edition.inForceFrom.localeCompare(b.edition.inForceFrom))
    .reverse();
}

export async function getEdition(actor: Actor, id: string): Promise<Edition> {
  const found = (await listEditions(actor)).find(({ edition }) => edition.id === id);
  if (!found) throw new Refusal('not-found', { code: 'not-found' });
  return found.edition;
}

/** The revisions on record for which no edition has been entered, from their day or under their letter. */
export async function revisionsWithoutEdition(): Promise<Entry[]> {
  const stored = await storedEditions();
  return (await validEntries()).filter(
    ({ kind, effectiveOn, reference }) =>
      kind === 'revised' &&
      !stored.some(({ edition }) => edition.inForceFrom === effectiveOn || edition.letter === reference),
  );
}
