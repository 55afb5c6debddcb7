import { z } from 'zod';
import { approverOf, authorNameOf, filesOf, type ChainedAct } from '@/lib/record/chain';
import { CASE_KINDS, type CaseKind, type Entry } from '@/lib/record/entry';
import { historyOf } from '@/lib/record/history';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { addNote, getDesk, listOfficers, noteSchema, responsibleSchema, setResponsible } from '@/lib/server/cases/desk';
import { getDossier } from '@/lib/server/cases/dossier';
import { getCaseFile } from '@/lib/server/cases/files';
import { getCase } from '@/lib/server/cases/kinds';
import { day, party } from '@/lib/server/platform/input';
import { route, type ApiRoute, type Call } from './api-route';
import { ACT_LIMIT_MB } from './requests';
import { emptySchema, fileSchema } from './schemas';
import { getCaseExchangeFile } from '@/lib/server/cases/exchange/download';

const PATHS: Record<CaseKind, string> = {
  request: '/requests',
  preliminary: '/preliminary-coordinations',
  interference: '/interference-reports',
  application: '/applications',
};

const text = z.string().optional();
const officerSchema = z.object({ id: z.string(), name: z.string() });
const notesSchema = z.array(
  z.object({
    id: z.string(),
    authorName: z.string(),
    text: z.string(),
    attachments: z.array(fileSchema),
    createdAt: z.date(),
  }),
);

export const entryAnswerSchema = z.object({
  number: z.number(),
  type: z.string(),
  party,
  on: day,
  letter: text,
  reason: text,
  subject: text,
  text,
  corrects: z.number().optional(),
  voids: z.boolean().optional(),
  replacement: z.looseObject({}).optional(),
  voided: z.boolean(),
  correctedBy: z.array(z.number()),
  author: z.string().nullable(),
  approvedBy: text,
  recordedAt: z.string(),
  hash: z.string(),
  files: z.array(fileSchema),
});

/** Every entry of a case, each with its corrections applied. */
export function entriesAnswer<Act extends Entry & { subject?: string; text?: string }>(
  chain: ChainedAct<Act>[],
): (z.output<typeof entryAnswerSchema> & Pick<Act, 'type'>)[] {
  return historyOf(chain).map(({ act, kept }) => {
    const { number, type, party, on, letter, reason, text, corrects, voids, replacement, voided, correctedBy } = act;
    return {
      ...{ number, type, party, on, letter, reason, text, corrects, voids, voided, correctedBy },
      subject: act.subject,
      replacement: replacement && { ...replacement },
      ...{
        author: authorNameOf(kept),
        approvedBy: approverOf(kept),
        recordedAt: kept.recordedAt,
        hash: kept.hash,
        files: filesOf(kept),
      },
    };
  });
}

function routesOf(kind: CaseKind): ApiRoute[] {
  const path = `${PATHS[kind]}/{reference}`;
  const sees = ({ actor, param }: Omit<Call, 'body'>): Promise<unknown> => getCase(actor, param('reference'), kind);
  const mayAct = (call: Omit<Call, 'body'>): Promise<unknown> =>
    sees(call).then(() => requireRole(call.actor, isOfficer));
  return [
    route({
      method: 'GET',
      path: `${path}/notes`,
      summary: "Read the Party's internal notes and its responsible officer",
      guard: sees,
      answer: z.object({
        responsible: officerSchema.nullable(),
        notes: notesSchema,
        items: notesSchema.describe('The same notes, as every list gives its items.'),
        total: z.number(),
        page: z.number(),
        pageSize: z.number(),
      }),
      async run({ actor, param }) {
        const { responsible, notes } = await getDesk(actor, param('reference'));
        return { responsible, notes, items: notes, total: notes.length, page: 1, pageSize: Math.max(notes.length, 1) };
      },
    }),
    route({
      method: 'POST',
      path: `${path}/notes`,
      summary: 'Add an internal note',
      guard: mayAct,
      body: noteSchema,
      bodyLimitMb: ACT_LIMIT_MB,
      status: 201,
      answer: z.object({ id: z.string() }),
      run: ({ actor, param, body }) => addNote(actor, param('reference'), body),
    }),
    route({
      method: 'PUT',
      path: `${path}/responsible`,
      summary: 'Name the responsible officer',
      guard: mayAct,
      body: responsibleSchema,
      answer: emptySchema,
      run: ({ actor, param, body }) => setResponsible(actor, param('reference'), body).then(() => ({})),
    }),
    {
      method: 'GET',
      path: `${path}/files/{sha256}`,
      summary: "Download an attachment or a letter's PDF",
      download: ({ actor, param }) => getCaseFile(actor, param('reference'), param('sha256'), kind),
    },
    {
      method: 'GET',
      path: `${path}/dossier`,
      summary: "Download the case's dossier as a ZIP file",
      download: ({ actor, param, words }) => getDossier(actor, param('reference'), words, kind),
    },
  ];
}

export const caseRoutes: ApiRoute[] = [
  ...CASE_KINDS.flatMap(routesOf),
  ...CASE_KINDS.filter((kind) => kind !== 'application').map((kind): ApiRoute => ({
    method: 'GET',
    path: `${PATHS[kind]}/{reference}/acts/{number}/exchange-file`,
    summary: "Download the exchange file of one of the Party's own acts, or of its proof of a receipt",
    download: ({ actor, param }) => getCaseExchangeFile(actor, param('reference'), Number(param('number')), kind),
  })),
  route({
    method: 'GET',
    path: '/officers',
    summary: "List the Party's officers",
    answer: z.object({ items: z.array(officerSchema) }),
    run: async ({ actor }) => ({ items: await listOfficers(actor) }),
  }),
];
