import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { currentState, type RequestState } from '@/lib/procedures/request';
import { coursesOf, type Course } from '@/lib/procedures/request/courses';
import { isResultOnly } from '@/lib/procedures/request/past';
import { pastActs } from '@/lib/procedures/request/past-acts';
import type { Actor } from '../../accounts/actor';
import { editionsKnownTo, storedEditions } from '../../editions/in-force';
import { contextOf } from '../../ledger/correct';
import { now } from '../../platform/clock';
import { readRequest } from '../requests/stored-request';
import { planPast, type PastPlan } from './plan';
import { storePastCase } from './store';

export const PAST_EFFECTS = ['new', 'present', 'differs'] as const;

export interface PreviewedCase {
  reference: string;
  number: string;
  /** `differs`: it is on record with other stations, days or outcomes, and is left as it is. */
  effect: (typeof PAST_EFFECTS)[number];
  resultOnly: boolean;
  state: RequestState;
  courses: Course[];
}

export type PastPreview = Omit<PastPlan, 'cases'> & { cases: PreviewedCase[] };

async function previewOf(actor: Actor, plan: PastPlan): Promise<PastPreview> {
  const stored = await storedEditions();
  const gist = (state: RequestState): unknown => [
    coursesOf(state),
    state.assignments.map(({ station, outcome }) => [station, outcome?.conditions]),
  ];
  const cases: PreviewedCase[] = [];
  for (const old of plan.cases) {
    const { reference, number, requestingParty } = old;
    const acts = pastActs(old, { importId: '', fileName: plan.fileName }, contextOf(actor));
    const stations = old.assignments.map(({ station }) => station);
    const state = currentState({ requestingParty, stations, acts, editions: editionsKnownTo(old, stored) }, now());
    const held = old.isPresent && (await readRequest({ reference }));
    const effect = !held
      ? 'new'
      : isDeepStrictEqual(gist(currentState(held.file, now())), gist(state))
        ? 'present'
        : 'differs';
    cases.push({ reference, number, effect, resultOnly: isResultOnly(state.acts), state, courses: coursesOf(state) });
  }
  return { ...plan, cases };
}

/** Each case as it would stand, and every row that was not understood. */
export async function previewPast(actor: Actor, input: unknown): Promise<PastPreview> {
  return previewOf(actor, await planPast(actor, input));
}

/** Stores the new cases, each by itself, so an import that was cut short is finished by running it again. It writes to nobody. */
export async function importPast(
  actor: Actor,
  input: unknown,
): Promise<PastPreview & { id: string | null; added: number }> {
  const plan = await planPast(actor, input);
  const preview = await previewOf(actor, plan);
  const source = { importId: randomUUID(), fileName: plan.fileName };
  const fresh = plan.cases.filter(({ isPresent }) => !isPresent);
  for (const old of fresh) await storePastCase(old, source, contextOf(actor), actor.name);
  return { ...preview, id: fresh.length > 0 ? source.importId : null, added: fresh.length };
}
