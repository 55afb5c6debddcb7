import { differences } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import type { Exchanged } from '@/lib/formats/exchange-file/exchange-file';
import { Refusal } from '@/lib/i18n/problem';
import {
  MOST_ASSIGNMENTS,
  ACT_TYPES,
  currentState,
  decide,
  decideExchanged,
  hasLetter,
  isReceipt,
  requireOwnSide,
  type Act,
  type Command,
  type Origin,
} from '@/lib/procedures/request';
import { digestOf } from '@/lib/record/chain';
import { applyCorrections, withoutBlanks } from '@/lib/record/corrections';
import { requireOwnEntry } from '@/lib/record/decide-correction';
import { isBackDated } from '@/lib/record/entry';
import type { Actor } from '../../accounts/actor';
import { refuseLargeAttachments } from '../../files/uploads';
import { parseInput, peek, refuseMisspelt, refuseTooMany, withoutEmpty } from '../../platform/input';
import { fileSeenBy } from './access';
import { contextOf } from '../../ledger/correct';
import { actSchema } from './act-input';
import { type Extras } from './append-act';
import { fileChanged } from '../../ledger/append';
import { changedStations } from './changed-stations';
import type { StoredRequest } from './stored-request';

function areAlike(these: Station[], those: Station[]): boolean {
  return (
    these.length === those.length &&
    these.every((station, index) => station.id === those[index]!.id && differences(station, those[index]!).length === 0)
  );
}

/** The other Party's periods run from a confirmed receipt, which is seldom entered on the day of the letter's arrival. */
function confirmedToday(act: Act): Act {
  if (!isReceipt(act.type) || act.party !== act.enteredBy)
    throw new Refusal('invalid', { code: 'act-confirms-no-receipt', field: 'confirmToday' });
  return isBackDated(act) ? { ...act, confirmedOn: act.enteredOn } : act;
}

/** An older file does not say whether it came with a letter. It put its figures before us all the same. */
function originOf(
  { from, number, entry }: Exchanged,
  read: (records: unknown[]) => Station[] | undefined,
): Origin & { turn?: number } {
  const stated = read(entry?.covers.flatMap(({ id, station }) => (station ? { ...station, id } : [])) ?? []);
  const stations = new Map(stated?.map((station) => [station.id, station]));
  const covers = entry?.covers.map(({ id, conditions }) =>
    withoutBlanks({ id, station: stations.get(id), conditions }),
  );
  return withoutBlanks({ party: from, number, turn: entry?.turn, wasLetter: entry?.wasLetter ?? true, covers });
}

/** The acts of one letter are one letter here too. The id is derived, so that no file can join a letter of ours. */
function letterIdOf({ from, act }: Exchanged): string {
  return digestOf([from, act.inLetter]).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*$/, '$1-$2-4$3-8$4-$5');
}

/** Reads and judges an act without storing it. Refusals come in the order forbidden, too large, invalid, conflict. */
export function prepareAct(
  actor: Actor,
  request: StoredRequest,
  input: unknown,
  exchanged?: Exchanged,
): { act: Act; extras: Extras } {
  const file = fileSeenBy(actor, request);
  const context = contextOf(actor);
  const type = ACT_TYPES.find((each) => each === peek(input, 'type'));
  if (type) requireOwnSide(file, type, peek(input, 'party'), context);
  if (type === 'correct') requireOwnEntry(file.acts, peek(input, 'corrects'), actor.party);
  refuseLargeAttachments(peek(input, 'attachments'));
  refuseTooMany(input, 'stations', MOST_ASSIGNMENTS);
  refuseMisspelt(input, actSchema);

  const {
    attachments,
    paragraph,
    withLetter,
    withCalculations,
    confirmToday,
    version,
    stations,
    replacement,
    ...given
  } = parseInput(actSchema, withoutEmpty(input));
  const read = (records: unknown[] | undefined, earlier: Station[] = []): Command['stations'] => {
    if (!records) return undefined;
    const current = currentState(file, context.now).assignments.map(({ station }) => station);
    const operatorOf = new Map(file.stations.map(({ id, operator }) => [id, operator]));
    // The operator decides who may read an outcome, so no letter changes it.
    return changedStations(actor, file.requestingParty, [...current, ...earlier], records).map((station) =>
      withoutBlanks({ ...station, operator: operatorOf.get(station.id) }),
    );
  };
  const corrected = applyCorrections(file.acts).find(({ number }) => number === given.corrects);
  const replaced = read(replacement?.stations, corrected?.stations);
  const command: Command = {
    ...given,
    stations: read(stations),
    replacement: replacement && {
      ...replacement,
      stations: replaced && (exchanged || !areAlike(replaced, corrected?.stations ?? [])) ? replaced : undefined,
    },
    hasAttachment: attachments.length > 0,
  };

  // That the file has changed is the likeliest cause of any other conflict, and the more useful thing to hear.
  const isStale = version !== undefined && version !== request.version;
  try {
    const decided = exchanged
      ? decideExchanged(file, command, originOf(exchanged, read), context)
      : decide(file, command, context);
    const act = confirmToday ? confirmedToday(decided) : decided;
    if (withCalculations === false) act.withoutCalculations = true;
    if (exchanged?.act.inLetter && !act.corrects) act.inLetter = letterIdOf(exchanged);
    if (isStale) throw fileChanged();
    if (!hasLetter(act, context.hostedParties)) {
      if (withLetter) throw new Refusal('conflict', { code: 'act-day-passed', field: 'on' });
      if (paragraph) throw new Refusal('invalid', { code: 'act-paragraph-unsent', field: 'paragraph' });
    }
    return { act, extras: { authorName: actor.name, paragraph, attachments } };
  } catch (error) {
    throw isStale && error instanceof Refusal && error.kind === 'conflict' ? fileChanged() : error;
  }
}
