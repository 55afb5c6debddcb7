import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import type { ProblemCode } from '@/lib/i18n/problem';

export async function SpentLink({ code }: { code: ProblemCode }): Promise<ReactNode> {
  const { t, problem } = await getWords();
  return (
    <PageFrame title={t('signIn.spentLink')} lead={problem({ code })}>
      <Link href="/sign-in" className="button button-primary">
        {t('signIn.submit')}
      </Link>
    </PageFrame>
  );
}
