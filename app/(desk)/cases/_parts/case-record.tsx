import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Section } from '@/app/_ui/section';
import { historyOf } from '@/lib/record/history';
import { isStaff } from '@/lib/server/accounts/roles';
import { getCase } from '@/lib/server/cases/kinds';
import { lettersOfCase } from '@/lib/server/mail/outbox';
import { DeskPanel } from './desk-panel';
import { HistoryEntry } from './history-entry';
import { otherParty } from '@/lib/arrangement/party';
import { passesOver } from '@/lib/server/cases/exchange/download';

interface Props {
  reference: string;
  /** What the kind of case adds under an entry, by its number. */
  beside?: (number: number) => ReactNode;
  /** For a page that has a form of its own. */
  historyAlone?: boolean;
}

/** The record of a case of any kind, with its letters, corrections, dossier, notes and responsible officer. */
export async function CaseRecord({ reference, beside, historyAlone }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { actor, view, mails } = await load(async (actor) => {
    const view = await getCase(actor, reference);
    return { actor, view, mails: isStaff(actor) ? await lettersOfCase(actor, view.id) : [] };
  });
  // A letter lists its exchange file among its own.
  const hasFileApart = (number: number): boolean =>
    !actor.hostedParties.includes(otherParty(actor.party)) &&
    view.chain[number - 1]?.letters.length === 0 &&
    passesOver(view, number, actor);
  return (
    <div className="min-w-0 space-y-5">
      <Section title={words.t('cases.history')}>
        <ol className="divide-line divide-y">
          {historyOf(view.chain)
            .toReversed()
            .map((entry) => (
              <HistoryEntry
                key={entry.act.number}
                {...{ entry, view, words, reader: actor.party }}
                mail={mails.find(({ actNumber }) => actNumber === entry.act.number)}
              >
                {beside?.(entry.act.number)}
                {hasFileApart(entry.act.number) && (
                  <a className="block py-0.5 print:hidden" href={`/cases/${reference}/exchange/${entry.act.number}`}>
                    {words.t('exchange.download', { number: entry.act.number })}
                  </a>
                )}
              </HistoryEntry>
            ))}
        </ol>
        <a className="inline-block py-1 text-sm" href={`/cases/${reference}/dossier`}>
          {words.t('dossier.download')}
        </a>
      </Section>
      {isStaff(actor) && !historyAlone && <DeskPanel reference={reference} />}
    </div>
  );
}
