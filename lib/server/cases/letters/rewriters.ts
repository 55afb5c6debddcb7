import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '@/lib/i18n/problem';
import { stateOf } from '@/lib/procedures/preliminary';
import type { Act } from '@/lib/procedures/request';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import { readsAsOneEntry, recordOfLetter } from '@/lib/procedures/request/letter-record';
import { letterDayOf } from '@/lib/procedures/request/whose-act';
import { attachmentsOf, type FileDigest } from '@/lib/record/chain';
import type { CaseKind } from '@/lib/record/entry';
import { ordinaryLettersOf } from '@/lib/record/ordinary-letter';
import type { Actor } from '../../accounts/actor';
import type { NewFile } from '../../files/blobs';
import type { NewLetter } from '../../ledger/append';
import { actsOf, type StoredCase } from '../../ledger/read';
import { exchangeFileOf } from '../exchange/outgoing';
import { letterOf as reportLetter } from '../interference/append-event';
import { getReport } from '../interference/stored-report';
import { getCase } from '../kinds';
import { composeLetter } from '../letter-book/compose';
import { getPreliminary } from '../preliminary/access';
import { letterOf as preliminaryLetter } from '../preliminary/letter';
import { visibleRequest } from '../requests/access';
import { checkOfAct, isMailed, lettersOfAct } from '../requests/act-papers';
import type { StoredRequest } from '../requests/stored-request';

/** What a kind of case gives, to have the letter of one act written anew from its record. */
export interface Rewriter {
  /** Every case that it speaks of. */
  cases: StoredCase[];
  version: number;
  isMailed: boolean;
  attachments: FileDigest[];
  /** What it is written from, for holding it against the record later. */
  basis: object;
  /** With the act's `hash` it is the letter itself, with its exchange files; without, a preview. */
  compose: (extras: { added: string[]; attachments: NewFile[]; hash?: string }) => Promise<NewLetter>;
}

type RewriterOf = (actor: Actor, reference: string, number: number, owed: string[]) => Promise<Rewriter>;

function ofOneAct(
  stored: StoredCase,
  number: number,
  assignments: string[],
  editions?: number,
): Pick<Rewriter, 'cases' | 'attachments' | 'basis'> {
  const basis = { afterAct: stored.chain.length, editions, assignments };
  return { cases: [stored], attachments: attachmentsOf(stored.chain[number - 1]!), basis };
}

interface ActAnew {
  /** As corrected. */
  whole: Act;
  /** The same, for the assignments that still need a letter. */
  act: Act;
  before: StoredRequest;
  check: () => Promise<FrozenCheck | null>;
}

export function actAnew(stored: StoredRequest, number: number, assignments: string[]): ActAnew {
  const record = recordOfLetter(stored.file, number);
  if (!readsAsOneEntry(record, assignments)) throw new Refusal('conflict', { code: 'mail-needs-new-act' });
  const kept = stored.chain[number - 1]!;
  const whole = record.act;
  const named = new Set(assignments);
  const stations = whole.stations?.filter(({ id }) => named.has(id));
  // An act that was corrected to an earlier day is still written to the other Party.
  const act = { ...whole, assignments, enteredOn: letterDayOf(whole), ...(stations && { stations }) };
  const before = { ...stored, file: record.earlier };
  const isCheckKept = isDeepStrictEqual([assignments, stations], [kept.act.assignments, kept.act.stations]);
  return { whole, act, before, check: async () => (isCheckKept ? kept.check : checkOfAct(before, act)) };
}

const request: RewriterOf = async (actor, reference, number, assignments) => {
  const stored = await visibleRequest(actor, reference);
  const { whole, act, before, ...anew } = actAnew(stored, number, assignments);
  return {
    ...ofOneAct(stored, number, assignments, stored.file.editions?.length),
    ...{ version: stored.version, isMailed: isMailed(whole) },
    async compose({ added, attachments, hash }) {
      const check = await anew.check();
      const extras = { authorName: actor.name, paragraph: added.join('\n\n'), attachments, check, chainHash: hash };
      // The letter comes first, then any covering fax.
      const letter = (await lettersOfAct(before, act, extras))[0]!;
      if (hash) letter.files.splice(1, 0, await exchangeFileOf(stored, whole, hash));
      return letter;
    },
  };
};

const preliminary: RewriterOf = async (actor, reference, number, owed) => {
  const stored = await getPreliminary(actor, reference);
  const acts = stored.acts.filter((each) => each.number <= number);
  const act = { ...acts.at(-1)!, authorName: actor.name };
  const found = { ...stored, acts, state: stateOf(acts) };
  return {
    ...ofOneAct(stored, number, owed),
    ...{ version: stored.chain.length, isMailed: true },
    compose: ({ added, hash }) => preliminaryLetter(found, { act }, hash, added),
  };
};

const interference: RewriterOf = async (actor, reference, number, owed) => {
  const stored = await getReport(actor, reference);
  const event = stored.events.find((each) => each.number === number)!;
  const earlier = stored.events.filter((each) => each.number < number);
  return {
    ...ofOneAct(stored, number, owed),
    ...{ version: stored.chain.length, isMailed: event.channel === 'email' },
    compose: ({ added, attachments, hash }) =>
      reportLetter({ event, authorName: actor.name, earlier, attachments }, stored, hash, added),
  };
};

const OF_STEPS: Record<CaseKind, RewriterOf | null> = { request, preliminary, interference, application: null };

/** An ordinary letter is written alike on every kind of case. */
export const rewriterOf: RewriterOf = async (actor, reference, number, owed) => {
  const stored = await getCase(actor, reference);
  const act = ordinaryLettersOf(actsOf(stored)).find((each) => each.number === number);
  const own = OF_STEPS[stored.kind];
  if (!act && own) return own(actor, reference, number, owed);
  if (!act) throw new Refusal('conflict', { code: 'mail-nothing-owed' });
  const version = stored.kind === 'request' ? (await visibleRequest(actor, reference)).version : stored.chain.length;
  return {
    ...ofOneAct(stored, number, owed),
    ...{ version, isMailed: act.channel === 'email' },
    compose: (extras) => composeLetter(stored, act, { ...extras, authorName: actor.name }),
  };
};
