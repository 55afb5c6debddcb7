import { z } from 'zod';
import { renderPdf } from '@/lib/documents/pdf';
import { reportDocument, reportWorkbook } from '@/lib/documents/statistics/files';
import { Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { isSentIn, statisticsOf, type Period, type Statistics } from '@/lib/procedures/request/statistics';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import type { NewFile } from '../../files/blobs';
import { headOfReports } from '../../installation/letterhead';
import { now, todayIn } from '../../platform/clock';
import { day, parseInput, reporting, withoutEmpty } from '../../platform/input';
import { countedAround } from './counted';

export const periodSchema = z.object({
  year: z.coerce
    .string()
    .refine((text) => /^[1-9]\d{3}$/.test(text), reporting('report-not-a-year'))
    .optional()
    .describe('YYYY. Default: this year, unless `from` or `to` is given.'),
  from: day.optional().describe('The first day of sending that counts.'),
  to: day.optional().describe('The last.'),
});
export const reportFileSchema = periodSchema.extend({ format: z.enum(['xlsx', 'pdf']).default('xlsx') });

function periodOf({ party }: Actor, { year, from, to }: z.output<typeof periodSchema>): Period {
  if (year && (from ?? to)) throw new Refusal('invalid', { code: 'report-year-or-days', field: 'year' });
  if (from ?? to) return { from, to };
  const whole = year ?? todayIn(party).slice(0, 4);
  return { from: `${whole}-01-01`, to: `${whole}-12-31` };
}

/** What was sent in a period, in either direction, by today's status. */
export async function getStatistics(actor: Actor, query: unknown = {}): Promise<Statistics> {
  requireRole(actor, isStaff);
  const period = periodOf(actor, parseInput(periodSchema, withoutEmpty(query)));
  return statisticsOf(await countedAround(actor.party, period), period);
}

export async function exportStatistics(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  requireRole(actor, isStaff);
  const { format, ...given } = parseInput(reportFileSchema, withoutEmpty(query));
  const period = periodOf(actor, given);
  const all = await countedAround(actor.party, period);
  const report = { statistics: statisticsOf(all, period), today: todayIn(actor.party), authorName: actor.name };
  const name = `${['report', period.from, period.to].filter(Boolean).join('_')}.${format}`;
  if (format === 'xlsx') {
    const content = await reportWorkbook(
      report,
      all.filter((each) => isSentIn(each, period)),
      words,
    );
    return { name, contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', content };
  }
  const document = { ...reportDocument(report, words), letterhead: await headOfReports(actor, words) };
  return { name, contentType: 'application/pdf', content: await renderPdf(document, words, now()) };
}
