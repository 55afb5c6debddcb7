import type { Day } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Assessment } from '@/lib/compliance/measurements';
import type { Station } from '@/lib/compliance/station';

/** The items of Appendix 10 of the Radio Regulations, under its three headings. */
export const ITEM_GROUPS = {
  interfering: ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'],
  disturbed: ['j', 'k', 'l', 'm', 'n', 'o', 'p'],
  receiver: ['q', 'r', 's', 't', 'u', 'v', 'w', 'x'],
} as const;
export type ItemGroup = keyof typeof ITEM_GROUPS;
export type Item = (typeof ITEM_GROUPS)[ItemGroup][number];
export const GROUPS = Object.keys(ITEM_GROUPS) as ItemGroup[];
export const ITEMS: Item[] = Object.values(ITEM_GROUPS).flat();

export const BANDWIDTH_BASES = ['measured', 'estimated'] as const;
export const LETTER_CHANNELS = ['email', 'fax', 'mail'] as const;

export interface Report {
  items: Partial<Record<Item, string>>;
  /** The figures of items b, d and e that the assessment works with. */
  frequencyMhz?: number;
  bandwidthMhz?: number;
  bandwidthBasis?: (typeof BANDWIDTH_BASES)[number];
  measuringBandwidthMhz?: number;
  /** The suspected station. */
  station?: Station;
  /** As it stood when the report was entered. */
  assessment: Assessment;
}

export const REPORT_STEPS = ['answer', 'persists', 'close'] as const;
export type ReportStep = (typeof REPORT_STEPS)[number];

export interface ReportEvent {
  type: 'report' | ReportStep;
  party: Party;
  /** The day of sending, or that on which a recorded letter was received. */
  on: Day;
  /** Entered from the letter of a Party that is not hosted here. */
  recorded: boolean;
  letter?: string;
  channel?: (typeof LETTER_CHANNELS)[number];
  text?: string;
  /** In the first event alone. */
  report?: Report;
}

export const REPORT_STATUSES = ['open', 'answered', 'closed'] as const;
export type ReportStatus = (typeof REPORT_STATUSES)[number];

/** Item 3.4 sets no period, so only a Party's act ever changes the status. */
const STATUS_AFTER: Record<ReportEvent['type'], ReportStatus> = {
  report: 'open',
  answer: 'answered',
  persists: 'open',
  close: 'closed',
};

/** A further answer may follow the first, and interference may return after the close. */
const STEPS_FROM: Record<ReportStatus, ReportStep[]> = {
  open: ['answer', 'close'],
  answered: ['close', 'persists', 'answer'],
  closed: ['persists'],
};

/** The usual step comes first. Letters cross in the post, so one that is recorded may also come out of turn. */
export function stepsFrom(status: ReportStatus, isRecorded: (step: ReportStep) => boolean): ReportStep[] {
  const inTurn = STEPS_FROM[status];
  return [...inTurn, ...REPORT_STEPS.filter((step) => !inTurn.includes(step) && step !== 'close' && isRecorded(step))];
}

/** A letter that is entered late takes its place by date, and one out of turn changes nothing. */
export function standingOf(events: readonly ReportEvent[]): { status: ReportStatus; since: Day } {
  // Two hosted Parties record nothing, and date their steps in different time zones.
  const ordered = events.some(({ recorded }) => recorded)
    ? events.toSorted((a, b) => a.on.localeCompare(b.on))
    : events;
  const { type, on } = ordered.reduce((latest, event) =>
    STEPS_FROM[STATUS_AFTER[latest.type]].some((step) => step === event.type) ? event : latest,
  );
  return { status: STATUS_AFTER[type], since: on };
}

export function partyOfStep(step: ReportStep, reportingParty: Party): Party {
  return step === 'answer' ? otherParty(reportingParty) : reportingParty;
}

/** A Party acts for itself, and records the letters of one that is not hosted. */
export function entersFor(user: { party: Party; hostedParties: Party[] }, party: Party): boolean {
  return party === user.party || !user.hostedParties.includes(party);
}
