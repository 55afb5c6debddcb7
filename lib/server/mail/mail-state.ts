import { dayIn, type Day } from '@/lib/arrangement/day';
import { todayIn } from '../clock';
import type { Mail } from '../database/generated/client';
import { settings } from '../settings';

export const MAIL_STATES = ['queued', 'failed', 'accepted', 'received'] as const;

/** Why a mail has not gone. With `refused` and `voided` it has failed; with the others it waits. */
export type Obstacle = 'no-server' | 'no-address' | 'server-down' | 'deferred' | 'refused' | 'voided';

export interface ShownMailState {
  /** A mail server's acceptance is no receipt: only a recorded one makes a letter `received`. */
  state: (typeof MAIL_STATES)[number];
  obstacle: Obstacle | null;
  /** The earlier day on which it was queued, if it has still not gone. A letter's act bears that date. */
  unsentSince: Day | null;
}

/** The columns that `mailState` reads, to be spread into a `select`. */
export const mailStateColumns = {
  party: true,
  state: true,
  obstacle: true,
  receivedOn: true,
  createdAt: true,
} as const;

export function mailState(
  mail: Pick<Mail, keyof typeof mailStateColumns>,
  received = mail.receivedOn !== null,
): ShownMailState {
  if (received) return { state: 'received', obstacle: null, unsentSince: null };
  if (mail.state === 'accepted') return { state: 'accepted', obstacle: null, unsentSince: null };
  const obstacle = mail.state === 'queued' && !settings().smtpUrl ? 'no-server' : (mail.obstacle as Obstacle | null);
  const queuedOn = dayIn(mail.party, mail.createdAt);
  const isLate = obstacle !== 'voided' && queuedOn < todayIn(mail.party);
  return { state: mail.state, obstacle, unsentSince: isLate ? queuedOn : null };
}
