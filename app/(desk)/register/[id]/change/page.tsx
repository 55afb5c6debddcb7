import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { PageFrame } from '@/app/_ui/page-frame';
import { Refusal } from '@/lib/i18n/problem';
import { getEntry } from '@/lib/server/register/get-entry';
import { recordOf } from '../../../check/drafting';
import { purposeOf } from '../../../check/purpose';
import { StationCheck } from '../../../check/station-check';
import { mayChange } from '../may-change';

export default async function ChangePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { id } = await params;
  const { purpose, station } = await load(async (actor) => {
    const entry = await getEntry(actor, id);
    if (!mayChange(actor, entry)) throw new Refusal('not-found', { code: 'not-found' });
    return { purpose: purposeOf(actor), station: entry.station };
  });
  // The old day of first use is not that of the change.
  const start = recordOf({ ...station, inUseOn: undefined, replaces: station.id });
  return (
    <PageFrame
      title={t('limits.change.title')}
      lead={t('limits.change.lead')}
      back={{ href: `/register/${id}`, label: station.id }}
    >
      <StationCheck purpose={purpose} start={start} />
    </PageFrame>
  );
}
