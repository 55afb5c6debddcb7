import { dayIn, type Day } from '@/lib/arrangement/day';
import type { Stop } from '@/lib/procedures/letter-stop';
import { todayIn } from '../platform/clock';
import type { Mail } from '../database/generated/client';
import { settings } from '../platform/settings';
import { copiesOf } from './copies';
import { stopOf } from './stop';

export const MAIL_STATES = ['queued', 'failed', 'accepted', 'received'] as const;

/** Why a mail has not gone. With the first four it waits; with the others it has failed. */
export type Obstacle =
  'no-server' | 'no-address' | 'server-down' | 'deferred' | 'refused' | 'voided' | 'stopped' | 'on-paper';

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
  /** The further addresses that the mail server would not take. They fail nothing. */
  refusedCopies: string[];
}

/** The columns that `mailState` reads, to be spread into a `select`. */
export const mailStateColumns = {
  party: true,
  state: true,
  obstacle: true,
  stop: true,
  copies: true,
  awaitsOfficer: true,
  receivedOn: true,
  createdAt: true,
} as const;

export function mailState(
  mail: Pick<Mail, keyof typeof mailStateColumns>,
  received = mail.receivedOn !== null,
): ShownMailState {
  const refusedCopies = copiesOf(mail).flatMap(({ address, refusal }) => (refusal ? address : []));
  const held = { stop: stopOf(mail), awaitsOfficer: mail.awaitsOfficer, refusedCopies };
  if (received) return { state: 'received', obstacle: null, unsentSince: null, ...held };
  if (mail.state === 'accepted') return { state: 'accepted', obstacle: null, unsentSince: null, ...held };
  const obstacle = mail.state === 'queued' && !settings().smtpUrl ? 'no-server' : (mail.obstacle as Obstacle | null);
  const queuedOn = dayIn(mail.party, mail.createdAt);
  const isNeeded = held.stop ? mail.awaitsOfficer : obstacle !== 'on-paper';
  const isLate = isNeeded && queuedOn < todayIn(mail.party);
  return { state: mail.state, obstacle, unsentSince: isLate ? queuedOn : null, ...held };
}
