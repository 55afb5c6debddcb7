import { isDay, type Day } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { CHANNELS, type ActDetails, type ActType, type Command, type Context, type RequestFile } from './act';
import { withoutBlanks } from '@/lib/record/corrections';
import { FIELD_RULES, OWN_FIELDS, TYPED_FIELDS, type OwnField } from './act-fields';
import { ACT_KINDS, isNeeded } from './act-kinds';
import { isReceipt } from './whose-act';
import type { Party } from '@/lib/arrangement/party';
import { saidOf } from './particulars';

/** An act whose Party and day are settled, and whose assignments may still be open. */
export type Draft = ActDetails & Pick<Command, 'type' | 'assignments'> & { party: Party; on: Day };

const ownFieldsOf = (type: ActType): OwnField[] => OWN_FIELDS.filter((field) => ACT_KINDS[type].fields?.[field]);

const isGiven = (value: string | object | undefined): boolean =>
  typeof value === 'string' ? value !== '' : Object.keys(value ?? {}).length > 0;

export function fieldsOf(type: ActType): (keyof ActDetails)[] {
  return ['letter', 'channel', 'reason', ...ownFieldsOf(type)];
}

/** The details that an act of this type carries. */
export function detailsOf(command: Command): ActDetails {
  const given = fieldsOf(command.type).filter((field) => isGiven(command[field]));
  return withoutBlanks(Object.fromEntries(given.map((field) => [field, command[field]])));
}

/** A consent that came with terms which it cannot carry would cover more than its author meant. */
export function strayTerms(command: Command): Problem[] {
  const { type } = command;
  // Programs have always been free to send texts that an act of another kind passes over, but not figures.
  const terms = ACT_KINDS[type].isConsent ? OWN_FIELDS : (['limits', 'particulars'] as const);
  const problems = terms
    .filter((field) => FIELD_RULES[field].isTerm && isGiven(command[field]) && !fieldsOf(type).includes(field))
    .map((field): Problem => ({ code: 'act-stray-terms', field }));
  const named = new Set(command.assignments);
  const stray = command.particulars?.find(({ id }) => !named.has(id));
  if (stray) problems.push({ code: 'particular-not-named', field: 'particulars', values: { id: stray.id } });
  return problems;
}

function particularProblems({ type, particulars = [] }: Draft): Problem[] {
  const foreign = (['conditions', 'limits', 'counterProposal'] as const).filter(
    (name) => !fieldsOf(type).includes(name),
  );
  const seen = new Set<string>();
  for (const row of particulars) {
    const { id } = row;
    if (seen.has(id)) return [{ code: 'particular-twice', field: 'particulars', values: { id } }];
    seen.add(id);
    const name = foreign.find((each) => isGiven(row[each]));
    if (name) return [{ code: 'particular-stray', field: 'particulars', values: { id, name } }];
  }
  return [];
}

/** All that is wrong with an act's own values, whatever the state of the request. */
export function fieldProblems(file: RequestFile, draft: Draft, today: Day, { hostedParties }: Context): Problem[] {
  const isHosted = hostedParties.includes(draft.party);
  const problems = [
    ...dayProblems(draft, today, isHosted),
    ...assignmentProblems(file, draft),
    ...particularProblems(draft),
  ];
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
  const isInEveryRow = (field: OwnField): boolean =>
    (field === 'calculations' || field === 'counterProposal') &&
    draft.assignments?.every((id) => saidOf(draft, id)[field]) === true;
  const missing = fields.filter((field) => !isGiven(draft[field]) && !(draft.particulars && isInEveryRow(field)));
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
