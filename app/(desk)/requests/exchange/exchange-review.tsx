import type { ReactNode } from 'react';
import { Characteristics } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import type { Words } from '@/lib/i18n/words';
import type { ExchangePreview } from '@/lib/server/cases/exchange/incoming';
import { ActReview } from '../[reference]/act/act-review';
import type { Actor } from '@/lib/server/accounts/actor';
import { CaseStepReview } from './case-step-review';
import { Certificate } from '../../admin/seal/seal-parts';

const STATIONS_SHOWN = 50;
const SEAL_TONES = { known: 'good', unknown: 'warn', none: undefined, missing: 'warn' } as const;

export function ExchangeReview({
  shown,
  attachmentNames,
  actor,
  words,
}: {
  shown: ExchangePreview;
  attachmentNames: string[];
  actor: Actor;
  words: Words;
}): ReactNode {
  const { t } = words;
  const { kind, from, senderReference, reference, hash, preview, step, stations, lacksTerms, reviewed } = shown;
  const { seal } = shown;
  const isNew = Boolean(preview ?? step);
  return (
    <>
      <input type="hidden" name="reviewed" value={reviewed} />
      {!isNew && <Callout tone="good" title={t('exchange.known')} />}
      {isNew && seal.state !== 'known' && <Callout tone="warn" title={t('exchange.compare')} />}
      <Facts
        facts={[
          [t('exchange.theirReference'), senderReference],
          [t('exchange.ourReference'), reference ?? t('exchange.new', { kind })],
          [
            t('exchange.hash'),
            <code key="hash" className="break-all">
              {hash}
            </code>,
          ],
        ]}
      />
      <Callout tone={seal.isOutOfDate ? 'warn' : SEAL_TONES[seal.state]} title={t(`seal.onFile.${seal.state}`)}>
        {seal.isOutOfDate && <p>{t('seal.outOfDate')}</p>}
        {seal.certificate && <Certificate facts={seal.certificate} words={words} />}
        {seal.state === 'known' && <p>{t('seal.notChecked')}</p>}
      </Callout>
      {lacksTerms && <Callout tone="warn" title={t('exchange.lacksTerms')} />}
      {preview && preview.act.party !== from && (
        <Callout tone="warn" title={t('exchange.proof', { party: { party: from } })} />
      )}
      {preview && <ActReview preview={preview} attachmentNames={attachmentNames} words={words} />}
      {step && <CaseStepReview step={step} actor={actor} words={words} />}
      {stations.slice(0, STATIONS_SHOWN).map((station) => (
        <div key={station.id} className="border-line space-y-1 border-t pt-2">
          <h3>{station.id}</h3>
          <Characteristics station={station} />
        </div>
      ))}
      {stations.length > STATIONS_SHOWN && (
        <p className="hint">{t('exchange.more', { count: stations.length - STATIONS_SHOWN })}</p>
      )}
    </>
  );
}
