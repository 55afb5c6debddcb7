import { isDeepStrictEqual } from 'node:util';
import { digestDocument } from '@/emails/notices/digest';
import { renderMail } from '@/emails/render';
import type { Document } from '@/lib/documents/pdf/document';
import { wordsFor, type Words } from '@/lib/i18n/words';
import { currentState, type RequestState, type Status } from '@/lib/procedures/request';
import { readStored } from '@/lib/record/stored';
import { now } from '../../platform/clock';
import type { Transaction } from '../../database/client';
import type { Mail } from '../../database/generated/client';
import { hostedParties } from '../../installation/hosted-parties';
import { isUnleased } from '../../mail/lease';
import { isStopped, setStop } from '../../mail/stop';
import { readRequest } from '../requests/stored-request';
import { basisSchema, type News, type NoticeBasis } from './notice';
import { stillWaiting, stillWarned } from './send-digest';
import { newsMail } from './tell';

/** A notice is no act, so one that has waited is simply written again from today's record. If nothing of it holds, it is stopped. */
export async function refreshNotice(tx: Transaction, mail: Mail): Promise<void> {
  if (isStopped(mail)) return;
  const basis = readStored(basisSchema.nullable(), mail.basis);
  const stop = (): Promise<void> => setStop(tx, mail, { kind: 'untrue', code: 'record-changed', owed: [] });
  if (!basis) return (await hasLostGround(mail)) ? stop() : undefined;
  if (basis.about === 'stop') {
    const letter = await tx.mail.findUnique({ where: { id: basis.mailId } });
    return letter && isStopped(letter) && letter.awaitsOfficer === basis.awaitsOfficer ? undefined : stop();
  }
  const words = wordsFor(basis.locale);
  const document = await (basis.about === 'news' ? newsToday(mail, basis, words) : digestToday(mail, basis, words));
  if (!document) return stop();
  const bodies = await renderMail(document, words);
  if (bodies.text === mail.text) return;
  await tx.mail.updateMany({
    where: { id: mail.id, state: { not: 'accepted' }, ...isUnleased() },
    data: { subject: document.title, ...bodies },
  });
}

async function digestToday(
  { party }: Mail,
  { keysByRequest, taskIds = [], forOperator }: NoticeBasis & { about: 'warnings' },
  words: Words,
): Promise<Document | undefined> {
  const warned = await stillWaiting(party, taskIds);
  for (const [id, keys] of Object.entries(keysByRequest)) warned.push(...(await stillWarned(id, party, new Set(keys))));
  return warned.length > 0 ? digestDocument(words, warned, forOperator) : undefined;
}

async function newsToday(
  { party, caseId }: Mail,
  { news, act, forOperator }: NoticeBasis & { about: 'news' },
  words: Words,
): Promise<Document | undefined> {
  const request = caseId && (await readRequest({ id: caseId }));
  if (!request) return undefined;
  const state = currentState(request.file, now());
  const held = whatHolds(news, act, state);
  if (held.assignments.length === 0) return undefined;
  return newsMail(words, { request, party, state, hostedParties: await hostedParties() }, held, forOperator);
}

function whatHolds(news: News, actNumber: number | undefined, state: RequestState): News {
  const having = (holds: (status: Status, consentOn?: string) => boolean): News => {
    const ids = new Set(state.assignments.filter((each) => holds(each.status, each.outcome?.on)).map(({ id }) => id));
    return { ...news, assignments: news.assignments.filter((id) => ids.has(id)) };
  };
  switch (news.code) {
    case 'act': {
      if (news.inLetter) return letterToday(news, state);
      const act = state.acts.find(({ number }) => number === actNumber);
      if (!act?.correctedBy.length) return news;
      const named = new Set(act.voided ? [] : act.assignments);
      return { ...news, act: { ...news.act, on: act.on }, assignments: news.assignments.filter((id) => named.has(id)) };
    }
    case 'reminder-queued':
      return having((status) => status === 'awaiting-reminder-receipt' || status === 'final-period');
    case 'reminder-task':
      return having((status) => status === 'reminder-due');
    case 'deemed-agreed':
      return having((status, consentOn) => status === 'deemed-agreed' && consentOn === news.on);
    case 'consent-undone':
      return having((status) => status !== 'deemed-agreed');
  }
}

/** Once a letter has been corrected, its sum is no longer given. */
function letterToday(news: News & { code: 'act' }, state: RequestState): News {
  const acts = state.acts.filter(({ inLetter }) => inLetter === news.inLetter);
  if (acts.every(({ correctedBy }) => correctedBy.length === 0)) return news;
  const standing = acts.filter(({ voided }) => !voided);
  const named = new Set(standing.flatMap(({ assignments }) => assignments));
  const act = { ...news.act, on: standing[0]?.on ?? news.act.on };
  return { ...news, act, sum: undefined, assignments: news.assignments.filter((id) => named.has(id)) };
}

/** For a request's notice that an earlier version queued, with no basis: whether an outcome of that time no longer stands. */
async function hasLostGround({ caseId, createdAt }: Mail): Promise<boolean> {
  const request = caseId && (await readRequest({ id: caseId }));
  if (!request) return false;
  const { file, chain } = request;
  const acts = chain.filter(({ recordedAt }) => new Date(recordedAt) <= createdAt).map(({ act }) => act);
  const today = currentState(file, now()).assignments;
  return currentState({ ...file, acts }, createdAt).assignments.some(
    ({ outcome }, index) => outcome && !isDeepStrictEqual(outcome, today[index]?.outcome),
  );
}
