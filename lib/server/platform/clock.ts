import { dayIn, type Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';

// On globalThis because the web server and the worker are bundled apart, yet must read one clock.
const shared = globalThis as { borderbandClockOffsetMs?: number };

/** The only source of time on the server. */
export function now(): Date {
  return new Date(Date.now() + (shared.borderbandClockOffsetMs ?? 0));
}

export function todayIn(party: Party): Day {
  return dayIn(party, now());
}

/** For tests and the demo alone. The clock keeps running from the instant given. */
export function moveClockTo(instant: Date): void {
  shared.borderbandClockOffsetMs = instant.getTime() - Date.now();
}
