import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import { isStaff } from '@/lib/server/accounts/roles';
import { listWaiting, pageOfWaiting } from '@/lib/server/cases/approvals';

/** On a case's page: the letters on it that somebody may believe to have gone. */
export async function WaitingNotice({ reference }: { reference: string }): Promise<ReactNode> {
  const { t } = await getWords();
  const letters = await load(async (actor) => (isStaff(actor) ? (await listWaiting(actor, { reference })).items : []));
  return letters.map(({ id, state, subject, authorName, dueOn }) => (
    <Callout
      key={id}
      tone={dueOn ? 'bad' : 'warn'}
      title={t('waiting.onCase', { state: t(`waiting.state.${state}`), author: authorName })}
    >
      <p>
        {t('waiting.noClock')} {dueOn && t('waiting.dueBy', { dueOn: { day: dueOn } })}
      </p>
      <Link className="inline-block py-0.5" href={pageOfWaiting(id)}>
        {subject}
      </Link>
    </Callout>
  ));
}
