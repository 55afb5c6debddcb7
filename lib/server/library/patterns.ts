import type { Party } from '@/lib/arrangement/party';
import { readPattern } from '@/lib/formats/pattern/read-pattern';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import { byName } from '@/lib/i18n/text-order';
import { keysOf, patternKey, type Pattern } from '@/lib/propagation/pattern';
import { patternDoubt } from '@/lib/propagation/pattern-doubt';
import { patternSchema } from '@/lib/propagation/pattern-schema';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { isOfficer, isOperator, requireRole } from '../accounts/roles';
import { audit } from '../audit/audit';
import { now } from '../platform/clock';
import { db, inTransaction } from '../database/client';
import type { Prisma } from '../database/generated/client';
import { toJson } from '../database/json';
import { takeTurn } from '../database/lock';
import { checkFiles, isId, type LibraryFile } from './files';

export interface ListedPattern {
  id: string;
  name: string;
  fileName: string;
  sha256: string;
  /** The operator to which it is private. */
  operator: string | null;
  /** Why checks do not use it. */
  doubt?: Problem;
}

export function mayAddPatterns(actor: Pick<Actor, 'role'>): boolean {
  return isOfficer(actor) || isOperator(actor);
}

/** An operator's patterns are private to it and its administration. */
export function patternsSeenBy({
  party,
  operator,
}: Pick<Actor, 'party' | 'operator'>): Prisma.AntennaPatternWhereInput {
  return operator ? { party, OR: [{ operatorId: null }, { operatorId: operator.id }] } : { party };
}

export async function operatorNames(party: Party): Promise<Map<string | null, string>> {
  return new Map((await db().operator.findMany({ where: { party } })).map(({ id, name }) => [id, name]));
}

/** Keeps all the files or none. Each replaces its owner's file of the same name. */
export async function addPatterns(actor: Actor, files: readonly LibraryFile[]): Promise<ListedPattern[]> {
  requireRole(actor, mayAddPatterns);
  checkFiles(files);
  const patterns = new Map(files.map(({ name, content }) => [patternKey(name), readPattern(content, name)]));
  const owner = { party: actor.party, operatorId: actor.operator?.id ?? null };
  return inTransaction(async (tx) => {
    await takeTurn(tx, `patterns ${actor.party}`);
    const added: ListedPattern[] = [];
    for (const [key, pattern] of patterns) {
      const { name, fileName, sha256 } = pattern;
      const alike = await tx.antennaPattern.findMany({
        where: { ...owner, keys: { has: key } },
        select: { id: true, keys: true },
      });
      const replaced = alike.find(({ keys }) => keys[0] === key);
      const data = {
        ...owner,
        name,
        fileName,
        sha256,
        keys: keysOf(pattern),
        pattern: toJson(pattern),
        uploadedBy: actor.name,
        uploadedAt: now(),
      };
      const { id } = await (replaced
        ? tx.antennaPattern.update({ where: { id: replaced.id }, data })
        : tx.antennaPattern.create({ data }));
      await audit(tx, actor, { code: 'library-added', subject: fileName });
      added.push({ id, name, fileName, sha256, operator: actor.operator?.name ?? null });
    }
    return added;
  });
}

type Version = { id: string; uploadedAt: Date };

// The same file may be added again under the same id, and be read otherwise.
const versionOf = ({ id, uploadedAt }: Version): string => `${id} ${uploadedAt.getTime()}`;
const doubts = new Map<string, Problem | undefined>();

/** Reads each pattern's values once in the life of the process. */
async function judge(rows: readonly Version[]): Promise<void> {
  const ids = rows.filter((row) => !doubts.has(versionOf(row))).map(({ id }) => id);
  while (ids.length > 0)
    for (const row of await db().antennaPattern.findMany({ where: { id: { in: ids.splice(0, 100) } } }))
      doubts.set(versionOf(row), patternDoubt(readStored(patternSchema, row.pattern)));
}

export async function listPatterns(actor: Actor, search = ''): Promise<ListedPattern[]> {
  const rows = await db().antennaPattern.findMany({
    where: patternsSeenBy(actor),
    omit: { pattern: true },
    orderBy: { fileName: 'asc' },
  });
  await judge(rows);
  const operators = await operatorNames(actor.party);
  return rows
    .sort(byName)
    .filter(({ keys }) => keys.some((key) => key.includes(patternKey(search))))
    .map(({ id, name, fileName, sha256, operatorId, uploadedAt }) => ({
      id,
      name,
      fileName,
      sha256,
      operator: operators.get(operatorId) ?? null,
      doubt: doubts.get(versionOf({ id, uploadedAt })),
    }));
}

export async function getPattern(
  actor: Actor,
  id: string,
): Promise<ListedPattern & Pattern & { uploadedBy: string; mayRemove: boolean }> {
  const row = isId(id) && (await db().antennaPattern.findFirst({ where: { id, ...patternsSeenBy(actor) } }));
  if (!row) throw new Refusal('not-found', { code: 'not-found' });
  const pattern = readStored(patternSchema, row.pattern);
  return {
    ...pattern,
    doubt: patternDoubt(pattern),
    id,
    operator: (await operatorNames(actor.party)).get(row.operatorId) ?? null,
    uploadedBy: row.uploadedBy,
    mayRemove: isOfficer(actor) || row.operatorId === actor.operator?.id,
  };
}

export async function removePattern(actor: Actor, id: string): Promise<void> {
  const { mayRemove, fileName } = await getPattern(actor, id);
  requireRole(actor, () => mayRemove);
  await inTransaction(async (tx) => {
    await tx.antennaPattern.deleteMany({ where: { id } });
    await audit(tx, actor, { code: 'library-removed', subject: fileName });
  });
}
