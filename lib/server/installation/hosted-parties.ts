import { PARTIES, type Party } from '@/lib/arrangement/party';
import { db, type Transaction } from '../database/client';
import { settings } from '../platform/settings';

export const INSTALLATION_ID = 1;

/** The Parties whose officers work here: by the setting, else as chosen at set-up, else those that have users. */
export async function hostedParties(tx: Transaction = db()): Promise<Party[]> {
  const set = settings().parties;
  if (set) return set;
  const installation = await tx.installation.findUnique({ where: { id: INSTALLATION_ID } });
  if (installation?.hostedParties.length) return installation.hostedParties;
  const users = await tx.user.groupBy({ by: ['party'] });
  return PARTIES.filter((party) => users.some((user) => user.party === party));
}

/** Keeps the setting, so that a later start or a command without it hosts the same Parties. */
export async function rememberHostedParties(): Promise<void> {
  const set = settings().parties;
  if (set) await saveInstallation({ hostedParties: set });
}

export async function saveInstallation(
  values: { hostedParties?: Party[]; setupTokenHash?: string; lastSweepAt?: Date },
  tx: Transaction = db(),
): Promise<void> {
  await tx.installation.createMany({ data: { id: INSTALLATION_ID, hostedParties: [] }, skipDuplicates: true });
  await tx.installation.update({ where: { id: INSTALLATION_ID }, data: values });
}
