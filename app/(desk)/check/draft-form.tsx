'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Form, Submit } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import type { Party } from '@/lib/arrangement/party';
import { MOST_ASSIGNMENTS } from '@/lib/procedures/request/act';
import { draftAction } from './actions';
import { ApplyForm } from './apply-form';
import type { Checked, Purpose } from './checked';
import { draftOf, mayBeTicked } from './drafting';

interface Props {
  checked: Checked;
  ticked: ReadonlySet<string>;
  purpose: Purpose;
}

/** The one step from a check to a request: a button for each Party that has ticked stations. */
export function DraftForm({ checked, ticked, purpose }: Props): ReactNode {
  const { t } = useWords();
  const { ownParty, incomingFrom, draftsFor } = purpose;
  const query = useSearchParams();
  const message = (incomingFrom && query.get('message')) || undefined;
  const countOf = (party: Party): number =>
    checked.stations.filter(({ station }) => station.party === party && ticked.has(station.id)).length;
  if (purpose.applies) return <ApplyForm count={countOf(ownParty)} draft={() => draftOf(checked, ticked, ownParty)} />;
  const parties = draftsFor.filter((party) => countOf(party) > 0);
  const foreign = incomingFrom ? checked.stations.filter(({ station }) => station.party !== incomingFrom).length : 0;
  const othersToFile = checked.stations.filter(
    ({ station, result }) =>
      !incomingFrom && !draftsFor.includes(station.party) && result.verdict === 'coordination-required',
  ).length;
  const pressing =
    incomingFrom ||
    checked.stations.some(
      ({ station, result }) => ticked.has(station.id) && result.verdict === 'coordination-required',
    );

  // An assignment left out of the other Party's request would have a deadline that nobody watches.
  if (incomingFrom && checked.rejected.length > 0)
    return <Callout tone="warn" title={t('checkPage.draft.mendFirst')} />;
  if (parties.some((party) => countOf(party) > MOST_ASSIGNMENTS))
    return <Callout tone="warn" title={t('checkPage.draft.tooMany', { maximum: MOST_ASSIGNMENTS })} />;
  if (!checked.stations.some((entry) => mayBeTicked(entry, purpose))) {
    const needed = checked.stations.some(({ result }) => result.verdict === 'coordination-required');
    return (needed || foreign > 0) && <p className="hint">{t('checkPage.draft.notYours')}</p>;
  }
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2 print:hidden">
      {parties.map((party) => (
        <Form key={party} action={() => draftAction(draftOf(checked, ticked, party), message)} className="space-y-2">
          <Submit look={pressing && party === parties[0] ? 'primary' : 'plain'}>
            {t(party === ownParty ? 'checkPage.draft.own' : 'checkPage.draft.incoming', {
              count: countOf(party),
              party: { party },
            })}
          </Submit>
        </Form>
      ))}
      <p className="hint">{t(parties.length > 0 ? 'checkPage.draft.hint' : 'checkPage.draft.noneTicked')}</p>
      {othersToFile > 0 && (
        <p className="hint basis-full">{t('checkPage.draft.othersToFile', { count: othersToFile })}</p>
      )}
      {foreign > 0 && (
        <p className="text-warn basis-full text-sm font-medium">{t('checkPage.draft.foreign', { count: foreign })}</p>
      )}
    </div>
  );
}
