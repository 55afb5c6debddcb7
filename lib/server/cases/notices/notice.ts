import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import { LOCALES } from '@/lib/i18n/locales';
import { ACT_TYPES } from '@/lib/procedures/request';
import { WARNING_CODES } from '@/lib/procedures/request/warnings';

/** Why an urgent reminder does not go out by itself. */
const holdSchema = z.enum(['entered-late', 'approval', 'restored', 'no-server', 'no-address', 'mail-waiting']);
export type ReminderHold = z.infer<typeof holdSchema>;

const [party, on, texts] = [z.enum(PARTIES), z.string(), z.array(z.string())];

/** Something that happened in a request. */
export const newsSchema = z.discriminatedUnion('code', [
  z.object({
    code: z.literal('act'),
    assignments: texts,
    act: z.object({ type: z.enum(ACT_TYPES), party, on }),
    /** It is a whole letter of answers. An operator is not told its sum. */
    inLetter: z.string().optional(),
    sum: z.object({ agreed: z.number(), refused: z.number(), references: texts }).optional(),
    /** Set where the other Party entered something that this one may wish to dispute. */
    entry: z.object({ kind: z.enum(['back-dated', 'proof-of-receipt']), by: party, authorName: z.string() }).optional(),
  }),
  z.object({ code: z.literal('reminder-queued'), assignments: texts, on }),
  z.object({ code: z.literal('reminder-task'), assignments: texts, hold: holdSchema }),
  // `afterAct` orders these two, since consent may be deemed, undone and deemed again.
  z.object({ code: z.literal('deemed-agreed'), assignments: texts, on, afterAct: z.number() }),
  z.object({ code: z.literal('consent-undone'), assignments: texts, afterAct: z.number() }),
]);
export type News = z.infer<typeof newsSchema>;

const warning = z.object({
  key: z.string(),
  code: z.enum(WARNING_CODES),
  to: party,
  assignments: texts,
  dueOn: on.nullable(),
});
export const noticeSchema = newsSchema.or(z.object({ code: z.literal('warning'), warning, raisedOn: on }));
export type NoticeBody = z.infer<typeof noticeSchema>;

/** What a mailed notice was written from, so that it can be brought up to date before it leaves. */
export const basisSchema = z
  .discriminatedUnion('about', [
    z.object({ about: z.literal('news'), news: newsSchema, act: z.number().optional(), forOperator: z.boolean() }),
    z.object({
      about: z.literal('warnings'),
      keysByRequest: z.record(z.string(), texts),
      taskIds: texts.optional(),
      forOperator: z.boolean().optional(),
    }),
    z.object({ about: z.literal('stop'), mailId: z.string(), awaitsOfficer: z.boolean() }),
  ])
  .and(z.object({ locale: z.enum(LOCALES).optional() }));
export type NoticeBasis = z.infer<typeof basisSchema>;

export interface NamedRequest {
  id: string;
  reference: string;
}
