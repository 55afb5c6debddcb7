import type { ReactNode } from 'react';
import { Outgoing } from '@/app/(desk)/approvals/outgoing';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { authorOf, describeAct, stateOf, type Act, type Operators } from '@/lib/procedures/preliminary';
import type { Actor } from '@/lib/server/accounts/actor';
import { hasLetter, type Draft } from '@/lib/server/cases/preliminary/append-act';
import { OfferChanges } from './offer-changes';
import { OfferStations } from './offer-stations';
import { SizeWarning } from '../../outbox/size-warning';

interface Props {
  draft: Draft;
  operators: Operators;
  earlierActs: Act[];
  actor: Actor;
  words: Words;
}

/** A step before it is stored, and where it would leave the case. */
export function StepReview({ draft: { act, uploads }, operators, earlierActs, actor, words }: Props): ReactNode {
  const { t } = words;
  const before = earlierActs.length > 0 ? stateOf(earlierActs) : undefined;
  const { status, offer, version, proposingParty } = stateOf([...earlierActs, act]);
  return (
    <>
      <Facts
        facts={[
          [t('preliminary.step'), describeAct(words, act, operators)],
          [t('preliminary.day'), words.day(act.on)],
          [t('preliminary.proposer'), operators[proposingParty]],
          [t('preliminary.counterpart'), operators[otherParty(proposingParty)]],
          [t('preliminary.stations'), t('preliminary.extent', { count: offer.stations.length, version })],
          [t('preliminary.terms'), offer.terms],
          [t('preliminary.letter'), act.letter],
          [t('preliminary.reason'), act.reason],
          [t('preliminary.files'), words.list(uploads.map(({ name }) => name))],
        ]}
      />
      <Callout>
        <p>{t(`preliminary.meaning.${status}`)}</p>
      </Callout>
      {hasLetter(act, actor.hostedParties) && (
        <Outgoing when={authorOf(act).capacity === 'administration'}>
          <Callout>{t('preliminary.willWrite', { party: { party: otherParty(act.party) } })}</Callout>
          <SizeWarning letter={{ text: '', html: '', files: uploads }} attachments={[]} />
        </Outgoing>
      )}
      {act.offer && before?.status === 'awaiting-approval' && <Callout tone="warn" title={t('preliminary.voids')} />}
      {act.offer && before && <OfferChanges earlier={before.offer} later={act.offer} words={words} />}
      {act.offer && <OfferStations stations={act.offer.stations} results={act.results ?? []} />}
    </>
  );
}
