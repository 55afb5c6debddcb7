import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { WaitingNotice } from '@/app/(desk)/approvals/case-notice';
import { MailNotice } from '@/app/(desk)/inbox/case-notice';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { describeAct } from '@/lib/procedures/preliminary';
import { getPreliminary } from '@/lib/server/cases/preliminary/access';
import { CaseWarnings } from '../_parts/case-warnings';
import { CaseRecord } from '../../cases/_parts/case-record';
import { Badge } from '@/app/_ui/badge';
import { NextMoves } from '../_parts/next-moves';
import { OfferChanges } from '../_parts/offer-changes';
import { OfferStations } from '../_parts/offer-stations';
import { StatusBadge } from '../_parts/status-badge';

interface Props {
  params: Promise<{ reference: string }>;
  searchParams: Promise<Query>;
}

export default async function PreliminaryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const query = singleValues(await searchParams);
  const [actor, found] = await load((actor) => Promise.all([actor, getPreliminary(actor, reference)]));
  const { acts, state, operators } = found;
  const versions = acts.filter(({ offer }) => offer);
  const version = versions[Number(query.version) - 1] ? Number(query.version) : state.version;
  const { offer = state.offer, results = [] } = versions[version - 1] ?? {};
  const earlier = versions[version - 2]?.offer;
  const done = acts.find(({ number }) => number === Number(query.done));
  const side = (party: Party): string => t('preliminary.operatorOf', { operator: operators[party], party: { party } });

  return (
    <PageFrame
      title={reference}
      mark={<StatusBadge status={state.status} words={words} />}
      lead={t('preliminary.between', {
        proposer: side(state.proposingParty),
        counterpart: side(otherParty(state.proposingParty)),
      })}
      back={{ href: '/preliminary', label: t('preliminary.title') }}
      actions={
        <a className="button" href={`/preliminary/${reference}/record`}>
          {t('preliminary.record.download')}
        </a>
      }
    >
      {done && (
        <div role="status">
          <Callout tone="good" title={t('preliminary.done', { step: describeAct(words, done, operators) })} />
        </div>
      )}
      <WaitingNotice reference={reference} />
      <MailNotice reference={reference} />
      <CaseWarnings found={found} actor={actor} words={words} />
      {version === state.version ? (
        <NextMoves found={found} actor={actor} words={words} />
      ) : (
        <Callout tone="warn" title={t('preliminary.oldVersion')}>
          <Link href={`/preliminary/${reference}`}>{t('preliminary.toPresent')}</Link>
        </Callout>
      )}
      {earlier && (
        <Section title={t('preliminary.changes', { version })}>
          <OfferChanges earlier={earlier} later={offer} words={words} />
        </Section>
      )}
      <Section title={t('preliminary.version', { version })} hint={t('preliminary.checkHint')}>
        <Facts facts={[[t('preliminary.terms'), offer.terms ?? t('preliminary.noTerms')]]} />
        <OfferStations stations={offer.stations} results={results} />
      </Section>
      <CaseRecord
        reference={reference}
        beside={(number) => {
          if (state.voided.includes(number)) return <Badge tone="warn">{t('preliminary.voided')}</Badge>;
          const version = versions.findIndex((each) => each.number === number) + 1;
          return (
            version > 0 &&
            version < state.version && (
              <Link className="block py-0.5" href={`/preliminary/${reference}?version=${version}`}>
                {t('preliminary.earlierVersion', { version })}
              </Link>
            )
          );
        }}
      />
    </PageFrame>
  );
}
