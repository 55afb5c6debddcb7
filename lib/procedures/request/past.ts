import type { Day } from '@/lib/arrangement/day';
import type { Act } from './act';

/** Marks an act that was taken from the unit's spreadsheet of old cases. */
export interface Past {
  importId: string;
  fileName: string;
  /** The unit's own number for the case. */
  number: string;
  /** The act's day is not known. This one only orders the record, and is never shown or counted. */
  standIn?: Day;
  /** An `agree` that records consent by silence (4.2), where the days of the reminder are lost. */
  bySilence?: boolean;
}

/** A correction that gives the act its day makes it dated. */
export const isUndated = ({ on, past }: Pick<Act, 'on' | 'past'>): boolean => past?.standIn === on;

export const dayOf = (act: Pick<Act, 'on' | 'past'> | undefined): Day | undefined =>
  act && !isUndated(act) ? act.on : undefined;
