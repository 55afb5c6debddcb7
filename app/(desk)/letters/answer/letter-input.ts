import { z } from 'zod';
import { attachmentsOf, textsOf } from '@/app/_server/action';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { requestToActOn } from '@/lib/server/cases/requests/access';
import type { StoredRequest } from '@/lib/server/cases/requests/stored-request';
import { parseInput, party } from '@/lib/server/platform/input';

const count = z.number();
const givenSchema = z.object({
  party,
  corrects: z.string().optional(),
  answers: z.array(z.looseObject({ reference: z.string(), id: z.string(), outcome: z.string() })),
  /** Of each request, as the grid shows it. */
  versions: z.record(z.string(), z.number()),
  /** These three are only shown in the review. */
  sum: z.object({ agreed: count, limited: count, refused: count, unanswered: count }),
  unclear: z.array(z.string()),
  unmatched: count,
});
export type GivenSheet = z.infer<typeof givenSchema>;

export interface LetterInput {
  given: GivenSheet;
  requests: StoredRequest[];
  /** As the operations take it. */
  input: {
    on?: string;
    arrivedOn?: string;
    letter?: string;
    reason?: string;
    voids?: boolean;
    attachments: { name: string; base64: string }[];
    [other: string]: unknown;
  };
}

/** A consent covers what is asked for at that moment, so it is refused if a request has changed behind the grid. */
export async function letterInputOf(actor: Actor, form: FormData): Promise<LetterInput> {
  const { sheet = '{}', on, arrivedOn, letter, channel, paragraph, reason } = textsOf(form);
  const given = parseInput(givenSchema, JSON.parse(sheet));
  const { party, answers, corrects, versions } = given;
  const requests = [];
  for (const reference of new Set(answers.map((answer) => answer.reference))) {
    const request = await requestToActOn(actor, reference);
    if (request.version !== versions[reference])
      throw new Refusal('conflict', { code: 'file-changed', field: 'versions', about: reference });
    requests.push(request);
  }
  const attachments = await attachmentsOf(form);
  if (corrects) {
    if (!reason) throw new Refusal('invalid', { code: 'required', field: 'reason' });
    const change = form.has('voids')
      ? { voids: true }
      : { on, arrivedOn: arrivedOn ?? '', letter: letter ?? '', answers };
    return { given, requests, input: { reason, attachments, ...change } };
  }
  const ticks = { withLetter: form.has('withLetter'), withCalculations: !form.has('withoutCalculations') };
  const input = { party, on, arrivedOn, letter, channel, paragraph, answers, attachments, ...ticks };
  return { given, requests, input };
}
