import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Act, Warning } from '@/lib/procedures/request';

/** Why an urgent reminder does not go out by itself. */
export type ReminderHold = 'entered-late' | 'approval' | 'restored' | 'no-server' | 'no-address';

/** Something that happened in a request. */
export type News = { assignments: string[] } & (
  | {
      code: 'act';
      act: Pick<Act, 'type' | 'party' | 'on'>;
      /** Set where the other Party entered something that this one may wish to dispute. */
      entry?: { kind: 'back-dated' | 'proof-of-receipt'; by: Party; authorName: string };
    }
  | { code: 'reminder-queued'; on: Day }
  | { code: 'reminder-task'; hold: ReminderHold }
  // `afterAct` orders these two, since consent may be deemed, undone and deemed again.
  | { code: 'deemed-agreed'; on: Day; afterAct: number }
  | { code: 'consent-undone'; afterAct: number }
);

export type NoticeBody = News | { code: 'warning'; warning: Warning; raisedOn: Day };

/** What a mailed notice was written from, so that it can be brought up to date before it leaves. */
export type NoticeBasis =
  | { about: 'news'; news: News; act?: number; forOperator: boolean }
  | { about: 'warnings'; keysByRequest: Record<string, string[]> }
  | { about: 'stop'; mailId: string; awaitsOfficer: boolean };

export interface NamedRequest {
  id: string;
  reference: string;
}
