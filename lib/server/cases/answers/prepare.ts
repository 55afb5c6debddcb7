import { randomUUID } from 'node:crypto';
import { isParty } from '@/lib/arrangement/party';
import { groupBy } from '@/lib/compliance/register';
import { Refusal } from '@/lib/i18n/problem';
import { hasLetter } from '@/lib/procedures/request';
import { withoutBlanks } from '@/lib/record/corrections';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import type { NewFile } from '../../files/blobs';
import { refuseLargeAttachments } from '../../files/uploads';
import { todayIn } from '../../platform/clock';
import { parseInput, peek, refuseMisspelt, refuseTooMany, withoutEmpty } from '../../platform/input';
import { decideParts, decideRows, requireArrival, type Part } from './decide';
import { answersSchema, MOST_ANSWERS, OUTCOMES } from './input';
import { readRows, requestsNamed, requireRightToAnswer, tableOf } from './rows';

export interface PreparedAnswers {
  id: string;
  parts: Part[];
  attachments: NewFile[];
  paragraph?: string;
  /** A hosted Party's letter of today, which Borderband writes. */
  isWritten: boolean;
}

/** Reads and judges a letter without storing it. Refusals come in the order absent, forbidden, too large, invalid, conflict. */
export async function prepareAnswers(actor: Actor, input: unknown): Promise<PreparedAnswers> {
  const requests = await requestsNamed(actor, input);
  requireRole(actor, isOfficer);
  const named = peek(input, 'party');
  if (isParty(named) && named !== actor.party && actor.hostedParties.includes(named))
    throw new Refusal('forbidden', { code: 'act-of-other-party', values: { party: { party: named } } });
  requireRightToAnswer(actor, requests);
  refuseLargeAttachments(peek(input, 'attachments'));
  refuseTooMany(input, 'answers', MOST_ANSWERS);
  refuseMisspelt(input, answersSchema);
  const { party, answers, attachments, paragraph, arrivedOn, ...given } = parseInput(
    answersSchema,
    withoutEmpty(input),
  );
  const { on = todayIn(party), letter, channel } = given;
  const rows = readRows(actor, party, answers, requests);
  requireArrival(actor, on, arrivedOn);

  const id = randomUUID();
  const shared = withoutBlanks({
    inLetter: id,
    arrivedOn,
    withoutCalculations: given.withCalculations === false || undefined,
  });
  const byAct = groupBy(rows, ({ reference, outcome }) => `${reference} ${outcome}`);
  const parts = decideParts(requests, (part) => {
    for (const type of OUTCOMES) {
      const own = byAct.get(`${part.request.reference} ${type}`);
      if (!own) continue;
      const command = { type, on, letter, channel, hasAttachment: attachments.length > 0 };
      part.acts.push({
        ...decideRows(actor, part, { ...command, ...tableOf(actor, part.request, own) }, own),
        ...shared,
      });
    }
  });
  const isWritten = parts.every(({ acts }) => acts.every((act) => hasLetter(act, actor.hostedParties)));
  if (!isWritten && given.withLetter) throw new Refusal('conflict', { code: 'act-day-passed', field: 'on' });
  if (!isWritten && paragraph) throw new Refusal('invalid', { code: 'act-paragraph-unsent', field: 'paragraph' });
  return { id, parts, attachments, paragraph, isWritten };
}
