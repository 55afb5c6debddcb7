import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { describeWarning, type Warning } from '@/lib/procedures/request';
import { describeTask, type AnyTask } from '@/lib/procedures/task';

/** A letter that was written and has not left. */
export interface StuckLetter {
  state: string;
  isObjection: boolean;
  authorName: string;
  url: string;
}

export interface Digested {
  reference: string;
  url: string;
  warnings: Warning[];
  /** One that has no deadline, and has waited a week. */
  task?: AnyTask;
  stuck?: StuckLetter[];
}

const NO_DAY = '9999';
const isSilence = ({ code }: Warning): boolean => code === 'silence-will-be-consent';
const nearestDay = ({ warnings }: Digested): string => warnings.map(({ dueOn }) => dueOn ?? NO_DAY).sort()[0] ?? NO_DAY;

/** A day's warnings and reminders, in all kinds of case. Where silence would give spectrum away, that comes first and names the mail. */
export function digestDocument(words: Words, cases: readonly Digested[], forOperator = false): Document {
  const { t } = words;
  const byDay = cases.toSorted(
    (a, b) => nearestDay(a).localeCompare(nearestDay(b)) || a.reference.localeCompare(b.reference),
  );
  const silent = byDay.filter(({ warnings }) => warnings.some(isSilence));
  const ordered = [...new Set([...silent, ...byDay])];
  const named = silent.length > 0 ? silent : ordered;
  const other = cases.some(({ task }) => task) ? 'tasks.digest' : 'noticeMail.digest.other';
  return {
    title: t(silent.length > 0 ? 'noticeMail.digest.silence' : other, {
      count: named.length,
      reference: named[0]?.reference ?? '',
    }),
    blocks: ordered.flatMap(({ reference, url, warnings, task, stuck = [] }): Block[] => [
      { type: 'heading', text: reference },
      {
        type: 'list',
        items: task ? [reminderOf(words, task)] : warnings.map((warning) => describeWarning(words, warning)),
      },
      ...stuck.flatMap(({ state, isObjection, authorName: author, url: page }): Block[] => [
        { type: 'paragraph', text: t('approval.stuck', { state, author, objection: String(isObjection) }) },
        { type: 'link', text: t('approval.mail.open'), url: page },
      ]),
      { type: 'link', text: t('noticeMail.open', { reference }), url },
    ]),
    footer: t(forOperator ? 'preliminary.mail.why' : 'noticeMail.why'),
  };
}

function reminderOf(words: Words, task: AnyTask): string {
  const { title, scope, when } = describeTask(words, task);
  return [title, scope, when, task.kind === 'wait' && words.t('tasks.chase')].filter(Boolean).join(' · ');
}
