import { z } from 'zod';
import { limitsSchema } from '@/lib/compliance/limits';
import { describeLimits } from '@/lib/wording/limits';
import type { Words } from '@/lib/i18n/words';
import { CHANNELS, TYPED_FIELDS } from '@/lib/procedures/request';
import type { Fact } from '../pdf/document';

const WRITTEN = ['letter', 'text', 'comment', ...TYPED_FIELDS.filter((field) => field !== 'until'), 'reason'] as const;

const text = z.string().optional();
const particular = z.object({
  id: z.string(),
  limits: limitsSchema.optional(),
  conditions: text,
  calculations: text,
  counterProposal: text,
  theirId: text,
});

const said = z.looseObject({
  limits: limitsSchema.optional(),
  theirId: text,
  particulars: z.array(particular).optional(),
  assignments: z.array(z.string()).optional(),
  channel: z.enum(CHANNELS).optional(),
  until: z.string().optional(),
  offer: z.object({ terms: z.string().optional() }).optional(),
  comments: z.array(z.object({ id: z.string(), text: z.string() })).optional(),
});

/** What an act of any kind of case says in words, or what a correction puts in place. */
export function saidIn(act: object, words: Words): Fact[] {
  const { t, day } = words;
  const details = said.parse(act);
  const { assignments, channel, until, offer, comments, limits, theirId, particulars = [] } = details;
  const facts: [string, unknown][] = [
    [t('dossier.assignments'), assignments?.join(', ')],
    [t('dossier.channel'), channel && t(`procedure.channel.${channel}`)],
    [t('dossier.until'), until && day(until)],
    [t('preliminary.terms'), offer?.terms],
    [t('dossier.written.comment'), comments?.map(({ id, text }) => `${id}: ${text}`).join('\n')],
    ...WRITTEN.map((key): [string, unknown] => [t(`dossier.written.${key}`), details[key]]),
    [t('limits.label'), describeLimits(words, limits)],
    [t('limits.theirId'), theirId],
    ...particulars.map(({ id, ...row }): [string, unknown] => [
      id,
      saidIn(row, words)
        .map(({ label, value }) => t('ui.fault', { label, message: value }))
        .join('\n'),
    ]),
  ];
  return facts.flatMap(([label, value]) => (typeof value === 'string' && value ? { label, value } : []));
}
