import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { DueDay } from '@/app/_ui/due-day';
import { Facts } from '@/app/_ui/facts';
import { Table } from '@/app/_ui/table';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import {
  describeAct,
  describeDerivation,
  describeFlag,
  describeOutcome,
  type Derivation,
  type RequestState,
} from '@/lib/procedures/request';
import { actFacts } from '../[reference]/_parts/act-facts';
import { StatusBadge } from '../_parts/badges';
import { groupsOf, nameAssignments } from '../_parts/name-assignments';

/** A paper file before it is stored: where it stands today, and the acts from which that follows. */
export function PaperReview({ state, party, words }: { state: RequestState; party: Party; words: Words }): ReactNode {
  const { t } = words;
  const { assignments, acts, requestingParty } = state;
  const isOurs = party === requestingParty;
  const groups = groupsOf(assignments, ({ status, dueOn, answerBy, outcome }) => [
    status,
    dueOn,
    answerBy,
    outcome && describeOutcome(words, outcome),
  ]);
  const due = (day: Day | null, why: Derivation | null): ReactNode =>
    day && <DueDay day={day} today={state.day} why={why && describeDerivation(words, why)} />;
  return (
    <>
      <h3>{t('paper.standing')}</h3>
      <Table
        label={t('paper.standing')}
        columns={[t('request.assignments'), t('requests.status'), t('requests.due'), !isOurs && t('paper.answerBy')]}
      >
        <tbody>
          {groups.map((group) => {
            const [{ id, status, outcome, dueOn, dueOnWhy, answerBy, answerByWhy }] = group;
            return (
              <tr key={id}>
                <th scope="row">
                  {nameAssignments(
                    words,
                    group.map((each) => each.id),
                    assignments.length,
                  )}
                </th>
                <td>
                  <StatusBadge status={status} />
                  {outcome && (
                    <span className="text-muted block text-xs">{describeOutcome(words, outcome).join(' ')}</span>
                  )}
                </td>
                <td>{due(dueOn, dueOnWhy)}</td>
                {!isOurs && <td>{due(answerBy, answerByWhy)}</td>}
              </tr>
            );
          })}
        </tbody>
      </Table>
      {isOurs && assignments.some(({ status }) => status === 'reminder-due') && (
        <Callout tone="warn" title={t('paper.reminderTask')} />
      )}
      <h3>{t('paper.acts')}</h3>
      <ol className="space-y-3">
        {acts.map((act) => (
          <li key={act.number} className="border-line space-y-1 border-l-2 pl-3">
            <p className="font-medium">
              {words.day(act.on)} · {describeAct(words, act)}
            </p>
            <Facts facts={actFacts(act, assignments.length, words)} />
            {act.flags.map((flag) => (
              <Callout key={flag.code} tone="warn" title={describeFlag(words, flag)} />
            ))}
          </li>
        ))}
      </ol>
      <Callout tone="neutral">{t('paper.silent')}</Callout>
    </>
  );
}
