import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { hashPassword, newPassword } from '../accounts/passwords';
import { hashToken, newSecret } from '../accounts/tokens';
import { createUser } from '../accounts/users';
import { audit } from '../audit/audit';
import { db, inTransaction } from '../database/client';
import { email, line, parseInput, party } from '../platform/input';
import { settings } from '../platform/settings';
import { storeContact } from './contacts';
import { INSTALLATION_ID, saveInstallation } from './hosted-parties';

const setUpSchema = z.object({
  name: line(),
  email,
  password: newPassword,
  party,
  hostsBoth: z.boolean(),
  requiresApproval: z.boolean().optional(),
  emailLVA: email.optional(),
  faxLVA: line(40).optional(),
  emailRUS: email.optional(),
  faxRUS: line(40).optional(),
});

export async function lacksAdministrator(): Promise<boolean> {
  return (await db().user.count({ where: { role: 'admin', active: true } })) === 0;
}

/** A new one-time link, for the console alone, while nobody administers this installation. */
export async function newSetUpLink(): Promise<string | undefined> {
  if (!(await lacksAdministrator())) return undefined;
  const token = newSecret();
  await saveInstallation({ setupTokenHash: hashToken(token) });
  return `${settings().url}/set-up?token=${token}`;
}

export async function isSetUpToken(token: string): Promise<boolean> {
  const matches = await db().installation.count({ where: { setupTokenHash: hashToken(token) } });
  return matches > 0 && lacksAdministrator();
}

/** Makes the first administrator, and records the hosted Parties and their contacts. */
export async function setUp(token: string, input: unknown): Promise<void> {
  const spent = new Refusal('not-found', { code: 'set-up-link-spent' });
  if (!(await isSetUpToken(token))) throw spent;
  const given = parseInput(setUpSchema, input);
  const hostedParties = settings().parties ?? (given.hostsBoth ? [...PARTIES] : [given.party]);
  if (!hostedParties.includes(given.party))
    throw new Refusal('invalid', {
      code: 'party-not-hosted',
      field: 'party',
      values: { party: { party: given.party } },
    });
  const passwordHash = await hashPassword(given.password);

  await inTransaction(async (tx) => {
    const claimed = await tx.installation.updateMany({
      where: { id: INSTALLATION_ID, setupTokenHash: hashToken(token) },
      data: { setupTokenHash: null, hostedParties },
    });
    if (claimed.count === 0) throw spent;
    const by = { name: given.name, email: given.email, party: given.party };
    await audit(tx, by, { code: 'settings-set-up', subject: hostedParties.join(', ') });
    await createUser(tx, { ...by, role: 'admin' }, { passwordHash, by });
    for (const each of PARTIES)
      await storeContact(tx, each, { email: given[`email${each}`], fax: given[`fax${each}`] }, by);
    await storeContact(tx, given.party, { requiresApproval: given.requiresApproval }, by);
  });
}

export async function lacksUsers(): Promise<boolean> {
  return (await db().user.findFirst({ select: { id: true } })) === null;
}
