import { newsDocument, type NewsHeading } from '@/emails/notices/news';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { nextSteps, type AssignmentState, type RequestState } from '@/lib/procedures/request';
import { owns } from '../../accounts/operator-names';
import { now } from '../../platform/clock';
import type { Transaction } from '../../database/client';
import { toJson } from '../../database/json';
import { settings } from '../../platform/settings';
import { describeNotice } from './describe-notice';
import type { NamedRequest, News, NoticeBody } from './notice';
import { mailTo, officersOf, operatorsOf, requestUrl, type Recipient } from '../../mail/recipients';

export interface Audience {
  request: NamedRequest;
  party: Party;
  state: RequestState;
  hostedParties: readonly Party[];
  /** The act that is being told of. */
  actNumber?: number;
  /** It happened on paper: the notice is kept for the home page, and nobody is mailed. */
  silent?: boolean;
}

/**
 * Records a notice and mails it, unless the Party has been told of the same `event` in this request.
 * A warning waits for the digest.
 */
export async function tell(
  tx: Transaction,
  audience: Audience,
  event: string,
  body: NoticeBody,
  { byMail = true } = {},
): Promise<void> {
  const { request, party } = audience;
  const isMailed = byMail && !audience.silent;
  const { count } = await tx.notice.createMany({
    data: {
      key: `${request.id}/${party}/${event}`,
      party,
      caseId: request.id,
      body: toJson(body),
      createdAt: now(),
      awaitsDigest: body.code === 'warning',
    },
    skipDuplicates: true,
  });
  if (count === 0 || !isMailed || body.code === 'warning') return;
  await mailNews(tx, audience, await officersOf(tx, party), body, false);
  if (body.code !== 'reminder-task' && body.code !== 'reminder-queued') await mailOperators(tx, audience, body);
}

function headingOf(words: Words, { request: { reference }, party }: Audience, body: News): NewsHeading {
  const subject = words.t(`noticeMail.subject.${body.code === 'act' && body.entry ? 'entry' : body.code}`, {
    reference,
    party: { party: otherParty(party) },
  });
  return { subject, summary: describeNotice(words, { body }), reference };
}

function assignmentsOf({ state }: Audience, news: News): AssignmentState[] {
  const ids = new Set(news.assignments);
  return state.assignments.filter(({ id }) => ids.has(id));
}

/** The mail that tells of some news, with the assignments as they stand. An operator takes no step, and cannot open the request. */
export function newsMail(words: Words, audience: Audience, news: News, forOperator: boolean): Document {
  const { request, party, state, hostedParties } = audience;
  const reader = forOperator
    ? { url: `${settings().url}/` }
    : { url: requestUrl(request.reference), officer: { steps: nextSteps(state, party, hostedParties) } };
  return newsDocument(words, {
    ...headingOf(words, audience, news),
    assignments: assignmentsOf(audience, news),
    ...reader,
  });
}

function mailNews(
  tx: Transaction,
  audience: Audience,
  readers: Recipient[],
  news: News,
  forOperator: boolean,
): Promise<void> {
  const basis = { about: 'news', news, act: audience.actNumber, forOperator } as const;
  return mailTo(tx, readers, (words) => newsMail(words, audience, news, forOperator), audience.request.id, basis);
}

/** An operator learns nothing of a competitor's stations, not even their number. */
export async function mailOperators(tx: Transaction, audience: Audience, news: News): Promise<void> {
  const { party, state, silent } = audience;
  if (silent || party !== state.requestingParty) return;
  const assignments = assignmentsOf(audience, news);
  const names = [...new Set(assignments.flatMap(({ station }) => station.operator ?? []))];
  for (const { owner, users } of await operatorsOf(tx, party, names)) {
    const own = assignments.filter(({ station }) => owns(owner, station.operator));
    const body = { ...news, assignments: own.map(({ id }) => id), entry: undefined, sum: undefined };
    await mailNews(tx, audience, users, body, true);
  }
}
