import type { Day } from '@/lib/arrangement/day';

/** Something that happened before the demo opened. The scenes of all subjects are played in the order of their days. */
export interface Scene {
  /** At least 1, so that it lies in the past at any hour. */
  daysAgo: number;
  play: () => Promise<unknown>;
}

/** A subject's part of the demo's past. */
export type Seed = (today: Day) => Scene[];
