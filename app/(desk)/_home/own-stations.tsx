import type { ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { listEntries } from '@/lib/server/register/list-entries';

/** An operator's entries in the register, at a glance. */
export async function OwnStations({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const { items, total } = await listEntries(actor, { pageSize: 200 });
  const open = (
    <Link href="/register" className="button button-small">
      {t('operatorHome.allStations')}
    </Link>
  );
  return (
    <Section
      title={t('operatorHome.stations')}
      hint={t('operatorHome.stationCount', { count: total, shown: items.length })}
      actions={open}
    >
      {total > 0 && <StationMap stations={items.map(({ station }) => ({ station }))} />}
    </Section>
  );
}
