import { z } from 'zod';
import { limitsSchema, type Limits } from '@/lib/compliance/limits';
import type { Day } from '@/lib/arrangement/day';
import { BASES, type Basis } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { STATES, type EntryState } from '@/lib/formats/register-words';
import { stationSchema } from '@/lib/compliance/schemas';
import { readStored } from '@/lib/record/stored';
import type { RegisterEntry as Row } from '../database/generated/client';

export { STATES, type EntryState };

export type SourceKind = 'request' | 'preliminary' | 'application' | 'import';

/** What a source says of one station. */
export interface Terms {
  station: Station;
  basis: Basis;
  reference?: string;
  conditions?: string;
  /** The conditions were written for other operators' stations too. */
  conditionsShared?: boolean;
  /** The most that the consent allows. `station` holds the lower of that and what was asked. */
  limits?: Limits;
  /** The other Party's number for the station. */
  theirId?: string;
  /** The day from which the basis holds. */
  on?: Day;
  /** Deemed consent does not cover a part of the emission in 820-821 MHz. */
  excludes820To821Mhz?: boolean;
}

export interface Entry extends Terms {
  id: string;
  source: SourceKind;
  state: EntryState;
  fallenAway: boolean;
  /** It is ceased only because another entry stands for the same station. */
  superseded: boolean;
}

const [text, mark] = [z.string().optional(), z.boolean().optional()];
const [basis, state] = [z.enum(BASES), z.enum(STATES)];
const terms: z.ZodType<Terms> = z.object({
  station: stationSchema,
  basis,
  reference: text,
  conditions: text,
  conditionsShared: mark,
  limits: limitsSchema.optional(),
  theirId: text,
  on: text,
  excludes820To821Mhz: mark,
});
const stated = { terms, state: state.optional(), earlierState: state.optional() };

export const termsEventSchema = z.discriminatedUnion('code', [
  z.object({ code: z.enum(['added', 'returned']), ...stated }),
  z.object({ code: z.enum(['changed', 'reverted']), ...stated, earlier: terms }),
]);
export const entryEventSchema = z.discriminatedUnion('code', [
  ...termsEventSchema.options,
  z.object({
    code: z.enum(['itu-notified', 'itu-corrected', 'itu-voided']),
    on: z.string(),
    ituReference: text,
    note: text,
  }),
  z.object({ code: z.literal('removed'), note: text }),
  z.object({ code: z.literal('state'), state, note: text }),
  z.object({
    code: z.enum(['fell-away', 'replaced', 'restored', 'superseded', 'stands-again', 'import-undone', 'no-figure']),
  }),
]);

/** `state` is given where an import set it. `reverted` is a change back, when an import is undone. */
export type TermsEvent = z.infer<typeof termsEventSchema>;
export type EntryEvent = z.infer<typeof entryEventSchema>;

export function termsOf(row: Row): Terms {
  return {
    station: readStored(stationSchema, row.station),
    basis: readStored(basis, row.basis),
    reference: row.reference ?? undefined,
    conditions: row.conditions ?? undefined,
    conditionsShared: row.conditionsShared || undefined,
    limits: row.limits ? readStored(limitsSchema, row.limits) : undefined,
    theirId: row.theirId ?? undefined,
    on: row.basisOn ?? undefined,
    excludes820To821Mhz: row.excludes820To821Mhz,
  };
}

export function entryOf(row: Row): Entry {
  const { id, source, state, fallenAway } = row;
  const superseded = row.supersededById !== null;
  return { ...termsOf(row), id, source: source as SourceKind, state: state as EntryState, fallenAway, superseded };
}
