import type { ReactNode } from 'react';
import { Characteristics } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import type { Words } from '@/lib/i18n/words';
import type { ExchangePreview } from '@/lib/server/cases/exchange/incoming';
import { ActReview } from '../[reference]/act/act-review';

const STATIONS_SHOWN = 50;

export function ExchangeReview({
  shown,
  attachmentNames,
  words,
}: {
  shown: ExchangePreview;
  attachmentNames: string[];
  words: Words;
}): ReactNode {
  const { t } = words;
  const { from, senderReference, reference, hash, preview, stations, lacksTerms, reviewed } = shown;
  return (
    <>
      <input type="hidden" name="reviewed" value={reviewed} />
      <Callout tone={preview ? 'warn' : 'good'} title={t(preview ? 'exchange.compare' : 'exchange.known')} />
      <Facts
        facts={[
          [t('exchange.theirReference'), senderReference],
          [t('exchange.ourReference'), reference ?? t('exchange.new')],
          [
            t('exchange.hash'),
            <code key="hash" className="break-all">
              {hash}
            </code>,
          ],
        ]}
      />
      {lacksTerms && <Callout tone="warn" title={t('exchange.lacksTerms')} />}
      {preview && preview.act.party !== from && (
        <Callout tone="warn" title={t('exchange.proof', { party: { party: from } })} />
      )}
      {preview && <ActReview preview={preview} attachmentNames={attachmentNames} words={words} />}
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
