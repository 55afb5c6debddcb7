import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { USERS } from '@/lib/server/demo/cast';
import { settings } from '@/lib/server/platform/settings';
import { UserSwitch } from './user-switch';

export async function DemoEntrance(): Promise<ReactNode> {
  if (!settings().demo) return null;
  const { t } = await getWords();
  return (
    <section className="border-line space-y-3 border-b pb-5">
      <h2>{t('demo.users.enter')}</h2>
      <p className="hint">{t('demo.users.hint')}</p>
      <UserSwitch users={Object.values(USERS)} />
    </section>
  );
}
