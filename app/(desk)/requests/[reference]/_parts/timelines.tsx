import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Section } from '@/app/_ui/section';
import type { RequestState, Round } from '@/lib/procedures/request';
import { groupsOf, nameAssignments } from '../../_parts/name-assignments';
import { milestonesOf } from '@/lib/procedures/request/milestones';
import { Timeline } from './timeline';

/** One timeline for each set of assignments that share their dates. */
export async function Timelines({ state }: { state: RequestState }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const total = state.assignments.length;
  const groups = groupsOf(
    state.assignments.filter(({ round }) => round),
    ({ round, earlierRounds, status, outcome }) => [round, earlierRounds, status, outcome?.on],
  );
  if (groups.length === 0) return null;
  const heading = ({ item }: Round, index: number): string => t('timeline.round', { number: index + 1, item });
  return (
    <Section title={t('timeline.title')} hint={t('timeline.zone', { party: { party: state.affectedParty } })}>
      {groups.map((group) => {
        const [{ id, round, earlierRounds, status, outcome }] = group;
        if (!round) return null;
        const ids = group.map((each) => each.id);
        return (
          <div key={id} className="border-line break-inside-avoid space-y-2 border-t pt-3">
            <h3 className="text-sm">
              {heading(round, earlierRounds.length)}{' '}
              <span className="text-muted font-normal">· {nameAssignments(words, ids, total)}</span>
            </h3>
            <Timeline
              milestones={milestonesOf(round, status, outcome, state.day, words)}
              today={state.day}
              words={words}
            />
            {round.extraTime?.askedOn && !round.deemedConsentBarred && (
              <p className="hint">{t('timeline.extraTimeAsked', { on: { day: round.extraTime.askedOn } })}</p>
            )}
            {earlierRounds.map((earlier, index) => (
              <details key={earlier.openedBy} className="text-sm">
                <summary>{heading(earlier, index)}</summary>
                <Timeline
                  milestones={milestonesOf(earlier, 'objected', null, state.day, words)}
                  today={state.day}
                  words={words}
                />
              </details>
            ))}
          </div>
        );
      })}
    </Section>
  );
}
