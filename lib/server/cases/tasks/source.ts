import type { Party } from '@/lib/arrangement/party';
import type { AnyTask } from '@/lib/procedures/task';
import type { Actor } from '../../accounts/actor';

export interface ListedTask extends AnyTask {
  /** Names what it belongs to, and stays the same when a date is corrected. */
  subjectId: string;
  reference: string;
  /** The page on which it is done, within the installation. */
  path: string;
  /** Lower is more urgent. */
  rank: number;
  responsible: string | null;
  responsibleId?: string;
  /** Set while that officer is away: the deputy's name, or null where every officer stands in. */
  deputy?: string | null;
  /** Set in a request, whose days are counted in the other Party's capital. */
  requestingParty?: Party;
}

export interface TaskFilter {
  kind?: 'do' | 'wait';
  /** `mine`: only where the user is the responsible officer, or stands in for them. */
  whose?: 'everyone' | 'mine';
  /** Absent for all of them. */
  limit?: number;
}

/** Gives the first of the tasks that this user may see, by rank, `dueOn` and `since`, and counts them all. It only reads. */
export type TaskSource = (actor: Actor, filter: TaskFilter) => Promise<{ items: ListedTask[]; total: number }>;
