import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import type { Actor } from '@/lib/server/accounts/actor';
import { deskChanges } from '@/lib/server/cases/people/changes';

export async function DeskChanges({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const { received, fallen, standsInFor } = await deskChanges(actor);
  return (
    <>
      {fallen > 0 && (
        <Callout tone="warn" title={t('handover.fallen', { count: fallen })}>
          <Link href="/handover?from=nobody&closed=true">{t('handover.title')}</Link>
        </Callout>
      )}
      {received > 0 && <Callout tone="info" title={t('handover.received', { count: received })} />}
      {standsInFor.length > 0 && (
        <Callout tone="info" title={t('deputy.standing', { names: standsInFor.join(', ') })} />
      )}
    </>
  );
}
