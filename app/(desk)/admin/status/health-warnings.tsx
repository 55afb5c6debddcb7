import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import type { Actor } from '@/lib/server/accounts/actor';
import { isAdmin } from '@/lib/server/accounts/roles';
import { mailboxStanding } from '@/lib/server/cases/inbox/mailbox';
import { getHealth } from '@/lib/server/status/status';
import { SendingWarning } from '../../outbox/try-now';
import { SealWarning } from '../seal/seal-parts';

/** What has stopped happening by itself. `linked` leads an administrator on to the status page. */
export async function HealthWarnings({ actor, linked = true }: { actor: Actor; linked?: boolean }): Promise<ReactNode> {
  const words = await getWords();
  const { t, time } = words;
  const { workerStopped, lastSweepAt, heldForBackupAt, backupFailedAt, sealTrouble } = await getHealth(actor);
  const mailbox = await mailboxStanding(actor);
  const at = (instant: Date): { time: string } => ({ time: time(instant, actor.party) });
  const next = linked && (
    <p>{isAdmin(actor) ? <Link href="/admin/status">{t('statusPage.open')}</Link> : t('statusPage.tellAdmin')}</p>
  );
  return (
    <>
      {workerStopped && (
        <Callout tone="bad" title={t('statusPage.stopped')}>
          <p>{lastSweepAt ? t('statusPage.stoppedSince', at(lastSweepAt)) : t('statusPage.neverRan')}</p>
          {next}
        </Callout>
      )}
      {heldForBackupAt && (
        <Callout tone="bad" title={t('statusPage.held')}>
          <p>{t('statusPage.heldWhy', at(heldForBackupAt))}</p>
          {next}
        </Callout>
      )}
      {mailbox.failure && (
        <Callout tone="bad" title={t('mailboxHealth.title')}>
          <p>{t('mailboxHealth.since', { name: mailbox.name ?? '', ...at(mailbox.failure.since) })}</p>
          <p>{words.problem(mailbox.failure.cause)}</p>
          {next}
        </Callout>
      )}
      <SendingWarning actor={actor} />
      {sealTrouble && (isAdmin(actor) || sealTrouble.state !== 'expiring') && (
        <SealWarning trouble={sealTrouble} party={actor.party} words={words}>
          <p>{isAdmin(actor) ? <Link href="/admin/seal">{t('seal.open')}</Link> : t('statusPage.tellAdmin')}</p>
        </SealWarning>
      )}
      {backupFailedAt && isAdmin(actor) && (
        <Callout tone="warn" title={t('statusPage.backupFailed')}>
          <p>{t('statusPage.backupFailedAt', at(backupFailedAt))}</p>
          {next}
        </Callout>
      )}
    </>
  );
}
