import { z } from 'zod';
import { submittedMail } from '@/emails/notices/application';
import { titleOf } from '@/lib/wording/station';
import { Refusal } from '@/lib/i18n/problem';
import type { RecordedAct } from '@/lib/procedures/application';
import { nextEntry } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { isOperator, requireRole } from '../../accounts/roles';
import { now } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { toJson } from '../../database/json';
import { assumedRadiusKm, parseInput, prose, refuseTooMany, stationRecords, withoutEmpty } from '../../platform/input';
import { appendTo, openCase } from '../../ledger/append';
import { contextOf } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { mailTo, officersOf } from '../../mail/recipients';
import { readOwnStations } from '../../platform/read-stations';
import { randomReference } from '../../platform/references';
import { searchTextOf } from '../../platform/search-text';
import { settings } from '../../platform/settings';
import { visibleApplication } from './access';
import { appendAct, lockApplications } from './stored-application';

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
    const opened = await openCase(tx, 'application', reference);
    const entry = nextEntry([], party, contextOf(actor));
    const act: RecordedAct = { ...entry, on: entry.enteredOn, type: 'submit', stations, comment };
    await appendTo<RecordedAct, never>(tx, opened, { act, authorName: actor.name });
    await tx.application.create({
      data: {
        id: opened.id,
        reference,
        party,
        operator: operator.name,
        title: titleOf(stations),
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
  await inTransaction(async (tx) => {
    await lockApplications(tx, actor.party);
    const application = await visibleApplication(actor, reference);
    requireRole(actor, isOperator);
    const assignments = application.state.stations.flatMap(({ station, state }) =>
      state === 'submitted' ? station.id : [],
    );
    if (assignments.length === 0) throw new Refusal('conflict', { code: 'application-all-decided' });
    const entry = nextEntry(actsOf(application), actor.party, contextOf(actor));
    await appendAct(tx, application, {
      act: { ...entry, on: entry.enteredOn, type: 'withdraw', assignments },
      authorName: actor.name,
    });
  });
}
