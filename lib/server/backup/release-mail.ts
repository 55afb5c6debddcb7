import type { Actor } from '../accounts/actor';
import { isAdmin, requireRole } from '../accounts/roles';
import { audit, commandLine, type Author } from '../audit/audit';
import { inTransaction } from '../database/client';
import { hostedParties } from '../installation/hosted-parties';
import { deliverSoon, sweepSoon } from '../platform/queue';

export async function releaseMail(actor: Actor): Promise<void> {
  requireRole(actor, isAdmin);
  await liftHold(actor);
}

/** For the command line, which asks for no role. */
export function endHold(): Promise<boolean> {
  return liftHold();
}

/** Lets a restored installation's mail and reminders go. False if they were not held. With no author, a command asks. */
function liftHold(by?: Author): Promise<boolean> {
  return inTransaction(async (tx) => {
    const { count } = await tx.safekeeping.updateMany({
      where: { heldForBackupAt: { not: null } },
      data: { heldForBackupAt: null },
    });
    if (count === 0) return false;
    for (const party of await hostedParties(tx))
      await audit(tx, by ?? commandLine(party), { code: 'settings-mail-released', subject: party, party });
    await sweepSoon(tx);
    await deliverSoon(tx);
    return true;
  });
}
