'use client';

import type { ReactNode } from 'react';
import { describeLimits } from '@/lib/wording/limits';
import { DueDay } from '@/app/_ui/due-day';
import { useWords } from '@/app/_ui/words';
import type { Day } from '@/lib/arrangement/day';
import { describeDerivation, describeOutcome } from '@/lib/procedures/request/describe';
import type { FollowedAssignment } from '@/lib/server/cases/requests/follow-assignments';
import { StatusBadge } from '../requests/_parts/badges';

/** Where an operator's assignment stands in its request, and by when. */
export function Progress({ assignment, today }: { assignment: FollowedAssignment; today: Day }): ReactNode {
  const words = useWords();
  const { status, dueOn, dueOnWhy, outcome, conditionsWithheld, refusalReason } = assignment;
  return (
    <div className="space-y-1">
      <p>
        <StatusBadge status={status} />{' '}
        {dueOn && <DueDay day={dueOn} today={today} why={dueOnWhy && describeDerivation(words, dueOnWhy)} />}
        {outcome && describeOutcome(words, outcome).join(' ')}
      </p>
      {outcome?.limits && (
        <p className="font-medium">{words.t('limits.sentence', { limits: describeLimits(words, outcome.limits) })}</p>
      )}
      {outcome?.conditions && (
        <p className="whitespace-pre-line">{words.t('check.conditions', { conditions: outcome.conditions })}</p>
      )}
      {refusalReason && <p className="whitespace-pre-line">{words.t('own.reason', { reason: refusalReason })}</p>}
      {conditionsWithheld && <p className="text-warn font-medium">{words.t('application.conditionsWithheld')}</p>}
    </div>
  );
}
