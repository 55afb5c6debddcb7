import { dayIn, type Day } from '@/lib/arrangement/day';
import type { Stop } from '@/lib/procedures/letter-stop';
import { todayIn } from '../platform/clock';
import type { Mail } from '../database/generated/client';
import { settings } from '../platform/settings';
import { copiesOf } from './copies';
import { reportsOf } from './reports';
import { stopOf } from './stop';

export const MAIL_STATES = ['queued', 'failed', 'bounced', 'accepted', 'received'] as const;

/** Why a mail has not gone. With the first five it waits; with the others it has failed. */
export type Obstacle =
  | 'no-server'
  | 'no-address'
  | 'server-down'
  | 'set-up'
  | 'deferred'
  | 'refused'
  | 'too-large'
  | 'bounced'
  | 'voided'
  | 'stopped'
  | 'on-paper';

/** The obstacles of a mail that has failed and is still needed. */
export const SENDABLE_AGAIN: string[] = ['refused', 'too-large', 'bounced'] satisfies Obstacle[];

export interface ShownMailState {
  /** A mail server's acceptance is no receipt: only a recorded one makes a letter `received`. */
  state: (typeof MAIL_STATES)[number];
  obstacle: Obstacle | null;
  /** The earlier day on which it was queued, if it has still not gone. A letter's act bears that date. */
  unsentSince: Day | null;
  /** Why the record no longer supports it. */
  stop: Stop | null;
  /** It was stopped, and an officer has yet to see to what follows. */
  awaitsOfficer: boolean;
  /** The further addresses that the mail server would not take, or from which it came back. They fail nothing. */
  refusedCopies: string[];
}

/** The columns that `mailState` reads, to be spread into a `select`. */
export const mailStateColumns = {
  party: true,
  state: true,
  obstacle: true,
  stop: true,
  copies: true,
  reports: true,
  bouncedAt: true,
  awaitsOfficer: true,
  receivedOn: true,
  createdAt: true,
} as const;

export function mailState(
  mail: Pick<Mail, keyof typeof mailStateColumns>,
  received = mail.receivedOn !== null,
): ShownMailState {
  const returned = reportsOf(mail).filter(
    ({ action, isCopy, isEarlier }) => action === 'failed' && isCopy && !isEarlier,
  );
  const refused = [...copiesOf(mail).filter(({ refusal }) => refusal), ...returned];
  const refusedCopies = [...new Set(refused.flatMap(({ address }) => address ?? []))];
  const held = { stop: stopOf(mail), awaitsOfficer: mail.awaitsOfficer, refusedCopies };
  if (received) return { state: 'received', obstacle: null, unsentSince: null, ...held };
  if (mail.state === 'accepted') return { state: 'accepted', obstacle: null, unsentSince: null, ...held };
  const obstacle = mail.state === 'queued' && !settings().smtpUrl ? 'no-server' : (mail.obstacle as Obstacle | null);
  if (mail.bouncedAt) return { state: 'bounced', obstacle, unsentSince: null, ...held };
  const queuedOn = dayIn(mail.party, mail.createdAt);
  const isNeeded = held.stop ? mail.awaitsOfficer : obstacle !== 'on-paper';
  const isLate = isNeeded && queuedOn < todayIn(mail.party);
  return { state: mail.state, obstacle, unsentSince: isLate ? queuedOn : null, ...held };
}
