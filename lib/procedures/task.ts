import { z } from 'zod';
import type { Words } from '@/lib/i18n/words';
import { valuesSchema } from '@/lib/record/stored';
import { URGENCIES } from '@/lib/record/task';
import { TASK_CODES as APPLICATION } from './application/tasks';
import { TASK_CODES as INTERFERENCE } from './interference/tasks';
import { TASK_CODES as PRELIMINARY } from './preliminary/tasks';
import { ACT_TYPES, describeDerivation, describeStatus, describeStep, STATUSES } from './request';
import { isStepCode, STEP_CODES } from './request/next-steps';
import { DERIVATION_CODES } from './request/state';
import { TASK_CODES as REQUEST } from './request/tasks';

const WAITING_LETTER = ['approve-letter', 'await-approval', 'sign-letter', 'rework-letter'] as const;
const UNREAD_MAIL = ['read-mail', 'read-notice'] as const;
const UNSENT_LETTER = ['letter-unsent', 'letter-bounced', 'answer-unsent', 'answer-bounced'] as const;

/** Each has its words under `tasks.code`. */
const CODES = [
  ...REQUEST,
  ...PRELIMINARY,
  ...INTERFERENCE,
  ...APPLICATION,
  ...WAITING_LETTER,
  ...UNREAD_MAIL,
  ...UNSENT_LETTER,
] as const;

/** A task of any kind, as it is stored and listed. */
export const taskSchema = z.object({
  code: z.enum([...STEP_CODES, ...CODES]),
  kind: z.enum(['do', 'wait']),
  urgency: z.enum(URGENCIES),
  dueOn: z.string().nullable(),
  why: z.object({ code: z.enum(DERIVATION_CODES), values: valuesSchema }).nullish(),
  since: z.string().optional(),
  /** The sites that it concerns, if not all of its case, and the number of assignments. */
  title: z.string().optional(),
  count: z.number().optional(),
  /** The one act that settles it. */
  act: z.enum(ACT_TYPES).optional(),
  /** Set where the assignments of its request have fared differently. */
  outcomes: z.array(z.object({ status: z.enum(STATUSES), count: z.number() })).optional(),
});
export type AnyTask = z.infer<typeof taskSchema>;

export interface TaskWords {
  title: string;
  help?: string;
  /** How its day was reached, or since when it waits. */
  when?: string;
  scope: string;
  outcomes?: string;
}

export function describeTask(words: Words, { code, why, since, title, count, outcomes }: AnyTask): TaskWords {
  const { t } = words;
  return {
    ...(isStepCode(code) ? describeStep(words, { code }) : { title: t(`tasks.code.${code}`) }),
    when: why ? describeDerivation(words, why) : since && t('tasks.since', { since: { day: since } }),
    scope: [title, count && t('request.assignmentCount', { count })].filter(Boolean).join(' · '),
    outcomes: outcomes
      ?.map(({ status, count }) => t('tasks.outcome', { status: describeStatus(words, status), count }))
      .join(' · '),
  };
}
