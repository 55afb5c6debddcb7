import type { Station } from '@/lib/compliance/station';
import { Refusal } from '@/lib/i18n/problem';
import {
  ACT_TYPES,
  currentState,
  decide,
  requireOwnEntry,
  requireOwnSide,
  type Act,
  type Command,
} from '@/lib/procedure';
import { applyCorrections, withoutBlanks } from '@/lib/procedure/corrections';
import type { Actor } from '../accounts/actor';
import { refuseLargeAttachments } from '../files/uploads';
import { parseInput, peek, withoutEmpty } from '../input';
import { contextOf, fileSeenBy } from './access';
import { actSchema, refuseMisspelt } from './act-input';
import { fileChanged, type Extras } from './append-act';
import { changedStations } from './changed-stations';
import type { StoredRequest } from './stored-request';

/** Reads and judges an act without storing it. Refusals come in the order forbidden, too large, invalid, conflict. */
export function prepareAct(actor: Actor, request: StoredRequest, input: unknown): { act: Act; extras: Extras } {
  const file = fileSeenBy(actor, request);
  const context = contextOf(actor);
  const type = ACT_TYPES.find((each) => each === peek(input, 'type'));
  if (type) requireOwnSide(file, type, peek(input, 'party'), context);
  if (type === 'correct') requireOwnEntry(file, peek(input, 'corrects'), context);
  refuseLargeAttachments(peek(input, 'attachments'));
  refuseMisspelt(input);

  const { attachments, paragraph, version, stations, replacement, ...given } = parseInput(
    actSchema,
    withoutEmpty(input),
  );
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
  const command: Command = {
    ...given,
    stations: read(stations),
    replacement: replacement && { ...replacement, stations: read(replacement.stations, corrected?.stations) },
    hasAttachment: attachments.length > 0,
  };

  // That the file has changed is the likeliest cause of any other conflict, and the more useful thing to hear.
  const isStale = version !== undefined && version !== request.version;
  try {
    const act = decide(file, command, context);
    if (isStale) throw fileChanged();
    return { act, extras: { authorName: actor.name, paragraph, attachments } };
  } catch (error) {
    throw isStale && error instanceof Refusal && error.kind === 'conflict' ? fileChanged() : error;
  }
}
