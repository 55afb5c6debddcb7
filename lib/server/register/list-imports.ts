import { z } from 'zod';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '../accounts/actor';
import { isOfficer, isStaff, requireRole } from '../accounts/roles';
import { db } from '../database/client';
import type { RegisterImport } from '../database/generated/client';
import { parseInput } from '../platform/input';
import { pageOf, pagingFields, type Page } from '../platform/paging';

export const importsQuerySchema = z.object(pagingFields);

export type PastImport = Omit<RegisterImport, 'number' | 'party'>;

const omit = { number: true, party: true } as const;

/** The imports of the reader's own Party, the latest first. */
export async function listImports(actor: Actor, query: unknown = {}): Promise<Page<PastImport>> {
  requireRole(actor, isStaff);
  const where = { party: actor.party };
  return pageOf(
    parseInput(importsQuerySchema, query),
    (range) => db().registerImport.findMany({ where, omit, orderBy: { number: 'desc' }, ...range }),
    () => db().registerImport.count({ where }),
  );
}

export async function importToUndo(actor: Actor, id: string): Promise<PastImport> {
  const found =
    isStaff(actor) &&
    z.uuid().safeParse(id).success &&
    (await db().registerImport.findFirst({ where: { id, party: actor.party }, omit }));
  if (!found) throw new Refusal('not-found', { code: 'not-found' });
  requireRole(actor, isOfficer);
  return found;
}
