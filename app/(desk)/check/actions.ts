'use server';

import { redirect } from 'next/navigation';
import { runAction, textsOf } from '@/app/_server/action';
import { stationRecordOf } from '@/app/_stations/station-record';
import type { FormResult } from '@/app/_ui/form-result';
import { submitApplication } from '@/lib/server/applications/submit';
import { createRequest } from '@/lib/server/requests/create-request';
import type { Draft } from './drafting';
import { readSubject } from './study/answers';

/** Names the faults of the typed station. Its verdict comes as it is typed. */
export async function checkStationAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    readSubject(actor, { station: stationRecordOf(form), incomingFrom: textsOf(form).incomingFrom });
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
