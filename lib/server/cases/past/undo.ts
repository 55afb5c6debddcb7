import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Act } from '@/lib/procedures/request';
import { storedActSchema } from '@/lib/procedures/request/act-schema';
import { isUntouched } from '@/lib/procedures/request/past';
import { applyCorrections } from '@/lib/record/corrections';
import { nextEntry } from '@/lib/record/decide-correction';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { db, inTransaction } from '../../database/client';
import { contextOf } from '../../ledger/correct';
import { parseInput, prose } from '../../platform/input';
import { readRequest } from '../requests/stored-request';
import { appendQuietly } from './store';

export const undoSchema = z.object({ reason: prose().describe('Kept in each correction.') });

export interface PastImport {
  id: string;
  fileName: string;
  authorName: string | null;
  at: string;
  /** Those that still stand. */
  cases: number;
}

/** The Party's imports that have not been wholly undone, the latest first. */
export async function listPastImports(actor: Actor): Promise<PastImport[]> {
  requireRole(actor, isOfficer);
  const where = { enteredBy: actor.party, undone: false, importId: { not: null } };
  const imports: PastImport[] = [];
  for (const { importId, _count, _min } of await db().request.groupBy({
    by: ['importId'],
    where,
    _count: true,
    _min: { id: true },
  })) {
    const id = importId!;
    const { body, authorName, recordedAt } = await db().act.findFirstOrThrow({
      where: { caseId: _min.id!, body: { path: ['past', 'importId'], equals: id } },
      select: { body: true, authorName: true, recordedAt: true },
    });
    const fileName = readStored(storedActSchema, body).past?.fileName ?? '';
    imports.push({ id, fileName, authorName, at: recordedAt.toISOString(), cases: _count });
  }
  return imports.sort((a, b) => b.at.localeCompare(a.at));
}

/** Voids an import's acts by corrections. A case that has had an act or a note since is kept, and named. */
export async function undoPastImport(
  actor: Actor,
  id: string,
  input: unknown,
): Promise<{ undone: number; kept: string[] }> {
  requireRole(actor, isOfficer);
  const where = { importId: id, enteredBy: actor.party, undone: false };
  const rows = z.uuid().safeParse(id).success
    ? await db().request.findMany({ where, select: { reference: true }, orderBy: { reference: 'asc' } })
    : [];
  if (rows.length === 0) throw new Refusal('not-found', { code: 'not-found' });
  const { reason } = parseInput(undoSchema, input);
  const kept: string[] = [];
  for (const { reference } of rows)
    await inTransaction(async (tx) => {
      const request = await readRequest({ reference, ...where });
      if (!request) return;
      const acts: Act[] = [...request.file.acts];
      if (!isUntouched(acts) || (await tx.note.count({ where: { caseId: request.id } })) > 0)
        return void kept.push(reference);
      const standing = applyCorrections(acts).filter(({ type, voided }) => type !== 'correct' && !voided);
      // From the last, so that no act is ever left answering nothing.
      for (const { number, assignments, past } of standing.reverse()) {
        const entry = nextEntry(acts, actor.party, contextOf(actor));
        const source = past && { importId: past.importId, fileName: past.fileName, number: past.number };
        acts.push({
          ...entry,
          type: 'correct',
          on: entry.enteredOn,
          corrects: number,
          voids: true,
          reason,
          assignments,
          past: source,
        });
      }
      await appendQuietly(tx, request, acts.slice(request.file.acts.length), actor.name);
    });
  if (kept.length === rows.length)
    throw new Refusal('conflict', { code: 'past-worked-on', values: { references: kept.join(', ') } });
  return { undone: rows.length - kept.length, kept };
}
