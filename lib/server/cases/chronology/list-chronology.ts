import { z } from 'zod';
import { TABLE_FORMATS, writeTable } from '@/lib/formats/export/table';
import { en } from '@/lib/i18n/messages/en';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { CaseKind } from '@/lib/record/entry';
import { readStored, valuesSchema } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isAdmin, isStaff, requireRole } from '../../accounts/roles';
import { describeEvent, type AuditCode } from '../../audit/audit';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import type { NewFile } from '../../files/blobs';
import { todayIn } from '../../platform/clock';
import { parseInput, withoutEmpty } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { getCase } from '../kinds';
import { describeActs } from './describe-act';
import { countEvents, findEvents, matching, type EventRow } from './events';
import { filterSchema, type Filter } from './filter';

export const chronologyQuerySchema = filterSchema.extend(pagingFields);
export const chronologyExportSchema = filterSchema.extend({ format: z.enum(TABLE_FORMATS).default('xlsx') });

export const MOST_EXPORTED = 100_000;

const codeSchema = z.custom<AuditCode>((code) => typeof code === 'string' && code in en.auditEvent);

export interface ChronologyEvent extends Pick<EventRow, 'id' | 'at' | 'code' | 'subject' | 'byEmail'> {
  what: string;
  details: string;
  by: string;
  cases: { kind: CaseKind; reference: string }[];
}

async function eventsFor(actor: Actor, { case: reference, ...filter }: Filter): Promise<Prisma.Sql> {
  const unknown = (error: unknown): never => {
    if (!isRefusal(error)) throw error;
    throw new Refusal('invalid', { code: 'chronology-no-case', field: 'case', values: { reference: reference! } });
  };
  const found = reference ? await getCase(actor, reference.toUpperCase()).catch(unknown) : undefined;
  return matching({ ...filter, party: actor.party, withAuditLog: isAdmin(actor), case: found });
}

async function inWords(actor: Actor, rows: EventRow[], words: Words): Promise<ChronologyEvent[]> {
  const { t } = words;
  const ids = [...new Set(rows.flatMap(({ caseIds }) => caseIds))];
  const found = await db().$queryRaw<{ id: string; kind: CaseKind; reference: string }[]>`
    SELECT id, kind::text, reference FROM "Case" WHERE id = ANY(${ids}::text[])`;
  const cases = new Map(found.map(({ id, ...named }) => [id, named]));
  const acts = new Map<string, { what: string; details: string; by: string }[]>();
  for (const reference of new Set(rows.flatMap(({ code, subject }) => (code === 'act' ? subject : [])))) {
    const view = await getCase(actor, reference);
    const described = describeActs(words, view).map((act, index) => {
      const { enteredBy } = view.chain[index]!.act;
      return { ...act, by: enteredBy === actor.party ? t('audit.itself') : t(`party.${enteredBy}`) };
    });
    acts.set(reference, described);
  }
  return rows.map(({ id, at, code, subject, values, byName, byEmail, caseIds, number }) => {
    const { by, ...said } =
      code === 'act'
        ? acts.get(subject)![number - 1]!
        : {
            what: describeEvent(words, {
              ...{ code: readStored(codeSchema, code), subject },
              values: readStored(valuesSchema, values),
            }),
            details: '',
            by: t(/^(sign-in|password|user)/.test(code) ? 'audit.nobody' : 'audit.itself'),
          };
    return {
      ...{ id, at, code, subject, ...said, by: byName ?? by, byEmail: isAdmin(actor) ? byEmail : null },
      cases: [...new Set(caseIds)].flatMap((caseId) => cases.get(caseId) ?? []),
    };
  });
}

/** Acts, letters, approvals and handovers, the latest first. An administrator also reads the Party's audit log in it. */
export async function listChronology(actor: Actor, query: unknown, words: Words): Promise<Page<ChronologyEvent>> {
  requireRole(actor, isStaff);
  const { page, pageSize, ...filter } = parseInput(chronologyQuerySchema, withoutEmpty(query));
  const events = await eventsFor(actor, filter);
  const found = await pageOf(
    { page, pageSize },
    (rows) => findEvents(events, rows),
    () => countEvents(events),
  );
  return { ...found, items: await inWords(actor, found.items, words) };
}

/** Every event that the filters find, the earliest first. A download is never cut short. */
export async function exportChronology(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  requireRole(actor, isStaff);
  const { t } = words;
  const { format, ...filter } = parseInput(chronologyExportSchema, withoutEmpty(query));
  const events = await eventsFor(actor, filter);
  const total = await countEvents(events);
  if (total > MOST_EXPORTED)
    throw new Refusal('too-large', { code: 'chronology-too-long', values: { maximum: MOST_EXPORTED } });
  const found = await findEvents(events, { skip: 0, take: 2 * MOST_EXPORTED });
  const rows = (await inWords(actor, found.reverse(), words)).map(({ at, what, details, by, byEmail, cases }) => [
    ...[at.toISOString(), words.time(at, actor.party), cases.map(({ reference }) => reference).join(', ')],
    ...[what, details, by, byEmail ?? ''],
  ]);
  const head = [
    ...['UTC', t('audit.when'), t('chronology.case')],
    ...[t('audit.what'), t('chronology.details'), t('audit.who'), t('user.email')],
  ];
  return writeTable(format, `chronology-${todayIn(actor.party)}`, t('chronology.title'), [head, ...rows]);
}
