'use server';

import { redirect } from 'next/navigation';
import { runAction, textsOf } from '@/app/_server/action';
import { stationRecordOf } from '@/app/_stations/station-record';
import type { FormResult } from '@/app/_ui/form-result';
import { isParty } from '@/lib/arrangement/party';
import { readStationRecords, type ReadStations, type StationDefaults } from '@/lib/exchange';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { submitApplication } from '@/lib/server/applications/submit';
import { runCheck } from '@/lib/server/checks/run-check';
import { createRequest } from '@/lib/server/requests/create-request';
import type { Checked } from './checked';
import type { Draft } from './drafting';
import { purposeOf } from './purpose';

export async function checkStationAction(form: FormData): Promise<FormResult<Checked>> {
  return runAction(async (actor) => {
    const read = readStationRecords([stationRecordOf(form)], defaultsOf(actor, form));
    const [fault] = read.rejected;
    if (fault) throw new Refusal('invalid', fault, ...(fault.others ?? []));
    return { data: await check(actor, read) };
  });
}

/** The draft is checked anew from its characteristics: no result is taken from the browser. */
export async function draftAction({
  requestingParty,
  stations,
  checkedWith,
  serviceRadiusKm,
}: Draft): Promise<FormResult> {
  return runAction(async (actor) => {
    const { reference } = await createRequest(actor, { requestingParty, stations, checkedWith, serviceRadiusKm });
    redirect(`/requests/${reference}`);
  });
}

export async function applyAction({ stations, serviceRadiusKm }: Draft, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { reference } = await submitApplication(actor, { stations, serviceRadiusKm, comment: textsOf(form).comment });
    redirect(`/applications/${reference}`);
  });
}

async function check(actor: Actor, { stations, rejected, flagged }: ReadStations): Promise<Checked> {
  const results = await runCheck(actor, stations);
  return { stations: stations.map((station, index) => ({ station, result: results[index]! })), rejected, flagged };
}

function defaultsOf(actor: Actor, form: FormData): StationDefaults {
  const texts = textsOf(form);
  const { incomingFrom } = purposeOf(actor, texts.incomingFrom);
  return {
    party: incomingFrom ?? (isParty(texts.party) ? texts.party : undefined),
    acceptOutsideTerritory: incomingFrom !== undefined,
  };
}
