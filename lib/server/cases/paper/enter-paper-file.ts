import { currentState, type RequestState } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { now } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { tellOfDeemedConsent } from '../notices/sweep-notices';
import { requestToActOn } from '../requests/access';
import { appendAct } from '../requests/append-act';
import { createRequest } from '../requests/create-request';
import { planPaperFile } from './plan-paper-file';

/** Where the file would stand today, with nothing stored. */
export async function previewPaperFile(actor: Actor, input: unknown): Promise<RequestState> {
  return currentState((await planPaperFile(actor, input)).file, now());
}

/** Stores a request that has been running on paper with all its acts, or nothing. It writes to nobody. */
export async function enterPaperFile(actor: Actor, input: unknown): Promise<{ reference: string }> {
  const { file, entries } = await planPaperFile(actor, input);
  const { hostedParties } = actor;
  return inTransaction(async (tx) => {
    const sentOn = file.acts.findLast(({ type }) => type === 'send')?.on;
    const { reference } = await createRequest(actor, { ...(input as object), sentOn }, file.acts[0]?.on);
    for (const { act, extras } of entries)
      await appendAct(await requestToActOn(actor, reference), act, { ...extras, silent: true });

    // Consent already deemed is noted now, or the next sweep would mail it as news.
    const audience = {
      request: await requestToActOn(actor, reference),
      state: currentState(file, now()),
      hostedParties,
    };
    for (const party of hostedParties)
      await tellOfDeemedConsent(tx, { ...audience, party, silent: true }, [], entries.length);
    return { reference };
  });
}
