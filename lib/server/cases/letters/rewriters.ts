import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '@/lib/i18n/problem';
import { stateOf } from '@/lib/procedures/preliminary';
import { readsAsOneEntry, recordOfLetter } from '@/lib/procedures/request/letter-record';
import { letterDayOf } from '@/lib/procedures/request/whose-act';
import type { CaseKind } from '@/lib/record/entry';
import type { Actor } from '../../accounts/actor';
import type { NewFile } from '../../files/blobs';
import type { NewLetter } from '../../ledger/append';
import type { StoredCase } from '../../ledger/read';
import { exchangeFileOf } from '../exchange/outgoing';
import { letterOf as reportLetter } from '../interference/append-event';
import { getReport } from '../interference/stored-report';
import { getPreliminary } from '../preliminary/access';
import { letterOf as preliminaryLetter } from '../preliminary/letter';
import { visibleRequest } from '../requests/access';
import { checkOfAct, isMailed, lettersOfAct } from '../requests/act-papers';

/** What a kind of case gives, to have the letter of one act written anew from its record. */
export interface Rewriter {
  stored: StoredCase;
  version: number;
  isMailed: boolean;
  /** How many editions its record knows. */
  editions?: number;
  /** With the act's `hash` it is the letter itself, with its exchange files; without, a preview. */
  compose: (extras: { added: string[]; attachments: NewFile[]; hash?: string }) => Promise<NewLetter>;
}

type RewriterOf = (actor: Actor, reference: string, number: number, owed: string[]) => Promise<Rewriter>;

const request: RewriterOf = async (actor, reference, number, assignments) => {
  const stored = await visibleRequest(actor, reference);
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
  return {
    ...{ stored, version: stored.version, isMailed: isMailed(whole), editions: stored.file.editions?.length },
    async compose({ added, attachments, hash }) {
      const check = isCheckKept ? kept.check : await checkOfAct(before, act);
      const extras = { authorName: actor.name, paragraph: added.join('\n\n'), attachments, check, chainHash: hash };
      // The letter comes first, then any covering fax.
      const letter = (await lettersOfAct(before, act, extras))[0]!;
      if (hash) letter.files.push(await exchangeFileOf(stored, whole, hash));
      return letter;
    },
  };
};

const preliminary: RewriterOf = async (actor, reference, number) => {
  const stored = await getPreliminary(actor, reference);
  const acts = stored.acts.filter((each) => each.number <= number);
  const act = { ...acts.at(-1)!, authorName: actor.name };
  const found = { ...stored, acts, state: stateOf(acts) };
  return {
    ...{ stored, version: stored.chain.length, isMailed: true },
    compose: ({ added, hash }) => preliminaryLetter(found, { act }, hash, added),
  };
};

const interference: RewriterOf = async (actor, reference, number) => {
  const stored = await getReport(actor, reference);
  const event = stored.events.find((each) => each.number === number)!;
  const earlier = stored.events.filter((each) => each.number < number);
  return {
    ...{ stored, version: stored.chain.length, isMailed: event.channel === 'email' },
    compose: ({ added, attachments, hash }) =>
      reportLetter({ event, authorName: actor.name, earlier, attachments }, stored, hash, added),
  };
};

export const REWRITERS: Record<CaseKind, RewriterOf | null> = { request, preliminary, interference, application: null };
