import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { DueDay } from '@/app/_ui/due-day';
import { describeLimits } from '@/lib/wording/limits';
import { titleOf } from '@/lib/wording/station';
import { describeDerivation, describeOutcome, describeStep } from '@/lib/procedures/request';
import type { RequestView } from '@/lib/server/cases/requests/get-request';
import { UrgencyBadge } from '../../_parts/badges';
import { groupsOf, nameAssignments } from '../../_parts/name-assignments';
import { ActLink, withOneAnswer } from './act-link';

/** What the page leads with: what to do next, and what has been settled. */
export async function NextSteps({
  view: { reference, state, steps, allowed },
}: {
  view: RequestView;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const total = state.assignments.length;
  const sitesOf = (ids: string[]): string => {
    const concerned = new Set(ids);
    const named = state.assignments.filter(({ id, station }) => concerned.has(id) && station.name);
    return named.length > 0 ? ` · ${titleOf(named.map(({ station }) => station))}` : '';
  };
  const settled = groupsOf(
    state.assignments.filter(({ outcome, status }) => outcome || status === 'withdrawn'),
    ({ outcome }) =>
      outcome && [describeOutcome(words, outcome), outcome.conditions, describeLimits(words, outcome.limits)],
  );
  return (
    <section aria-label={t('request.nextStep')} className="space-y-3">
      {steps.map((step, index) => {
        const { title, help } = describeStep(words, step);
        const acts = withOneAnswer(step.acts.flatMap((type) => allowed.filter((act) => act.type === type)));
        // Where there is a choice, the page does not suggest one.
        const look = index === 0 && step.kind === 'do' && acts.length === 1 ? 'button button-primary' : 'button';
        return (
          <div
            key={index}
            className={`card flex flex-wrap justify-between gap-x-8 gap-y-3 border-l-4 print:pl-3 ${step.kind === 'do' ? 'border-l-accent' : ''}`}
          >
            <div className="min-w-0 flex-1 basis-80 space-y-1">
              <div className="flex flex-wrap items-center gap-2">
                <h2>{title}</h2>
                <UrgencyBadge urgency={step.urgency} />
              </div>
              <p className="text-muted text-sm">{help}</p>
              {step.assignments.length < total && (
                <p className="text-sm">
                  {t('request.concerns', { ids: nameAssignments(words, step.assignments, total) })}
                  {sitesOf(step.assignments)}
                </p>
              )}
              {acts.length > 0 && (
                <div className="flex flex-wrap gap-2 pt-2">
                  {acts.map((act) => (
                    <ActLink key={act.type} {...{ reference, act, words }} className={look} />
                  ))}
                </div>
              )}
            </div>
            {step.dueOn && (
              <p className="max-w-72">
                <span className="text-muted block text-xs">{t('requests.due')}</span>
                <DueDay day={step.dueOn} today={state.day} why={step.why && describeDerivation(words, step.why)} />
              </p>
            )}
          </div>
        );
      })}
      {settled.map((group) => {
        const [{ id, outcome }] = group;
        const [title = t('request.withdrawn'), ...limits] = outcome ? describeOutcome(words, outcome) : [];
        const ids = group.map((each) => each.id);
        return (
          <Callout key={id} tone={outcome ? 'good' : 'neutral'} title={title}>
            <p>{t('request.concerns', { ids: nameAssignments(words, ids, total) })}</p>
            {outcome?.why && <p>{describeDerivation(words, outcome.why)}</p>}
            {outcome?.conditions && (
              <p className="whitespace-pre-line">{t('check.conditions', { conditions: outcome.conditions })}</p>
            )}
            {outcome?.limits && (
              <p>{t('ui.fault', { label: t('limits.label'), message: describeLimits(words, outcome.limits) })}</p>
            )}
            {limits.map((limit) => (
              <p key={limit} className="font-medium">
                {limit}
              </p>
            ))}
          </Callout>
        );
      })}
    </section>
  );
}
