import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { otherParty } from '@/lib/arrangement/party';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import { mayFileFor } from '@/lib/server/cases/requests/create-request';

/** The ways in which this user can start a request. */
export async function NewRequestLinks({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const other = otherParty(actor.party);
  return (
    <>
      {isOfficer(actor) && (
        <Link className="button" href="/requests/paper">
          {t('paper.title')}
        </Link>
      )}
      {mayFileFor(actor, other) && (
        <Link className="button" href="/requests/exchange">
          {t('exchange.title')}
        </Link>
      )}
      {mayFileFor(actor, other) && (
        <Link className="button" href={`/check?party=${other}&incoming=1`}>
          {t('requests.enterIncoming', { party: { party: other } })}
        </Link>
      )}
      <Link className="button button-primary" href="/check">
        {t(isOfficer(actor) ? 'requests.new' : actor.operator ? 'application.new' : 'menu.check')}
      </Link>
    </>
  );
}
