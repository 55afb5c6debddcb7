import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import type { Entry } from '@/lib/arrangement/record';
import type { Values } from '@/lib/i18n/problem';
import { standing } from '@/lib/server/arrangement/standing';

export function citing({ effectiveOn, reference }: Entry): Values {
  return { day: { day: effectiveOn }, reference };
}

/** What everybody must know before relying on a check: a cancellation, a revision, or a call for one. */
export async function StandingNotes(): Promise<ReactNode> {
  const { t } = await getWords();
  const { cancellation, cancelled, revision, revisionDue } = await standing();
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
      {revision && (
        <Callout tone="warn" title={t('arrangement.revised', citing(revision))}>
          {t('arrangement.revisedHint')}
        </Callout>
      )}
      {revisionDue && !cancelled && <Callout title={t('arrangement.revisionDue', citing(revisionDue))} />}
    </>
  );
}
