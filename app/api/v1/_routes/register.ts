import { z } from 'zod';
import { addedLimitsSchema, addLimits } from '@/lib/server/cases/add-limits';
import { limitsSchema } from '@/lib/compliance/limits';
import { BASES } from '@/lib/compliance/result';
import { LARGEST_FILE_MB, toRecord, type StationRecord } from '@/lib/formats';
import { checkReport } from '@/lib/documents/check-report';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { day } from '@/lib/server/platform/input';
import { STATES, type Terms } from '@/lib/server/register/entry';
import { getEntry } from '@/lib/server/register/get-entry';
import { importEntries, previewImport } from '@/lib/server/register/import-entries';
import { exportList, listSchema } from '@/lib/server/cases/exports/list-5-2';
import { entryQuerySchema, listEntries } from '@/lib/server/register/list-entries';
import { importsQuerySchema, importToUndo, listImports } from '@/lib/server/register/list-imports';
import { importSchema } from '@/lib/server/register/plan-import';
import { removalSchema, removeEntry } from '@/lib/server/register/remove-entry';
import { entryToChange, setEntryState, stateSchema } from '@/lib/server/register/set-state';
import { undoImport } from '@/lib/server/register/undo-import';
import { route, type ApiRoute } from './api-route';
import { checkReportSchema, emptySchema, pageOf } from './schemas';

const termsSchema = z.object({
  station: z.record(z.string(), z.unknown()).describe('Under the names of the columns.'),
  basis: z.enum(BASES),
  reference: z.string().optional(),
  conditions: z.string().optional(),
  limits: limitsSchema.optional().describe('The most that the consent allows. `station` keeps to them.'),
  theirId: z.string().optional().describe("The other Party's number for the station."),
  on: day.optional(),
  excludes820To821Mhz: z.boolean().optional(),
});
const entrySchema = termsSchema.extend({
  id: z.string(),
  source: z.enum(['request', 'preliminary', 'application', 'import']),
  state: z.enum(STATES),
  fallenAway: z.boolean(),
  superseded: z.boolean().describe('It is ceased only because another entry stands for the same station.'),
});
const eventSchema = z.object({
  at: z.date(),
  authorName: z.string().nullable(),
  code: z.string(),
  terms: termsSchema.optional(),
  state: z.enum(STATES).optional(),
  note: z.string().optional(),
  on: day.optional().describe('The day of a notification to ITU.'),
  ituReference: z.string().optional(),
});
const countsSchema = z.object({ added: z.number(), changed: z.number(), unchanged: z.number(), rejected: z.number() });
const importedSchema = countsSchema.pick({ added: true, changed: true }).extend({
  id: z.string(),
  at: z.date(),
  authorName: z.string().nullable(),
  name: z.string().describe('That of the file, or "API".'),
  undoneAt: z.date().nullable(),
  undoneBy: z.string().nullable(),
});
const STATES_KEPT = 'Rows whose state is not taken, because an officer or a successor has set that of the entry.';

function answerOf<Given extends Terms>({
  station,
  ...rest
}: Given): Omit<Given, 'station'> & { station: StationRecord } {
  return { ...rest, station: toRecord(station) };
}

