import type { ReactNode } from 'react';
import { currentActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { todayIn } from '@/lib/server/platform/clock';
import { USERS } from '@/lib/server/demo/cast';
import { settings } from '@/lib/server/platform/settings';
import { ClockForm } from './clock-form';
import { Panel } from './panel';
import { UserSwitch } from './user-switch';

const GUIDE = ['check', 'send', 'receipt', 'remind', 'reminderReceipt', 'deemed'] as const;

/** Marks every page of the demo, in print too, and holds its controls. */
export async function DemoBar(): Promise<ReactNode> {
  if (!settings().demo) return null;
  const { t } = await getWords();
  const actor = await currentActor();
  return (
    <aside
      aria-label={t('demo.mark')}
      className="bg-warn-soft border-warn/30 flex flex-wrap items-center gap-x-3 gap-y-1 border-b px-3 py-1 text-sm"
    >
      <strong className="bg-warn print:text-ink rounded px-2 py-0.5 text-xs tracking-wider text-white uppercase">
        {t('demo.mark')}
      </strong>
      <p role="status" className="font-semibold">
        {t('demo.today', { day: { day: todayIn('LVA') } })}
      </p>
      <p className="text-warn max-lg:hidden">{t('demo.notice')}</p>
      <div className="flex flex-wrap gap-1 max-sm:*:[.button]:px-1.5 max-sm:*:[.button]:text-xs sm:ml-auto">
        <Panel title={t('demo.guide.title')}>
          <p className="hint">{t('demo.guide.lead')}</p>
          <ol className="list-decimal space-y-1.5 pl-5">
            {GUIDE.map((step) => (
              <li key={step}>{t(`demo.guide.${step}`)}</li>
            ))}
          </ol>
          <Link href="/check" className="button button-primary">
            {t('demo.guide.start')}
          </Link>
        </Panel>
        <Panel title={t('demo.users.title')}>
          <UserSwitch users={Object.values(USERS)} current={actor?.email} />
        </Panel>
        <Panel title={t('demo.clock.title')}>
          <ClockForm />
        </Panel>
        <Link href="/demo/mailbox" className="button button-small">
          {t('demo.mailbox.title')}
        </Link>
      </div>
    </aside>
  );
}
