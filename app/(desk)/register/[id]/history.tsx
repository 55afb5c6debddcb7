import type { ReactNode } from 'react';
import { describeLimits } from '@/lib/wording/limits';
import { getWords } from '@/app/_server/words';
import { Comparison } from '@/app/_stations/characteristics';
import type { Party } from '@/lib/arrangement/party';
import { differences } from '@/lib/compliance/differences';
import type { Words } from '@/lib/i18n/words';
import type { EntryEvent } from '@/lib/server/register/entry';
import type { HistoryItem } from '@/lib/server/register/get-entry';

export async function History({ history, party }: { history: HistoryItem[]; party: Party }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  return (
    <ol className="divide-line divide-y text-sm">
      {history.map(({ at, authorName, event }, index) => (
        <li key={history.length - index} className="space-y-1 py-2">
          <p className="font-medium">{headline(event, words)}</p>
          <p className="hint">{[words.time(at, party), authorName].filter(Boolean).join(' · ')}</p>
          {'terms' in event && event.state && (event.earlierState || !('earlier' in event)) && (
            <p>{t('register.event.state', { state: t(`register.state.${event.state}`) })}</p>
          )}
          {'earlier' in event && event.earlier.station.id !== event.terms.station.id && (
            <p>{t('register.import.becomes', { earlier: event.earlier.station.id, later: event.terms.station.id })}</p>
          )}
          {'note' in event && event.note && <p className="whitespace-pre-line">{event.note}</p>}
          {'terms' in event && event.terms.limits && (
            <p>{t('limits.sentence', { limits: describeLimits(words, event.terms.limits) })}</p>
          )}
          {'terms' in event && event.terms.conditions && (
            <p className="whitespace-pre-line">{t('check.conditions', { conditions: event.terms.conditions })}</p>
          )}
          {'earlier' in event && differences(event.earlier.station, event.terms.station).length > 0 && (
            <Comparison
              earlier={event.earlier.station}
              later={event.terms.station}
              laterLabel={t('register.later')}
              changesOnly
            />
          )}
        </li>
      ))}
    </ol>
  );
}

function headline(event: EntryEvent, { t }: Words): string {
  if (event.code === 'state') return t('register.event.state', { state: t(`register.state.${event.state}`) });
  if ('on' in event)
    return [t(`itu.event.${event.code}`, { on: { day: event.on } }), event.ituReference].filter(Boolean).join(' · ');
  if (!('terms' in event)) return t(`register.event.${event.code}`);
  const { basis, reference } = event.terms;
  return t(`register.event.${event.code}`, {
    basis: [t(`register.basis.${basis}`), reference].filter(Boolean).join(', '),
  });
}
