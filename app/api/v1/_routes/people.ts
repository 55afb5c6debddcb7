import { z } from 'zod';
import { CASE_KINDS } from '@/lib/record/entry';
import {
  chronologyExportSchema,
  chronologyQuerySchema,
  exportChronology,
  listChronology,
} from '@/lib/server/cases/chronology/list-chronology';
import { absenceSchema, endAbsence, listAbsences, nameDeputy } from '@/lib/server/cases/people/absences';
import { handOver, handoverSchema } from '@/lib/server/cases/people/hand-over';
import { day } from '@/lib/server/platform/input';
import { route, type ApiRoute } from './api-route';
import { emptySchema } from './schemas';

const [text, count] = [z.string(), z.number()];
const person = z.object({ id: text, name: text });
const eventSchema = z.object({
  id: text,
  at: z.date(),
  code: text.describe('`act`, or what happened, beginning with its topic.'),
  subject: text,
  what: text,
  details: text,
  by: text,
  byEmail: text.nullable(),
  cases: z.array(z.object({ kind: z.enum(CASE_KINDS), reference: text })),
});

export const peopleRoutes: ApiRoute[] = [
  route({
    method: 'POST',
    path: '/handovers',
    summary: 'Hand over many cases at once',
    body: handoverSchema,
    answer: z.object({ references: z.array(text) }),
    run: ({ actor, body }) => handOver(actor, body),
  }),
  route({
    method: 'GET',
    path: '/absences',
    summary: 'List the present and coming absences, with their deputies',
    answer: z.object({ items: z.array(z.object({ id: text, user: person, deputy: person, from: day, to: day })) }),
    run: async ({ actor }) => ({ items: await listAbsences(actor) }),
  }),
  route({
    method: 'POST',
    path: '/absences',
    summary: 'Name a deputy for a period',
    status: 201,
    body: absenceSchema,
    answer: z.object({ id: text }),
    run: ({ actor, body }) => nameDeputy(actor, body),
  }),
  route({
    method: 'DELETE',
    path: '/absences/{id}',
    summary: 'End an absence now',
    answer: emptySchema,
    run: ({ actor, param }) => endAbsence(actor, param('id')).then(() => ({})),
  }),
  route({
    method: 'GET',
    path: '/chronology',
    summary: 'List acts, letters, approvals and handovers, and for an admin the audit log',
    query: chronologyQuerySchema,
    answer: z.object({ items: z.array(eventSchema), page: count, pageSize: count, total: count }),
    run: ({ actor, query, words }) => listChronology(actor, query, words),
  }),
  {
    method: 'GET',
    path: '/exports/chronology',
    summary: 'Download the events of the chronology that match',
    query: chronologyExportSchema,
    download: ({ actor, query, words }) => exportChronology(actor, query, words),
  },
];
