import { isDay, type Day } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { CHANNELS, type ActDetails, type ActType, type Command, type Context, type RequestFile } from './act';
import { withoutBlanks } from '@/lib/record/corrections';
import { FIELD_RULES, OWN_FIELDS, TYPED_FIELDS, type OwnField } from './act-fields';
import { ACT_KINDS, isNeeded } from './act-kinds';
import { isReceipt } from './whose-act';
import type { Party } from '@/lib/arrangement/party';

/** An act whose Party and day are settled, and whose assignments may still be open. */
export type Draft = ActDetails & Pick<Command, 'type' | 'assignments'> & { party: Party; on: Day };

const ownFieldsOf = (type: ActType): OwnField[] => OWN_FIELDS.filter((field) => ACT_KINDS[type].fields?.[field]);

export function fieldsOf(type: ActType): (keyof ActDetails)[] {
  return ['letter', 'channel', 'reason', ...ownFieldsOf(type)];
}

/** The details that an act of this type carries. */
export function detailsOf(command: Command): ActDetails {
  const given = { ...command, stations: command.stations?.length ? command.stations : undefined };
  return withoutBlanks(Object.fromEntries(fieldsOf(command.type).map((field) => [field, given[field]])));
}

/** A consent that came with terms which it cannot carry would cover more than its author meant. */
export function strayTerms(command: Command): Problem[] {
  const { type } = command;
  if (!ACT_KINDS[type].isConsent) return [];
  return OWN_FIELDS.filter(
    (field) => FIELD_RULES[field].isTerm && command[field]?.length && !fieldsOf(type).includes(field),
  ).map((field) => ({ code: 'act-stray-terms', field }));
}

/** All that is wrong with an act's own values, whatever the state of the request. */
export function fieldProblems(file: RequestFile, draft: Draft, today: Day, { hostedParties }: Context): Problem[] {
  const isHosted = hostedParties.includes(draft.party);
  const problems = [...dayProblems(draft, today, isHosted), ...assignmentProblems(file, draft)];
  const { type, channel } = draft;
  if (channel ? !CHANNELS.includes(channel) : ACT_KINDS[type].needsChannel) {
    problems.push({ code: 'act-needs-channel', field: 'channel' });
  }
  problems.push(...missingValues(draft, isHosted));
  if (!isHosted && !draft.letter && !isReceipt(type)) {
    problems.push({ code: 'act-needs-letter', field: 'letter', values: { party: { party: draft.party } } });
  }
  return problems;
}

function dayProblems(draft: Draft, today: Day, isHosted: boolean): Problem[] {
  const { on, until, party } = draft;
  if (!isDay(on)) return [{ code: 'not-a-day', field: 'on' }];
  if (on > today) return [{ code: 'act-in-future', field: 'on', values: { today: { day: today }, party: { party } } }];
  const field = TYPED_FIELDS.find((each) => FIELD_RULES[each].form === 'day' && !isDay(draft[each] ?? on));
  if (field) return [{ code: 'not-a-day', field }];
  return isHosted && until && until < on
    ? [{ code: 'act-until-passed', field: 'until', values: { on: { day: on } } }]
    : [];
}

function missingValues(draft: Draft, isHosted: boolean): Problem[] {
  const { type } = draft;
  const { empty } = ACT_KINDS[type];
  const fields = ownFieldsOf(type);
  const missing = fields.filter((field) => !draft[field]?.length);
  if (empty && isHosted && missing.length === fields.length) return [{ code: empty, field: fields[0] }];
  return missing
    .filter((field) => isNeeded(type, field, isHosted))
    .map((field) => ({ code: FIELD_RULES[field].missing ?? 'required', field }));
}

function assignmentProblems(file: RequestFile, { assignments, stations = [] }: Draft): Problem[] {
  if (assignments?.length === 0) return [{ code: 'act-needs-assignments', field: 'assignments' }];
  const known = new Set(file.stations.map((station) => station.id));
  const unknown = assignments?.find((id) => !known.has(id));
  if (unknown !== undefined) return [{ code: 'act-unknown-assignment', field: 'assignments', values: { id: unknown } }];
  const unchanged = new Set(assignments ?? known);
  for (const { id, party } of stations) {
    const values = { id, party: { party: file.requestingParty } };
    if (!known.has(id)) return [{ code: 'act-unknown-assignment', field: 'stations', values }];
    if (!unchanged.delete(id)) return [{ code: 'act-stray-station', field: 'stations', values }];
    if (party !== file.requestingParty) return [{ code: 'act-foreign-station', field: 'stations', values }];
  }
  return [];
}
