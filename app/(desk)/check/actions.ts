'use server';

import { redirect } from 'next/navigation';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import { stationRecordOf } from '@/app/_stations/station-record';
import type { FormResult } from '@/app/_ui/form-result';
import { isParty } from '@/lib/arrangement/party';
import { readStationFile, readStationRecords, type ReadStations, type StationDefaults } from '@/lib/exchange';
import { GREATEST_SERVICE_RADIUS_KM } from '@/lib/exchange/read-records';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { submitApplication } from '@/lib/server/applications/submit';
import { runCheck } from '@/lib/server/checks/run-check';
import { createRequest } from '@/lib/server/requests/create-request';
import type { Checked } from './checked';
import type { Draft } from './drafting';
import { EXAMPLE_CSV, EXAMPLE_FILE_NAME } from './example';
import { purposeOf } from './purpose';

export async function checkFileAction(form: FormData): Promise<FormResult<Checked>> {
  return runAction(async (actor) => {
    const defaults = { ...defaultsOf(actor, form), serviceRadiusKm: radiusOf(textsOf(form).serviceRadiusKm) };
    const [file] = form.has('example') ? [new File([EXAMPLE_CSV], EXAMPLE_FILE_NAME)] : filesOf(form, 'file');
    if (!file) throw new Refusal('invalid', { code: 'check-no-file', field: 'file' });
    const read = await readStationFile(new Uint8Array(await file.arrayBuffer()), file.name, defaults).catch(
      (error: unknown) => {
        throw isRefusal(error) ? new Refusal(error.kind, { ...error.problems[0], field: 'file' }) : error;
      },
    );
    return { data: { ...(await check(actor, read)), fileName: file.name, serviceRadiusKm: defaults.serviceRadiusKm } };
  });
}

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

function radiusOf(text?: string): number | undefined {
  if (text === undefined) return undefined;
  const radiusKm = /^\d+([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(',', '.')) : NaN;
  if (radiusKm <= GREATEST_SERVICE_RADIUS_KM) return radiusKm;
  throw new Refusal('invalid', {
    code: 'check-bad-radius',
    field: 'serviceRadiusKm',
    values: { maximum: GREATEST_SERVICE_RADIUS_KM },
  });
}
