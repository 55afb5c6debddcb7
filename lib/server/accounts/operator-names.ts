import type { Party } from '@/lib/arrangement/party';
import { isSameOperator, operatorKey } from '@/lib/compliance/operator';
import type { Transaction } from '../database/client';
import type { Operator, Prisma } from '../database/generated/client';

/** An operator, as stations name it. */
export interface Owner {
  name: string;
  /**
   * Another operator of its Party is on file under a name that differs only in case or spacing. The two may compete,
   * so each owns its exact spelling alone.
   */
  hasTwin?: true;
}

export async function operatorsNamed(tx: Transaction, party: Party, name: string): Promise<Operator[]> {
  const all = await tx.operator.findMany({ where: { party }, orderBy: { name: 'asc' } });
  return all.filter((operator) => isSameOperator(operator.name, name));
}

/** The operator on file that a name means, the exact spelling first. */
export async function findOperator(tx: Transaction, party: Party, name: string): Promise<Operator | undefined> {
  const named = await operatorsNamed(tx, party, name);
  return named.find((operator) => operator.name === name) ?? (named.length === 1 ? named[0] : undefined);
}

export async function asOwner<Named extends Owner>(tx: Transaction, party: Party, operator: Named): Promise<Named> {
  return (await operatorsNamed(tx, party, operator.name)).length > 1 ? { ...operator, hasTwin: true } : operator;
}

export function owns({ name, hasTwin }: Owner, spelling: string | null | undefined): boolean {
  return hasTwin ? spelling === name : isSameOperator(name, spelling ?? undefined);
}

/** Gives one text for all the spellings that one operator owns. */
export async function ownerKeys(tx: Transaction): Promise<(party: Party, name?: string | null) => string> {
  const keyOf = (party: Party, name: string): string => `${party} ${operatorKey(name)}`;
  const counts = new Map<string, number>();
  for (const { party, name } of await tx.operator.findMany())
    counts.set(keyOf(party, name), (counts.get(keyOf(party, name)) ?? 0) + 1);
  return (party, name) => {
    if (!name) return party;
    const key = keyOf(party, name);
    return (counts.get(key) ?? 0) > 1 ? `${party}=${name}` : key;
  };
}

/** `owns`, as a condition on the register. */
export function entriesOwnedBy({ name, hasTwin }: Owner): Prisma.RegisterEntryWhereInput {
  return hasTwin ? { operator: name } : { OR: [{ operator: name }, { operatorKey: operatorKey(name) }] };
}

/** `owns`, as a condition on requests. */
export async function requestsNaming(tx: Transaction, owner: Owner): Promise<Prisma.RequestWhereInput> {
  const used = await tx.$queryRaw<{ name: string }[]>`SELECT DISTINCT unnest(operators) AS name FROM "Request"`;
  return { operators: { hasSome: used.map(({ name }) => name).filter((name) => owns(owner, name)) } };
}

/** Whether anything of the Party's names an operator so. Every table whose rows operators may see by name belongs here. */
export async function isNamedOnRecord(tx: Transaction, party: Party, name: string): Promise<boolean> {
  const owner = await asOwner(tx, party, { name });
  const spellings = [
    ...(await tx.registerEntry.groupBy({ by: ['operator'], where: { party } })),
    ...(await tx.application.groupBy({ by: ['operator'], where: { party } })),
  ];
  const counts = [
    await tx.request.count({ where: { requestingParty: party, ...(await requestsNaming(tx, owner)) } }),
    await tx.preliminaryCase.count({
      where: {
        OR: [
          { proposingParty: party, proposerName: name },
          { proposingParty: { not: party }, counterpartName: name },
        ],
      },
    }),
  ];
  return counts.some((count) => count > 0) || spellings.some(({ operator }) => owns(owner, operator));
}
