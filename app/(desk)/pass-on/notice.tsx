import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { isRefusal } from '@/lib/i18n/problem';
import { listReleases } from '@/lib/server/cases/operators/release';

/** On a request whose answer holds something that its operators cannot see. */
export async function PassOnNotice({ reference }: { reference: string }): Promise<ReactNode> {
  const { t } = await getWords();
  const result = await load((actor) => listReleases(actor, reference).catch(unlessOtherKind));
  if (!result?.items.length) return null;
  const count = result.items.filter(({ released }) => !released).length;
  return (
    <Section title={t('passOn.operators')} hint={t('passOn.untold', { count })}>
      <Link href={`/pass-on/${reference}`} className="button">
        {t('passOn.title')}
      </Link>
    </Section>
  );
}

function unlessOtherKind(error: unknown): null {
  if (isRefusal(error) && error.kind === 'not-found') return null;
  throw error;
}
