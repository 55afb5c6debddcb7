import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { allowedMoves, awaited, describeAwaited, type Move } from '@/lib/procedures/preliminary';
import type { Actor } from '@/lib/server/accounts/actor';
import { agentOf, takesPart } from '@/lib/server/cases/preliminary/access';
import type { StoredCase } from '@/lib/server/cases/preliminary/stored-case';
import { STATUS_TONES } from './status-badge';

export function NextMoves({ found, actor, words }: { found: StoredCase; actor: Actor; words: Words }): ReactNode {
  const { t } = words;
  const { reference, state, operators } = found;
  const moves = takesPart(actor) ? allowedMoves(state, agentOf(actor)) : [];
  const own = moves.filter(({ party }) => party === actor.party);
  const recorded = moves.filter(({ party }) => party !== actor.party);
  const buttons = (some: Move[], labels: 'do' | 'enter'): ReactNode => (
    <div className="flex flex-wrap gap-2 print:hidden">
      {some.map(({ type, party }) => (
        <Link
          key={type}
          className={`button ${labels === 'do' && (type === 'accept' || type === 'approve') ? 'button-primary' : ''}`}
          href={`/preliminary/${reference}/act?type=${type}&party=${party}`}
        >
          {t(`preliminary.${labels}.${type}`)}
        </Link>
      ))}
    </div>
  );
  return (
    <Section title={t('preliminary.next')}>
      <Callout tone={STATUS_TONES[state.status]}>
        {awaited(state).map((each) => (
          <p key={each.party} className="font-semibold">
            {describeAwaited(words, each, operators)}
          </p>
        ))}
        <p>{t(`preliminary.meaning.${state.status}`)}</p>
      </Callout>
      {own.length > 0 && buttons(own, 'do')}
      {recorded.length > 0 && (
        <>
          <h3>{t('preliminary.recordFor', { party: { party: otherParty(actor.party) } })}</h3>
          {buttons(recorded, 'enter')}
        </>
      )}
    </Section>
  );
}
