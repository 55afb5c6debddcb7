import type { Words } from '@/lib/i18n/words';
import { describeLetter } from '@/lib/record/describe-letter';
import type { Act } from './act';
import type { AllowedAct } from './allowed-acts';
import type { NextStep } from './next-steps';
import type { Derivation, Flag, Outcome, Status } from './state';
import type { Warning } from './warnings';

export function describeStatus(words: Words, status: Status): string {
  return words.t(`procedure.status.${status}`);
}

/** As a past fact: "Latvia sent the request". */
export function describeAct(
  words: Words,
  { type, party, subject, past }: Pick<Act, 'party' | 'subject' | 'past'> & { type: Act['type'] | 'letter' },
): string {
  if (past?.bySilence) return words.t('past.bySilence', { party: { party } });
  if (type === 'letter') return describeLetter(words, { party, subject });
  return words.t(`procedure.act.${type}.fact`, { party: { party } });
}

/** On the button that makes one's own act, or records the other Party's. */
export function describeButton(words: Words, act: Pick<AllowedAct, 'type' | 'party' | 'mode'>): string {
  return words.t(`procedure.act.${act.type}.${act.mode}`, { party: { party: act.party } });
}

export function describeFlag(words: Words, flag: Flag): string {
  return words.t(`procedure.flag.${flag.code}`);
}

/** "10 weeks from receipt on 2 March 2026, item 4.2". */
export function describeDerivation(words: Words, why: Derivation): string {
  return words.t(`procedure.derivation.${why.code}`, why.values);
}

/** The sentences that say on what basis there is consent, and what it leaves out. */
export function describeOutcome(words: Words, outcome: Outcome): string[] {
  const basis = outcome.undated
    ? words.t('past.undatedOutcome', {
        status: describeStatus(words, outcome.basis === 'deemed-agreed' ? outcome.basis : 'agreed'),
      })
    : words.t(`procedure.outcome.${outcome.basis}`, { on: { day: outcome.on } });
  return outcome.excludes820To821Mhz ? [basis, words.t('procedure.outcome.excludes-820-821')] : [basis];
}

export function describeStep(words: Words, step: Pick<NextStep, 'code'>): { title: string; help: string } {
  return { title: words.t(`procedure.step.${step.code}.title`), help: words.t(`procedure.step.${step.code}.help`) };
}

export function describeWarning(words: Words, { code, assignments, dueOn }: Warning): string {
  const values = { count: assignments.length, ...(dueOn && { dueOn: { day: dueOn } }) };
  return words.t(`procedure.warning.${code === 'answer-owed' && !dueOn ? 'answer-owed-undated' : code}`, values);
}
