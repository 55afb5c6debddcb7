'use server';

import { redirect } from 'next/navigation';
import { runAction } from '@/app/_server/action';
import { stationRecordOf } from '@/app/_stations/station-record';
import type { FormResult } from '@/app/_ui/form-result';
import { COLUMNS } from '@/lib/formats/columns';
import { changeDraft, discardDraft } from '@/lib/server/cases/requests/edit-draft';

export async function changeAssignmentAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const cleared = Object.fromEntries(COLUMNS.map((column) => [column, null]));
    await changeDraft(actor, reference, { stations: [{ ...cleared, ...stationRecordOf(form, 'stations.0.') }] });
    redirect(`/requests/${reference}`);
  });
}

export async function removeAssignmentAction(reference: string, id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await changeDraft(actor, reference, { remove: [id] });
    redirect(`/requests/${reference}`);
  });
}

export async function discardDraftAction(reference: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await discardDraft(actor, reference);
    redirect('/requests');
  });
}
