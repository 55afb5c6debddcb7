import { z } from 'zod';
import type { Words } from '@/lib/i18n/words';
import { CHANNELS, TYPED_FIELDS } from '@/lib/procedures/request';
import type { Fact } from '../pdf/document';

const WRITTEN = ['letter', 'text', 'comment', ...TYPED_FIELDS.filter((field) => field !== 'until'), 'reason'] as const;

const said = z.looseObject({
  assignments: z.array(z.string()).optional(),
  channel: z.enum(CHANNELS).optional(),
  until: z.string().optional(),
  offer: z.object({ terms: z.string().optional() }).optional(),
  comments: z.array(z.object({ id: z.string(), text: z.string() })).optional(),
});

/** What an act of any kind of case says in words, or what a correction puts in place. */
export function saidIn(act: object, { t, day }: Words): Fact[] {
  const details = said.parse(act);
  const { assignments, channel, until, offer, comments } = details;
  const facts: [string, unknown][] = [
    [t('dossier.assignments'), assignments?.join(', ')],
    [t('dossier.channel'), channel && t(`procedure.channel.${channel}`)],
    [t('dossier.until'), until && day(until)],
    [t('preliminary.terms'), offer?.terms],
    [t('dossier.written.comment'), comments?.map(({ id, text }) => `${id}: ${text}`).join('\n')],
    ...WRITTEN.map((key): [string, unknown] => [t(`dossier.written.${key}`), details[key]]),
  ];
  return facts.flatMap(([label, value]) => (typeof value === 'string' && value ? { label, value } : []));
}
