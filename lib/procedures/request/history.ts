import type { Station } from '@/lib/compliance/station';
import type { Act, Covered } from './act';
import { applyCorrections, rootOf, type Corrected } from '@/lib/record/corrections';
import { byDay } from '@/lib/record/order';
import type { Move } from './track';

export interface Entry {
  act: Act;
  root: Act;
  /** The characteristics that it puts forward or replaces, and those that its exchange file says it covers. */
  stated: Map<string, Station>;
  covers?: Map<string, Covered>;
}
export type Step = Corrected<Act> & Move & { named: Set<string> };

/** The entries that bear on some assignments, with the acts as they stood after each entry. */
export interface History {
  entries: Entry[];
  stepsAfter: (index: number) => Step[];
}

/** Each assignment's own entries. Where they were entered in order, their days tell all, and they are left out. */
export function historiesOf(acts: Act[], evenInOrder = false): Map<string, History> {
  const entries = acts.map((act): Entry => {
    const stated = byId(act.stations ?? act.replacement?.stations ?? []);
    const covers = act.origin?.covers && new Map(act.origin.covers.map((each) => [each.id, each]));
    return { act, root: rootOf(acts, act), stated, covers };
  });
  const families = new Map<number, Entry[]>();
  const rootsOf = new Map<string, Set<number>>();
  for (const entry of entries) {
    const { number } = entry.root;
    families.set(number, [...(families.get(number) ?? []), entry]);
    for (const id of entry.act.assignments) rootsOf.set(id, (rootsOf.get(id) ?? new Set()).add(number));
  }

  const shared = new Map<string, History | undefined>();
  const histories = new Map<string, History>();
  for (const [id, roots] of rootsOf) {
    const key = [...roots].join();
    if (!shared.has(key)) {
      const own = [...roots].flatMap((root) => families.get(root) ?? []).sort((a, b) => a.act.number - b.act.number);
      shared.set(key, evenInOrder || !isInOrder(own) ? historyOf(own) : undefined);
    }
    const history = shared.get(key);
    if (history) histories.set(id, history);
  }
  return histories;
}

function isInOrder(entries: Entry[]): boolean {
  return entries.every(({ act, covers }, index) => {
    const earlier = entries[index - 1]?.act;
    return act.type !== 'correct' && !covers?.size && (!earlier || byDay(earlier, act) < 0);
  });
}

function historyOf(entries: Entry[]): History {
  const steps: Step[][] = [];
  return { entries, stepsAfter: (index) => (steps[index] ??= stepsOf(entries.slice(0, index + 1))) };
}

export function stepsOf(entries: Entry[]): Step[] {
  return applyCorrections(entries.map(({ act }) => act))
    .filter((act) => !act.voided && act.type !== 'correct')
    .map((act) => ({ ...act, changed: act.stations ? byId(act.stations) : NONE, named: setOf(act.assignments) }));
}

/** One act may name thousands of assignments that each have a history of their own. */
function once<List extends object, Index>(index: (list: List) => Index): (list: List) => Index {
  const made = new WeakMap<List, Index>();
  return (list) => made.get(list) ?? made.set(list, index(list)).get(list)!;
}
const NONE = new Map<string, Station>();
const byId = once((stations: Station[]) => new Map(stations.map((station) => [station.id, station])));
const setOf = once((ids: string[]) => new Set(ids));
