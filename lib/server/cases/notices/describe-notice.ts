import type { Words } from '@/lib/i18n/words';
import { describeAct, describeWarning } from '@/lib/procedures/request';
import type { NoticeBody } from './notice';

/** What a notice says, in whole sentences. The request's reference is left to the caller. */
export function describeNotice(words: Words, { body }: { body: NoticeBody }): string {
  const { t } = words;
  if (body.code === 'warning') return describeWarning(words, body.warning);
  const count = body.assignments.length;
  switch (body.code) {
    case 'act': {
      const { act, sum, inLetter } = body;
      const party = { party: act.party };
      const answered = sum
        ? t('answerLetter.notice.sum', { ...sum, party, references: sum.references.join(', ') })
        : t('answerLetter.notice.answered', { party });
      const values = {
        act: inLetter ? answered : describeAct(words, act),
        on: { day: act.on },
        count: sum ? sum.agreed + sum.refused : count,
      };
      if (!body.entry) return t('notice.act', values);
      return t(`notice.${body.entry.kind}`, { ...values, by: { party: body.entry.by }, author: body.entry.authorName });
    }
    case 'reminder-task':
      return t(`notice.reminder-task.${body.hold}`, { count });
    case 'consent-undone':
      return t('notice.consent-undone', { count });
    default:
      return t(`notice.${body.code}`, { count, on: { day: body.on } });
  }
}
