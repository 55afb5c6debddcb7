import { z } from 'zod';
import { isCoordinated } from '@/lib/compliance/register';
import { Refusal } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { owns } from '../accounts/operator-names';
import { isOfficer, isStaff } from '../accounts/roles';
import { db } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { entriesVisibleTo, partiesKeptBy, toldTo, type Reader } from './access';
import { registerNow, type RegisterNow } from './coming';
import { entryEventSchema, entryOf, type Entry, type EntryEvent, type Terms } from './entry';
import { withReleased } from './releases';

export interface HistoryItem {
  at: Date;
  authorName: string | null;
  event: EntryEvent;
}

export interface EntryDetail extends Entry {
  /** The latest first. */
  history: HistoryItem[];
  /** Also where the reader may not see it. */
  hasPredecessor: boolean;
  predecessor: Entry | null;
  successors: Entry[];
  /** The entry that stands for this station in its place, and those for which it does. */
  supersededBy: Entry | null;
  supersedes: Entry[];
  maySetState: boolean;
  /** Its conditions are only text, and the reader may add their figures. */
  mayAddLimits: boolean;
}

export async function visibleEntry(reader: Reader, id: string, register?: RegisterNow): Promise<Row> {
  const row =
    z.uuid().safeParse(id).success &&
    (await db().registerEntry.findFirst({ where: { id, AND: entriesVisibleTo(reader) } }));
  if (!row) throw new Refusal('not-found', { code: 'not-found' });
  return (register ?? (await registerNow())).held(row);
}

export async function getEntry(actor: Actor, id: string): Promise<EntryDetail> {
  const register = await registerNow();
  const row = await visibleEntry(actor, id, register);
  const told = (each: Row): Entry => toldTo(actor, entryOf(each));
  const [released] = await withReleased(actor.operator, [entryOf(row)]);
  const entry = toldTo(actor, released!);
  const relations = [
    { id: { in: [row.replacesId ?? '', row.supersededById ?? ''] } },
    { replacesId: id, fallenAway: false },
    { stationId: row.stationId, supersededById: id },
  ];
  const related = await register.find({}, { AND: entriesVisibleTo(actor), OR: relations.map(register.where) });
  const events = await db().registerEvent.findMany({ where: { entryId: id }, orderBy: { number: 'desc' } });
  const history = [
    ...register.events.flatMap(({ entryId, at, event }) => (entryId === id ? { at, authorName: null, event } : [])),
    ...events.map(({ at, authorName, body }) => ({ at, authorName, event: readStored(entryEventSchema, body) })),
  ];
  const keeps = isStaff(actor) && partiesKeptBy(actor).includes(row.party);
  const maySetState = keeps && isOfficer(actor) && !entry.fallenAway && entry.basis !== 'pending';
  const isInWords = Boolean(entry.conditions) && !entry.limits && ['request', 'import'].includes(entry.source);
  return {
    ...entry,
    history: keeps ? history : historyForOutsider(actor, entryOf(row), history),
    hasPredecessor: row.replacesId !== null,
    predecessor: related.filter((other) => other.id === row.replacesId).map(told)[0] ?? null,
    successors: related.filter((other) => other.replacesId === id).map(told),
    supersededBy: related.filter((other) => other.id === row.supersededById).map(told)[0] ?? null,
    supersedes: related.filter((other) => other.supersededById === id).map(told),
    maySetState,
    mayAddLimits: maySetState && isInWords,
  };
}

/** Without the keeping Party's names and notes, or any version of the entry that was not this reader's to see. */
function historyForOutsider(actor: Actor, entry: Entry, history: HistoryItem[]): HistoryItem[] {
  const { operator } = actor;
  const isTheirs = ({ station, basis }: Terms): boolean =>
    operator ? owns(operator, station.operator) : entry.source === 'request' || isCoordinated(basis);
  // Conditions that turned out to be a competitor's too are withheld from the earlier versions as well.
  const told = (terms: Terms): Terms =>
    toldTo(
      actor,
      entry.conditionsShared && terms.conditions === entry.conditions ? { ...terms, conditionsShared: true } : terms,
    );
  return history.flatMap(({ at, event }): HistoryItem[] => {
    const item = (shown: EntryEvent): HistoryItem[] => [{ at, authorName: null, event: shown }];
    if (event.code === 'state') return item({ code: 'state', state: event.state });
    if ('on' in event) return [];
    if (!('terms' in event)) return item({ code: event.code });
    if (!isTheirs(event.terms)) return [];
    const terms = told(event.terms);
    if (!('earlier' in event)) return item({ ...event, terms });
    return item(isTheirs(event.earlier) ? { ...event, terms, earlier: told(event.earlier) } : { code: 'added', terms });
  });
}
