import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import { Checkbox, Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { MOST_KEEP_DAYS } from '@/lib/server/backup/daily-backup';
import { getStatus } from '@/lib/server/status/status';
import { dailyBackupAction, releaseMailAction } from './actions';
import { HealthWarnings } from './health-warnings';

const SUGGESTED_KEEP_DAYS = 14;

export default async function StatusPage(): Promise<ReactNode> {
  const { t, time, number } = await getWords();
  const { actor, status } = await load(async (actor) => ({ actor, status: await getStatus(actor) }));
  const { letters, lastBackup, daily } = status;
  const when = (instant?: Date | null): string => (instant ? time(instant, actor.party) : t('statusPage.never'));
  const mail = status.heldForBackupAt ? 'held' : status.hasMailServer ? 'going' : 'noServer';
  const path = (text?: string | null): ReactNode => text && <span className="wrap-anywhere">{text}</span>;
  return (
    <PageFrame title={t('statusPage.title')} lead={t('statusPage.lead')}>
      <HealthWarnings actor={actor} linked={false} />
      {status.heldForBackupAt && (
        <Section title={t('statusPage.releaseTitle')} hint={t('statusPage.releaseHint')}>
          <Form action={releaseMailAction}>
            <Submit>{t('statusPage.release')}</Submit>
          </Form>
        </Section>
      )}
      <div className="grid items-start gap-5 xl:grid-cols-2">
        <Section title={t('statusPage.running')}>
          <Facts
            facts={[
              [t('statusPage.version'), status.version],
              [t('statusPage.lastSweep'), when(status.lastSweepAt)],
              [t('statusPage.mail'), t(`statusPage.mailState.${mail}`)],
              [t('statusPage.waiting'), number(letters.waiting)],
              [t('statusPage.oldest'), letters.oldestAt && when(letters.oldestAt)],
              [t('statusPage.refused'), number(letters.refused)],
            ]}
          />
          <p className="text-sm">
            <Link href="/outbox?state=queued">{t('statusPage.openOutbox')}</Link>
          </p>
        </Section>
        <Section title={t('statusPage.backups')} hint={t('statusPage.backupsHint')}>
          <Facts
            facts={[
              [t('statusPage.lastBackup'), when(lastBackup?.at)],
              [t('statusPage.file'), path(lastBackup?.file)],
              [t('statusPage.folder'), path(daily.folder)],
              [t('statusPage.failure'), path(daily.failure)],
            ]}
          />
          <Form action={dailyBackupAction}>
            <Checkbox name="daily" label={t('statusPage.daily')} defaultChecked={daily.keepDays !== null} />
            <Field
              name="keepDays"
              type="number"
              min={1}
              max={MOST_KEEP_DAYS}
              label={t('statusPage.keepDays')}
              defaultValue={daily.keepDays ?? SUGGESTED_KEEP_DAYS}
            />
            <Submit>{t('ui.save')}</Submit>
          </Form>
        </Section>
      </div>
    </PageFrame>
  );
}
