import { isDay, type Day } from '@/lib/arrangement/day';
import type { Problem } from '@/lib/i18n/problem';
import { CHANNELS, type ActDetails, type ActType, type Command, type Context, type RequestFile } from './act';
import { withoutBlanks } from '@/lib/record/corrections';
import { isReceipt } from './whose-act';
import type { Party } from '@/lib/arrangement/party';

/** An act whose Party and day are settled, and whose assignments may still be open. */
export type Draft = ActDetails & Pick<Command, 'type' | 'assignments'> & { party: Party; on: Day };

const OWN_FIELDS: Partial<Record<ActType, (keyof ActDetails)[]>> = {
  'ask-extra-time': ['until'],
  'grant-extra-time': ['until'],
  agree: ['conditions'],
  object: ['calculations', 'counterProposal', 'stations'],
  propose: ['calculations', 'stations'],
};

export function fieldsOf(type: ActType): (keyof ActDetails)[] {
  return ['letter', 'channel', 'reason', ...(OWN_FIELDS[type] ?? [])];
}

/** The details that an act of this type carries. */
export function detailsOf(command: Command): ActDetails {
  const given = { ...command, stations: command.stations?.length ? command.stations : undefined };
  return withoutBlanks(Object.fromEntries(fieldsOf(command.type).map((field) => [field, given[field]])));
}

/** A consent that came with terms which it cannot carry would cover more than its author meant. */
export function strayTerms(command: Command): Problem[] {
  const { type } = command;
  if (type !== 'agree' && type !== 'accept-counter-proposal') return [];
  return (['conditions', 'counterProposal', 'stations'] as const)
    .filter((field) => command[field]?.length && !fieldsOf(type).includes(field))
    .map((field) => ({ code: 'act-stray-terms', field }));
}

/** All that is wrong with an act's own values, whatever the state of the request. */
export function fieldProblems(file: RequestFile, draft: Draft, today: Day, { hostedParties }: Context): Problem[] {
  const isHosted = hostedParties.includes(draft.party);
  const problems = [...dayProblems(draft, today, isHosted), ...assignmentProblems(file, draft)];
  const { type, channel } = draft;
  if (channel ? !CHANNELS.includes(channel) : type === 'send' || type === 'remind' || type === 'propose') {
    problems.push({ code: 'act-needs-channel', field: 'channel' });
  }
  if (type === 'grant-extra-time' && !draft.until) problems.push({ code: 'act-needs-until', field: 'until' });
  if (isHosted) return [...problems, ...contentProblems(draft)];
  if (!draft.letter && !isReceipt(type)) {
    problems.push({ code: 'act-needs-letter', field: 'letter', values: { party: { party: draft.party } } });
  }
  return problems;
}

function dayProblems({ on, until, party }: Draft, today: Day, isHosted: boolean): Problem[] {
  if (!isDay(on)) return [{ code: 'not-a-day', field: 'on' }];
  if (on > today) return [{ code: 'act-in-future', field: 'on', values: { today: { day: today }, party: { party } } }];
  if (until === undefined) return [];
  if (!isDay(until)) return [{ code: 'not-a-day', field: 'until' }];
  return isHosted && until < on ? [{ code: 'act-until-passed', field: 'until', values: { on: { day: on } } }] : [];
}

/** 4.3 and 4.5 are enforced on our own letters; the other Party's are recorded as they came, and flagged. */
function contentProblems({ type, calculations, counterProposal, stations }: Draft): Problem[] {
  const problems: Problem[] = [];
  if (type === 'object' && !calculations) problems.push({ code: 'act-needs-calculations', field: 'calculations' });
  if (type === 'object' && !counterProposal) {
    problems.push({ code: 'act-needs-counter-proposal', field: 'counterProposal' });
  }
  if (type === 'propose' && !calculations && !stations?.length) {
    problems.push({ code: 'act-empty-proposals', field: 'calculations' });
  }
  return problems;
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
