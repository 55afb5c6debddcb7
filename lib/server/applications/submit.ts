import { z } from 'zod';
import { submittedMail } from '@/emails/notices/application';
import { titleOf } from '@/lib/compliance/describe-station';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOperator, requireRole } from '../accounts/roles';
import { now } from '../clock';
import { db, inTransaction } from '../database/client';
import { toJson } from '../database/json';
import { assumedRadiusKm, parseInput, prose, refuseTooMany, stationRecords, withoutEmpty } from '../input';
import { mailTo, officersOf } from '../notices/recipients';
import { readOwnStations } from '../read-stations';
import { randomReference } from '../references';
import { searchTextOf } from '../search-text';
import { settings } from '../settings';
import { visibleApplication } from './access';

/** An officer decides on each station of an application on one page. */
export const MOST_APPLIED_FOR = 1000;

export const newApplicationSchema = z.object({
  stations: stationRecords.min(1).max(MOST_APPLIED_FOR),
  serviceRadiusKm: assumedRadiusKm,
  comment: prose().optional(),
});

export function applicationUrl(reference: string): string {
  return `${settings().url}/applications/${reference}`;
}

export async function submitApplication(actor: Actor, input: unknown): Promise<{ reference: string }> {
  const { party, operator } = actor;
  if (!operator) throw new Refusal('forbidden', { code: 'only-operators-apply' });
  refuseTooMany(input, 'stations', MOST_APPLIED_FOR);
  const { comment, serviceRadiusKm, ...given } = parseInput(newApplicationSchema, withoutEmpty(input));
  // Whatever the file says: the name on a station decides who may later read about it.
  const stations = readOwnStations(given.stations, party, { serviceRadiusKm }).map((station) => ({
    ...station,
    operator: operator.name,
  }));

  return inTransaction(async (tx) => {
    const reference = randomReference(party, 'APP-');
    const items = stations.map((station, position) => ({ position, stationId: station.id, station: toJson(station) }));
    await tx.application.create({
      data: {
        reference,
        party,
        operator: operator.name,
        title: titleOf(stations),
        comment,
        authorName: actor.name,
        createdAt: now(),
        searchText: searchTextOf([reference, operator.name, ...stations.flatMap(({ id, name }) => [id, name])]),
        items: { createMany: { data: items } },
      },
    });
    const mail = {
      reference,
      url: applicationUrl(reference),
      operator: operator.name,
      count: stations.length,
      comment,
    };
    await mailTo(tx, await officersOf(tx, party), (words) => submittedMail(words, mail));
    return { reference };
  });
}

/** Takes back the stations on which nothing has been decided. */
export async function withdrawApplication(actor: Actor, reference: string): Promise<void> {
  const { id } = await visibleApplication(actor, reference);
  requireRole(actor, isOperator);
  const { count } = await db().applicationItem.updateMany({
    where: { applicationId: id, state: 'submitted' },
    data: { state: 'withdrawn', decidedBy: actor.name, decidedAt: now() },
  });
  if (count === 0) throw new Refusal('conflict', { code: 'application-all-decided' });
}
