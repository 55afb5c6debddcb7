import { differences } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import type { Exchanged } from '@/lib/formats/exchange-file/exchange-file';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { isReference } from '../../platform/references';
import { requestsVisibleTo } from '../requests/access';
import { readRequest, type StoredRequest } from '../requests/stored-request';

/**
 * The request that an act is about. The sender's reference is never read as ours: both installations number
 * requests in the same form, so LVA-2026-0003 there may be another file than LVA-2026-0003 here.
 */
export async function findRequest(
  actor: Actor,
  exchanged: Exchanged,
  named?: string,
  carried: Station[] = [],
): Promise<StoredRequest> {
  const { senderReference, recipientReference } = exchanged;
  const references = named ? [named.toUpperCase()] : [...(await linkedTo(exchanged)), recipientReference ?? ''];
  const request = await firstHolding(actor, exchanged, references, carried);
  if (request) return request;
  throw new Refusal('invalid', { code: 'exchange-needs-request', field: 'reference', values: { senderReference } });
}

/**
 * The request of which this one is a second copy, or a further part. With other characteristics it is neither, whatever
 * its reference; nor is it a part if another act has its number, as after the sender has gone back to a backup.
 */
export async function earlierCopy(
  actor: Actor,
  exchanged: Exchanged,
  stations: Station[],
): Promise<StoredRequest | undefined> {
  const references = await linkedTo(exchanged);
  const whole = await firstHolding(actor, exchanged, references);
  const request = whole ?? (await firstHolding(actor, exchanged, references, stations));
  if (!request) return undefined;
  const { senderReference: theirReference, number: theirNumber } = exchanged;
  const where = { reference: request.reference, theirReference, theirNumber };
  if (!whole && (await db().exchangedAct.count({ where })) > 0) return undefined;
  const added = new Set(newTo(request, stations));
  return stations.filter((station) => !added.has(station)).every(isAmong(request.file.stations)) ? request : undefined;
}

export function newTo({ file }: StoredRequest, stations: Station[]): Station[] {
  const held = new Set(file.stations.map(({ id }) => id));
  return stations.filter(({ id }) => !held.has(id));
}

function isAmong(stations: Station[]): (station: Station) => boolean {
  const byId = new Map(stations.map((station) => [station.id, station]));
  return (station) => {
    const namesake = byId.get(station.id);
    return namesake !== undefined && differences(station, namesake).length === 0;
  };
}

async function linkedTo({ senderReference }: Exchanged): Promise<string[]> {
  const links = await db().exchangedAct.findMany({
    where: { theirReference: senderReference },
    distinct: 'reference',
    orderBy: { reference: 'asc' },
  });
  return links.map(({ reference }) => reference);
}

async function firstHolding(
  actor: Actor,
  { requestingParty, act }: Exchanged,
  references: string[],
  carried: Station[] = [],
): Promise<StoredRequest | undefined> {
  for (const reference of references.filter(isReference)) {
    const request = await readRequest({ reference, requestingParty, ...requestsVisibleTo(actor) });
    const ids = new Set([...(request?.file.stations ?? []), ...carried].map(({ id }) => id));
    if (request && act.assignments.every((id) => ids.has(id))) return request;
  }
  return undefined;
}

/** A request that an officer has already entered from the letter: sent on the same day, with the same characteristics. */
export async function sameSending(
  actor: Actor,
  { requestingParty, act }: Exchanged,
  stations: Station[],
): Promise<{ reference: string; number: number } | undefined> {
  const candidates = await db().request.findMany({
    where: {
      requestingParty,
      assignmentCount: stations.length,
      case: { acts: { some: { number: 1, body: { path: ['on'], equals: act.on } } } },
    },
    select: { reference: true },
  });
  for (const { reference } of candidates) {
    if (await db().exchangedAct.findFirst({ where: { reference, number: 1 } })) continue;
    const request = await readRequest({ reference, ...requestsVisibleTo(actor) });
    if (request?.file.stations.every(isAmong(stations))) return { reference, number: 1 };
  }
  return undefined;
}
