import { db } from '../../database/client';
import { mailTo } from '../../mail/recipients';
import { settings } from '../../platform/settings';
import { deadlineOf } from './effects';
import { pageOfWaiting, type StoredWaiting } from './stored';

/** Mails those whose turn it now is: the other officers to approve, or the author to sign or to take it up. */
export async function tellOfWaiting(waiting: StoredWaiting): Promise<void> {
  const { id, party, state, authorId, authorName, subject, comment, reasons } = waiting;
  if (state !== 'approval' && state !== 'signature' && state !== 'returned') return;
  const officers = await db().user.findMany({ where: { party, active: true, role: { in: ['officer', 'admin'] } } });
  const author = officers.filter((each) => each.id === authorId);
  const readers =
    state === 'approval' || author.length === 0 ? officers.filter((each) => each.id !== authorId) : author;
  const dueOn = await deadlineOf(party, waiting.effects);
  await mailTo(db(), readers, (words) => ({
    title: words.t(`approval.mail.${state}`, { subject }),
    blocks: [
      ...[
        words.t('approval.mail.unsent', { author: authorName }),
        ...(comment ? [comment] : []),
        ...reasons.map((reason) => words.problem(reason)),
        ...(dueOn ? [words.t('approval.mail.deadline', { dueOn: { day: dueOn } })] : []),
      ].map((text) => ({ type: 'paragraph' as const, text })),
      { type: 'link', text: words.t('approval.mail.open'), url: settings().url + pageOfWaiting(id) },
    ],
    footer: words.t('noticeMail.why'),
  }));
}
