'use server';

import { studyInputOf } from '@/app/(desk)/requests/[reference]/act/study-input';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import type { Party } from '@/lib/arrangement/party';
import { toRecord } from '@/lib/formats/columns';
import { draftAnswer } from '@/lib/server/cases/requests/draft-answer';
import { describeOption } from '@/lib/wording/advice';
import type { Draft } from './fill';
import { listedRequests } from './listed';
import { readTable, type ReadTable } from './read-table';
import { keyOf, type ListedRequest } from './sheet';

export async function listRequestsAction(party: Party, references: string[]): Promise<FormResult<ListedRequest[]>> {
  return runAction(async (actor) => ({ data: await listedRequests(actor, party, references) }));
}

export async function readTableAction(
  party: Party,
  references: string[],
  form: FormData,
): Promise<FormResult<ReadTable>> {
  return runAction(async (actor, words) => {
    const [file] = filesOf(form, 'attachments');
    const source = file
      ? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
      : { pasted: textsOf(form).pasted ?? '' };
    return { data: await readTable(actor, { party, references }, source, words) };
  });
}

/** A draft for each of some assignments of one request, by the row's key. */
export async function draftRowsAction(reference: string, form: FormData): Promise<FormResult<Record<string, Draft>>> {
  return runAction(async (actor, words) => {
    const { studies, rows } = await draftAnswer(actor, reference, studyInputOf(form));
    const outcomes = {
      exceeds: 'object',
      meets: form.has('agreesIfMet') ? 'agree' : undefined,
      unknown: undefined,
    } as const;
    const drafts = studies.map(({ station: { id }, outcome, changes }, index): [string, Draft] => [
      keyOf({ reference, id }),
      {
        outcome: outcomes[outcome],
        cells: rows[index] ?? {},
        station: changes[0] && toRecord(changes[0].station),
        notes: [
          words.t(`study.outcome.${outcome}`, { station: id }),
          ...changes.map((change) => describeOption(change, words)),
        ],
      },
    ]);
    return { data: Object.fromEntries(drafts) };
  });
}
