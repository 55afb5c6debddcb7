import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import type { Entry } from '@/lib/arrangement/record';
import type { Values } from '@/lib/i18n/problem';
import { isAdmin } from '@/lib/server/accounts/roles';
import { standing } from '@/lib/server/arrangement/standing';
import { revisionsWithoutEdition } from '@/lib/server/editions/read';
import { editionFormOf } from './editions/editions-section';

export function citing({ effectiveOn, reference }: Entry): Values {
  return { day: { day: effectiveOn }, reference };
}

/** What everybody must know before relying on a check: a cancellation, a revision with no edition, or a call for one. */
export async function StandingNotes(): Promise<ReactNode> {
  const { t } = await getWords();
  const { cancellation, cancelled, revisionDue } = await standing();
  const revisions = await revisionsWithoutEdition();
  const mayEnter = revisions.length > 0 && (await load(async (actor) => isAdmin(actor)));
  return (
    <>
      {cancellation && (
        <Callout
          tone={cancelled ? 'bad' : 'warn'}
          title={t(cancelled ? 'arrangement.cancelled' : 'arrangement.ending', citing(cancellation))}
        >
          {t('arrangement.afterCancellation')}
        </Callout>
      )}
      {revisions.map((revision, index) => (
        <Callout key={index} tone="warn" title={t('arrangement.revised', citing(revision))}>
          <p>{t('arrangement.revisedHint')}</p>
          {mayEnter && <Link href={editionFormOf(revision)}>{t('editions.addIts')}</Link>}
        </Callout>
      ))}
      {revisionDue && !cancelled && <Callout title={t('arrangement.revisionDue', citing(revisionDue))} />}
    </>
  );
}
