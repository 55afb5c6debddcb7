import type { Day } from '@/lib/arrangement/day';
import type { Act } from './act';
import type { ActState } from './state';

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
export const isUndated = ({ on, past }: { on: Day; past?: Past }): boolean => past?.standIn === on;

export const dayOf = (act: Pick<Act, 'on' | 'past'> | undefined): Day | undefined =>
  act && !isUndated(act) ? act.on : undefined;

/** It was imported, and has had no act since. */
export const isUntouched = (acts: Act[]): boolean => acts.length > 0 && acts.every(({ past }) => past);

/** Its import was undone. Only that leaves a correction of the import's as the last act. */
export const isUndone = (acts: Act[]): boolean => acts.at(-1)?.type === 'correct' && isUntouched(acts);

export const pastOf = (acts: Act[]): Past | undefined => acts.findLast(({ past }) => past)?.past;

/** No timeline can be drawn of it. */
export const lacksDays = (acts: ActState[]): boolean =>
  acts.some((act) => !act.voided && (isUndated(act) || act.past?.bySilence));

/** The day of its outcome is not known, or neither that of sending nor that of receipt. */
export function isResultOnly(acts: ActState[]): boolean {
  const standing = acts.filter(({ voided }) => !voided);
  const isReceived = standing.some(({ type }) => type === 'receipt');
  return standing.some((act) => isUndated(act) && (act.type !== 'send' || !isReceived));
}
