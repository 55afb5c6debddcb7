import { newsDocument } from '@/emails/notices/news';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { nextSteps, type RequestState } from '@/lib/procedure';
import { now } from '../clock';
import type { Transaction } from '../database/client';
import { toJson } from '../database/json';
import { settings } from '../settings';
import { describeNotice } from './describe-notice';
import type { NamedRequest, News, NoticeBody } from './notice';
import { mailTo, officersOf, operatorsOf, requestUrl } from './recipients';

export interface Audience {
  request: NamedRequest;
  party: Party;
  state: RequestState;
  hostedParties: readonly Party[];
  /** It happened on paper: the notice is kept for the home page, and nobody is mailed. */
  silent?: boolean;
}

/**
 * Records a notice and mails it, unless the Party has been told of the same `event` in this request.
 * A warning waits for the digest. With no mail server nothing is queued, so that setting one brings no flood of old news.
 */
export async function tell(
  tx: Transaction,
  audience: Audience,
  event: string,
  body: NoticeBody,
  { byMail = true } = {},
): Promise<void> {
  const { request, party } = audience;
  const isMailed = byMail && !audience.silent && settings().smtpUrl !== undefined;
  const { count } = await tx.notice.createMany({
    data: {
      key: `${request.id}/${party}/${event}`,
      party,
      requestId: request.id,
      body: toJson(body),
      createdAt: now(),
      awaitsDigest: body.code === 'warning',
    },
    skipDuplicates: true,
  });
  if (count > 0 && isMailed && body.code !== 'warning') await mailNews(tx, audience, body);
}

async function mailNews(
  tx: Transaction,
  { request, party, state, hostedParties }: Audience,
  news: News,
): Promise<void> {
  const { id, reference } = request;
  const ids = new Set(news.assignments);
  const assignments = state.assignments.filter((each) => ids.has(each.id));
  const heading = (words: Words, body: News): { subject: string; summary: string; reference: string } => ({
    subject: words.t(`noticeMail.subject.${body.code === 'act' && body.entry ? 'entry' : body.code}`, {
      reference,
      party: { party: otherParty(party) },
    }),
    summary: describeNotice(words, { body }),
    reference,
  });

  const officer = { steps: nextSteps(state, party, hostedParties), url: requestUrl(reference) };
  await mailTo(
    tx,
    await officersOf(tx, party),
    (words) => newsDocument(words, { ...heading(words, news), assignments, officer }),
    id,
  );

  if (party !== state.requestingParty || news.code === 'reminder-task' || news.code === 'reminder-queued') return;
  const names = [...new Set(assignments.flatMap(({ station }) => station.operator ?? []))];
  for (const { name, users } of await operatorsOf(tx, party, names)) {
    // An operator learns nothing of a competitor's stations, not even their number.
    const own = assignments.filter(({ station }) => station.operator === name);
    const body = { ...news, assignments: own.map((each) => each.id), entry: undefined };
    await mailTo(tx, users, (words) => newsDocument(words, { ...heading(words, body), assignments: own }), id);
  }
}
