import { z } from 'zod';
import {
  addNote,
  getDesk,
  listOfficers,
  noteSchema,
  responsibleSchema,
  setResponsible,
} from '@/lib/server/requests/desk';
import { route } from './api-route';
import { mayAct } from './requests';
import { emptySchema } from './schemas';

const officerSchema = z.object({ id: z.string(), name: z.string() });

export const deskRoutes = [
  route({
    method: 'GET',
    path: '/requests/{reference}/notes',
    summary: "Read the Party's internal notes and its responsible officer",
    answer: z.object({
      responsible: officerSchema.nullable(),
      notes: z.array(z.object({ id: z.string(), authorName: z.string(), text: z.string(), createdAt: z.date() })),
    }),
    run: ({ actor, param }) => getDesk(actor, param('reference')),
  }),
  route({
    method: 'POST',
    path: '/requests/{reference}/notes',
    summary: 'Add an internal note',
    guard: mayAct,
    body: noteSchema,
    status: 201,
    answer: z.object({ id: z.string() }),
    run: ({ actor, param, body }) => addNote(actor, param('reference'), body),
  }),
  route({
    method: 'PUT',
    path: '/requests/{reference}/responsible',
    summary: 'Name the responsible officer',
    guard: mayAct,
    body: responsibleSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => setResponsible(actor, param('reference'), body).then(() => ({})),
  }),
  route({
    method: 'GET',
    path: '/officers',
    summary: "List the Party's officers",
    answer: z.object({ items: z.array(officerSchema) }),
    run: async ({ actor }) => ({ items: await listOfficers(actor) }),
  }),
];
