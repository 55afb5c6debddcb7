'use server';

import { redirect } from 'next/navigation';
import { runAction, textsOf } from '@/app/_server/action';
import { addCase } from '@/app/_server/carried-message';
import { stationRecordOf } from '@/app/_stations/station-record';
import { addressOf } from '@/app/_ui/address';
import type { FormResult } from '@/app/_ui/form-result';
import type { Station } from '@/lib/compliance/station';
import { submitApplication } from '@/lib/server/cases/applications/submit';
import { createRequest } from '@/lib/server/cases/requests/create-request';
import type { Draft } from './drafting';
import { readSubject, type Subject } from './study/answers';

/** Names the faults of the typed station. Its verdict comes as it is typed. */
export async function checkStationAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    readSubject(actor, { station: stationRecordOf(form), incomingFrom: textsOf(form).incomingFrom });
  });
}

/** A station with figures typed in, or their faults. */
export async function readStationAction(subject: Subject): Promise<FormResult<Station>> {
  return runAction(async (actor) => ({ data: readSubject(actor, subject).read.stations[0] }));
}

/** The draft is checked anew from its characteristics: no result is taken from the browser. */
export async function draftAction(
  { requestingParty, stations, checkedWith, serviceRadiusKm }: Draft,
  message?: string,
): Promise<FormResult> {
  return runAction(async (actor) => {
    const { reference } = await createRequest(actor, { requestingParty, stations, checkedWith, serviceRadiusKm });
    if (!message) redirect(`/requests/${reference}`);
    // A draft starts no clock, so the message stays unread until its dispatch is recorded.
    await addCase(actor, message, reference);
    redirect(addressOf(`/requests/${reference}/act`, { type: 'send', party: requestingParty, message }));
  });
}

export async function applyAction({ stations, serviceRadiusKm }: Draft, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { reference } = await submitApplication(actor, { stations, serviceRadiusKm, comment: textsOf(form).comment });
    redirect(`/applications/${reference}`);
  });
}
