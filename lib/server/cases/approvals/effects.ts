import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { currentState } from '@/lib/procedures/request';
import { digestOf } from '@/lib/record/chain';
import { CASE_KINDS } from '@/lib/record/entry';
import { db } from '../../database/client';
import type { Made } from '../../ledger/outgoing';
import { now } from '../../platform/clock';
import { peek } from '../../platform/input';
import { readRequest } from '../requests/stored-request';

/** What a letter does to each case that it is about. */
export const effectsSchema = z.array(
  z.object({
    kind: z.enum(CASE_KINDS),
    /** Null for a case that the letter opens. */
    reference: z.string().nullable(),
    /** None for a letter that is written anew. */
    acts: z.array(z.object({ number: z.number(), type: z.string(), assignments: z.array(z.string()) })),
    /** Statuses of its kind of case: in a request those of the assignments named, otherwise that of the case. */
    changes: z.array(z.object({ from: z.string().nullable(), to: z.string(), assignments: z.array(z.string()) })),
  }),
);
export type Effect = z.infer<typeof effectsSchema>[number];

export interface Standing extends Pick<Effect, 'kind'> {
  reference: string;
  /** By assignment, or under the empty name for a case that has one status. */
  statuses: Map<string, string>;
  /** Changes with any entry, an edit of a draft, and silence that becomes consent. The mere passing of days leaves it. */
  mark: string;
}

export async function standingOf(id: string): Promise<Standing | null> {
  const status = { select: { status: true } } as const;
  const found = await db().case.findUnique({
    where: { id },
    include: { preliminary: status, report: status, _count: { select: { acts: true } } },
  });
  if (!found) return null;
  const { kind, reference, preliminary, report, _count } = found;
  const request = kind === 'request' ? await readRequest({ id }) : null;
  const own = (preliminary ?? report)?.status;
  const assignments = request ? currentState(request.file, now()).assignments : [];
  const deemed = assignments.filter((each) => each.status === 'deemed-agreed').length;
  return {
    ...{ kind, reference, mark: [_count.acts, request?.version ?? 0, deemed].join('/') },
    statuses: new Map(own ? [['', own]] : assignments.map((each) => [each.id, each.status])),
  };
}

export async function standingsOf(caseIds: string[]): Promise<(Standing | null)[]> {
  const standings = [];
  for (const id of caseIds) standings.push(await standingOf(id));
  return standings;
}

export function effectOf(id: string, made: Made, before: Standing | null, after: Standing): Effect {
  const acts = made.acts.flatMap(({ caseId, act }) => {
    const assignments = z.array(z.string()).catch([]).parse(peek(act, 'assignments'));
    return caseId === id ? { number: act.number, type: act.type, assignments } : [];
  });
  const named = new Set(['', ...acts.flatMap(({ assignments }) => assignments)]);
  const changes = new Map<string, Effect['changes'][number]>();
  for (const [assignment, to] of after.statuses) {
    const from = before?.statuses.get(assignment) ?? null;
    if (from === to || !named.has(assignment)) continue;
    const change = changes.get(`${from}/${to}`) ?? { from, to, assignments: [] };
    if (assignment) change.assignments.push(assignment);
    changes.set(`${from}/${to}`, change);
  }
  return { kind: after.kind, reference: before && after.reference, acts, changes: [...changes.values()] };
}

/** The same acts, in the same places of the record, for the same assignments, which they leave in the same status. */
export function areAlike(these: Effect[], those: Effect[]): boolean {
  const gist = (effects: Effect[]): string =>
    digestOf(
      effects.map(({ acts, changes }) => [
        acts,
        changes
          .flatMap(({ to, assignments }) => (assignments.length > 0 ? assignments.map((id) => `${id}/${to}`) : to))
          .sort(),
      ]),
    );
  return gist(these) === gist(those);
}

/** The nearest day by which this Party must have answered for what the letter is about (4.2, 4.4). */
export async function deadlineOf(party: Party, effects: Effect[]): Promise<Day | null> {
  const days: Day[] = [];
  for (const { kind, reference, acts } of effects) {
    const request = kind === 'request' && reference && (await readRequest({ reference }));
    if (!request || request.file.requestingParty === party) continue;
    const named = new Set(acts.flatMap(({ assignments }) => assignments));
    for (const { id, answerBy } of currentState(request.file, now()).assignments)
      if (answerBy && (named.size === 0 || named.has(id))) days.push(answerBy);
  }
  return days.sort()[0] ?? null;
}
