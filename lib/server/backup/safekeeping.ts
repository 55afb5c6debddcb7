import { db } from '../database/client';
import type { Safekeeping } from '../database/generated/client';

export const SAFEKEEPING_ID = 1;

export async function readSafekeeping(): Promise<Partial<Safekeeping>> {
  return (await db().safekeeping.findUnique({ where: { id: SAFEKEEPING_ID } })) ?? {};
}

export async function saveSafekeeping(data: Partial<Omit<Safekeeping, 'id'>>): Promise<void> {
  await db().safekeeping.createMany({ data: { id: SAFEKEEPING_ID }, skipDuplicates: true });
  await db().safekeeping.update({ where: { id: SAFEKEEPING_ID }, data });
}

/** A backup cannot know what was sent or answered after it, so its mail waits for an administrator. */
export async function isMailHeld(): Promise<boolean> {
  return Boolean((await readSafekeeping()).heldForBackupAt);
}
