import { z } from 'zod';
import type { Words } from '@/lib/i18n/words';
import { importPast, PAST_EFFECTS, previewPast, type PastPreview } from '@/lib/server/cases/past/import-past';
import { pastFileSchema, requireImporter } from '@/lib/server/cases/past/plan';
import { listPastImports, undoPastImport, undoSchema } from '@/lib/server/cases/past/undo';
import { route, type ApiRoute, type Call } from './api-route';
import { assignmentAnswer, assignmentSchema } from './request-answer';
import { ACT_LIMIT_MB } from './requests';

const [text, count] = [z.string(), z.number()];
const previewSchema = z.object({
  cases: z.array(
    z.object({
      reference: text,
      number: text,
      effect: z.enum(PAST_EFFECTS),
      resultOnly: z.boolean(),
      assignments: z.array(assignmentSchema),
    }),
  ),
  rejected: z.array(z.object({ row: count, sheet: text.optional(), number: text, code: text, message: text })),
  ignoredColumns: z.array(text),
  ignoredSheets: z.array(text),
});

function previewAnswer(
  { cases, rejected, ignoredColumns, ignoredSheets }: PastPreview,
  words: Words,
): z.output<typeof previewSchema> {
  return {
    cases: cases.map(({ state, courses, ...rest }) => ({
      ...rest,
      assignments: state.assignments.map((each) => assignmentAnswer(each, words)),
    })),
    rejected: rejected.flatMap(({ problems, ...place }) =>
      problems.map((problem) => ({ ...place, code: problem.code, message: words.problem(problem) })),
    ),
    ...{ ignoredColumns, ignoredSheets },
  };
}

const upload = {
  method: 'POST',
  guard: ({ actor }: Pick<Call, 'actor'>) => requireImporter(actor),
  body: pastFileSchema,
  bodyLimitMb: ACT_LIMIT_MB,
} as const;

export const pastRoutes: ApiRoute[] = [
  route({
    ...upload,
    path: '/past-imports/preview',
    summary: 'Show how a sheet of old cases would stand',
    storesNothing: true,
    answer: previewSchema,
    run: async ({ actor, body, words }) => previewAnswer(await previewPast(actor, body), words),
  }),
  route({
    ...upload,
    path: '/past-imports',
    summary: 'Import a sheet of old cases, writing to nobody',
    status: 201,
    answer: previewSchema.extend({ id: text.nullable().describe('Null where nothing was added.'), added: count }),
    async run({ actor, body, words }) {
      const { id, added, ...preview } = await importPast(actor, body);
      return { id, added, ...previewAnswer(preview, words) };
    },
  }),
  route({
    method: 'GET',
    path: '/past-imports',
    summary: 'List the imports of old cases that stand',
    answer: z.object({
      items: z.array(z.object({ id: text, fileName: text, authorName: text.nullable(), at: text, cases: count })),
      ...{ total: count, page: count, pageSize: count },
    }),
    async run({ actor }) {
      const items = await listPastImports(actor);
      return { items, total: items.length, page: 1, pageSize: Math.max(1, items.length) };
    },
  }),
  route({
    method: 'POST',
    path: '/past-imports/{id}/undo',
    summary: 'Undo an import, but for the cases that were worked on since',
    body: undoSchema,
    answer: z.object({ undone: count, kept: z.array(text) }),
    run: ({ actor, param, body }) => undoPastImport(actor, param('id'), body),
  }),
];
