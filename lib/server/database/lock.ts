import type { Transaction } from './client';

/** Lets one transaction at a time past this name, for a rule that spans several rows. Held until `tx` ends. */
export async function takeTurn(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${name}))`;
}
