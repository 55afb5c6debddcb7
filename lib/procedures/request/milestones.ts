import { daysBetween, type Day } from '@/lib/arrangement/day';
import type { Words } from '@/lib/i18n/words';
import { extraTimeEnd } from './deadlines';
import { describeDerivation } from './describe';
import type { DerivedDay, Outcome, Round, Status } from './state';

export interface Milestone {
  label: string;
  /** Absent while the day is not known. */
  day?: Day;
  note?: string;
  reached: boolean;
  /** Names the period that runs from here to the next milestone. */
  period?: string;
  /** Where today lies between here and the next milestone, from 0 to 1. Only one milestone has it. */
  today?: number;
}

/** The points of a round's timeline: what has happened, and what follows if nobody answers. */
export function milestonesOf(
  round: Round,
  status: Status,
  outcome: Outcome | null,
  today: Day,
  words: Words,
): Milestone[] {
  const { t } = words;
  const weeks = (count: number): string => t('arrangement.weeks', { weeks: count });
  const fact = (label: string, day?: Day, note?: string): Milestone => ({
    label,
    day,
    note,
    reached: day !== undefined,
  });
  const deadline = (label: string, due?: DerivedDay): Milestone => ({
    label,
    day: due?.day,
    note: due && describeDerivation(words, due.why),
    reached: due !== undefined && due.day < (round.closedOn ?? today),
  });

  const arrival = [fact(t('timeline.received'), round.receivedOn)];
  if (round.needsCoverFax) {
    const faxCameLater = round.receivedOn && (!round.coverFaxOn || round.coverFaxOn > round.receivedOn);
    arrival.splice(faxCameLater ? 1 : 0, 0, fact(t('timeline.coverFax'), round.coverFaxOn));
  }
  const afterPeriod = round.deemedConsentBarred
    ? [
        {
          note: t('timeline.noDeemedConsent'),
          ...withoutGaps(deadline(t('timeline.extraTimeEnds'), extraTimeEnd(round))),
        },
      ]
    : [
        fact(t('timeline.reminded'), round.remindedOn),
        {
          ...fact(t('timeline.reminderReceived'), round.reminderReceivedOn),
          period: weeks(round.edition.finalPeriodWeeks),
        },
        deadline(t('timeline.finalDay'), round.finalDay),
      ];
  const all = [
    fact(
      t(round.item === '4.2' ? 'timeline.sent' : 'timeline.proposed'),
      round.sentOn,
      round.channel && t(`procedure.channel.${round.channel}`),
    ),
    ...arrival.map((each, index) =>
      index === arrival.length - 1 ? { ...each, period: weeks(round.edition.responsePeriodWeeks) } : each,
    ),
    deadline(t('timeline.periodEnds'), round.periodEnd),
    ...afterPeriod,
  ];

  const endedOn = round.withdrawnOn ?? outcome?.on ?? round.closedOn;
  if (!endedOn) return markToday(all, today);
  const past = all
    .filter(({ reached }) => reached)
    .map((each, index, kept) => (index === kept.length - 1 ? { ...each, period: undefined } : each));
  return [...past, fact(t(`procedure.status.${status}`), endedOn)];
}

function withoutGaps({ note, ...milestone }: Milestone): Milestone {
  return note ? { ...milestone, note } : milestone;
}

function markToday(milestones: Milestone[], today: Day): Milestone[] {
  const index = milestones.findLastIndex(({ reached }) => reached);
  const [from, to] = [milestones[index]?.day, milestones[index + 1]?.day];
  const share = from && to && to > from ? daysBetween(from, today) / daysBetween(from, to) : 0.5;
  return milestones.map((each, place) =>
    place === index ? { ...each, today: Math.min(1, Math.max(0, share)) } : each,
  );
}