export const registerRoutes: ApiRoute[] = [
  route({
    method: 'GET',
    path: '/register/entries',
    summary: 'Search the register',
    query: entryQuerySchema,
    answer: pageOf(entrySchema),
    async run({ actor, query }) {
      const page = await listEntries(actor, query);
      return { ...page, items: page.items.map(answerOf) };
    },
  }),
  route({
    method: 'GET',
    path: '/register/entries/{id}',
    summary: 'Read an entry with its history, the latest first',
    answer: entrySchema.extend({
      history: z.array(eventSchema),
      replaces: z.string().nullable(),
      replacedBy: z.array(z.string()),
      supersededBy: z.string().nullable(),
      supersedes: z.array(z.string()),
    }),
    async run({ actor, param }) {
      const {
        history,
        hasPredecessor,
        predecessor,
        successors,
        supersededBy,
        supersedes,
        maySetState,
        mayAddLimits,
        ...entry
      } = await getEntry(actor, param('id'));
      return {
        ...answerOf(entry),
        history: history.map(({ event, ...item }) => ({
          ...item,
          ...('terms' in event ? { code: event.code, terms: answerOf(event.terms), state: event.state } : event),
        })),
        replaces: predecessor?.id ?? null,
        replacedBy: successors.map(({ id }) => id),
        supersededBy: supersededBy?.id ?? null,
        supersedes: supersedes.map(({ id }) => id),
      };
    },
  }),
  route({
    method: 'POST',
    path: '/register/entries/{id}/state',
    summary: 'Set an entry to planned, in use or ceased',
    guard: ({ actor, param }) => entryToChange(actor, param('id')),
    body: stateSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => setEntryState(actor, param('id'), body).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/register/entries/{id}/limits',
    summary: 'Add the figures of conditions in words, by a correction of the consent, or note that they have none',
    guard: ({ actor, param }) => entryToChange(actor, param('id')),
    body: addedLimitsSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => addLimits(actor, param('id'), body).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/register/entries/{id}/remove',
    summary: 'Take an imported entry out of the register; its history stays',
    guard: ({ actor, param }) => entryToChange(actor, param('id')),
    body: removalSchema,
    answer: emptySchema,
    run: ({ actor, param, body }) => removeEntry(actor, param('id'), body).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/register/import-preview',
    summary: 'See what an import would add, change and reject; each list stops at 200 rows',
    storesNothing: true,
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: importSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    answer: z.object({
      counts: countsSchema,
      added: z.array(z.object({ row: z.number(), id: z.string() })),
      changed: z.array(
        z.object({
          row: z.number(),
          id: z.string(),
          changes: z.array(z.string()),
          entry: z.string(),
          movedKm: z.number().optional().describe('Given where the entry leaves its site. Those rows come first.'),
        }),
      ),
      statesKept: z.array(z.object({ row: z.number(), id: z.string(), state: z.enum(STATES) })).describe(STATES_KEPT),
      rejected: checkReportSchema.shape.rejected,
      digest: z.string(),
    }),
    async run({ actor, body, words }) {
      const { counts, added, changed, statesKept, rejected, digest } = await previewImport(actor, body);
      return {
        counts,
        added: added.map(({ row, terms }) => ({ row, id: terms.station.id })),
        changed: changed.map(({ row, terms, changes, entryId, movedKm }) => ({
          row,
          id: terms.station.id,
          changes,
          entry: entryId,
          movedKm,
        })),
        statesKept: statesKept.rows,
        rejected: checkReport([], rejected, words).rejected,
        digest,
      };
    },
  }),
  route({
    method: 'POST',
    path: '/register/imports',
    summary: 'Import stations in use before the Arrangement (1.4) or coordinated earlier (1.7); by default all or none',
    status: 201,
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: importSchema,
    bodyLimitMb: LARGEST_FILE_MB,
    answer: countsSchema.extend({
      id: z.string().optional().describe('By which it is undone. Absent where nothing was written.'),
      notMoved: z.number().describe('Rows left out because `confirmedMoves` does not name their entry.'),
      statesKept: z.number().describe(STATES_KEPT),
    }),
    run: ({ actor, body }) => importEntries(actor, body),
  }),
  route({
    method: 'GET',
    path: '/register/imports',
    summary: "List the Party's imports, the latest first",
    query: importsQuerySchema,
    answer: pageOf(importedSchema),
    run: ({ actor, query }) => listImports(actor, query),
  }),
  route({
    method: 'POST',
    path: '/register/imports/{id}/undo',
    summary: 'Undo an import: what it added is removed and what it changed returns, but later changes stand',
    guard: ({ actor, param }) => importToUndo(actor, param('id')),
    answer: z.object({
      removed: z.number(),
      restored: z.number(),
      kept: z.number(),
      keptEntries: z.array(z.object({ id: z.string(), stationId: z.string() })).describe('The first 200.'),
    }),
    run: ({ actor, param }) => undoImport(actor, param('id')),
  }),
  {
    method: 'GET',
    path: '/register/list-5-2',
    summary: "Download the Party's list of stations in use or coordinated (5.2)",
    query: listSchema,
    download: ({ actor, query, words }) => exportList(actor, query, words),
  },
];
