import { z } from 'zod';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { bearingOn } from '@/lib/compliance/bearing-on';
import { spanOf } from '@/lib/compliance/emission';
import type { Receiver } from '@/lib/compliance/protection/field-at';
import { study, type Criterion, type Study } from '@/lib/compliance/protection/study';
import { wordCalculations, wordChanges } from '@/lib/wording/study';
import type { Station } from '@/lib/compliance/station';
import { geodesic } from '@/lib/geo/geodesy';
import { Refusal } from '@/lib/i18n/problem';
import { currentState } from '@/lib/procedures/request';
import { stationSchema } from '@/lib/compliance/schemas';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { checkContext } from '../../checks/check-context';
import { contextKnownTo, requestKnownTo } from './known-to';
import { now, todayIn } from '../../platform/clock';
import { line, parseInput, withoutEmpty } from '../../platform/input';
import { letterWords } from '../../installation/contacts';
import { entriesVisibleTo } from '../../register/access';
import { registerNow } from '../../register/coming';
import { requestToActOn } from './access';
import { assignmentEditions, eachByItsEdition, furthestReaching } from '@/lib/procedures/request/assignment-edition';

/** Each is searched for changes while the officer waits. */
const MOST_STUDIED = 100;
/** Of the register's ground stations, and again of its airborne ones. */
const NEAREST_RECEIVERS = 50;

export const STUDY_BASES = ['border-field', 'article-2', 'protection'] as const;
export const REGISTER_SCOPES = ['overlapping', 'all', 'none'] as const;

const pointSchema = z.object({
  name: line(),
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
  flightHeightM: z.number().min(0).max(30_000).optional().describe('Makes it an airborne receiver.'),
});

export const studySchema = z.object({
  basis: z.enum(STUDY_BASES).default('border-field'),
  assignments: z.array(z.string()).min(1).max(MOST_STUDIED).optional().describe('Default: all.'),
  levelDbuvM: z
    .number()
    .min(-100)
    .max(200)
    .optional()
    .describe('For `protection`: the highest field allowed, in 1 MHz.'),
  register: z
    .enum(REGISTER_SCOPES)
    .default('overlapping')
    .describe("Which of the affected Party's registered stations to protect."),
  points: z.array(pointSchema).max(100).default([]),
});

/** Text and characteristics for an objection (4.5) or for proposals (4.3). Nothing is stored. */
export interface DraftedAnswer {
  studies: Study[];
  calculations: string;
  /** For an objection. */
  counterProposal: string;
  stations: Station[];
  /** The same texts for each study by itself, for the rows of an answer. */
  rows: { calculations: string; counterProposal: string }[];
}

export async function draftAnswer(actor: Actor, reference: string, input: unknown): Promise<DraftedAnswer> {
  const request = requestKnownTo(actor.party, await requestToActOn(actor, reference));
  const given = parseInput(studySchema, withoutEmpty(input));
  const { requestingParty, assignments } = currentState(request.file, now());
  const stations = (given.assignments ?? assignments.map(({ id }) => id)).map((id) => {
    const assignment = assignments.find((each) => each.id === id);
    if (!assignment)
      throw new Refusal('invalid', { code: 'act-unknown-assignment', field: 'assignments', values: { id } });
    return assignment.station;
  });
  if (stations.length > MOST_STUDIED)
    throw new Refusal('invalid', { code: 'too-many', field: 'assignments', values: { maximum: MOST_STUDIED } });

  const criterion = await criterionOf(actor, otherParty(requestingParty), given);
  const live = assignments.filter(({ status }) => status !== 'withdrawn').map(({ station }) => station);
  const planned = [...live, ...request.checkedWith];
  const editionOf = assignmentEditions(request.file, todayIn('RUS'));
  const edition = furthestReaching(stations.map(({ id }) => editionOf(id)));
  const options = { reader: actor, except: { kind: 'request', reference }, edition } as const;
  const near = planned.filter(bearingOn(stations, planned, edition));
  const context = contextKnownTo(
    actor.party,
    request,
    await checkContext(requestingParty, [...new Set([...stations, ...near])], options),
  );
  // The rest of the request still counts for density (2.1), and may hold a terminal's base station.
  const studyAmongRest = (studied: Station[]): Study[] => {
    const ids = new Set(studied.map(({ id }) => id));
    const rest = planned.filter(({ id }) => !ids.has(id)).map((station) => ({ station, basis: 'pending' as const }));
    const register = [...(context.register ?? []), ...rest];
    return eachByItsEdition(studied, editionOf, (edition) =>
      study(studied, criterion, { ...context, register, edition }),
    );
  };
  const studies = studyAmongRest(stations);
  const changed = studies.flatMap(({ changes }) => changes[0]?.station ?? []);
  const words = await letterWords(actor.party);
  const calculations = wordCalculations(studies, criterion, words, edition);
  const changes = wordChanges(studies, words);
  const rows = studies.map((each) => ({
    calculations: wordCalculations([each], criterion, words, editionOf(each.station.id)),
    counterProposal: wordChanges([each], words),
  }));
  if (actor.party !== requestingParty)
    return { studies, rows, calculations, counterProposal: changes, stations: changed };

  // Proposals show the figures of what is now proposed.
  const afterwards =
    changed.length > 0
      ? [words.t('study.afterwards'), wordCalculations(studyAmongRest(changed), criterion, words, edition)]
      : [];
  return {
    studies,
    rows,
    calculations: [calculations, changes, ...afterwards].filter(Boolean).join('\n\n'),
    counterProposal: '',
    stations: changed,
  };
}

async function criterionOf(actor: Actor, affected: Party, given: z.output<typeof studySchema>): Promise<Criterion> {
  const { basis, levelDbuvM, register, points } = given;
  if (basis !== 'protection') return { basis };
  if (levelDbuvM === undefined) throw new Refusal('invalid', { code: 'study-needs-level', field: 'levelDbuvM' });
  const rows =
    register === 'none'
      ? []
      : await (
          await registerNow()
        ).find({ party: affected, fallenAway: false, state: { not: 'ceased' } }, entriesVisibleTo(actor));
  if (rows.length + points.length === 0)
    throw new Refusal('invalid', { code: 'study-needs-receiver', field: 'points' });
  const registered = rows.map(({ station }) => readStored(stationSchema, station));
  const named = points.map(({ latitude, longitude, ...point }) => ({
    ...point,
    latitudeDeg: latitude,
    longitudeDeg: longitude,
  }));
  const receiversOf = (station: Station): Receiver[] => [
    ...named,
    ...nearest(station, register === 'all' ? registered : registered.filter((each) => mayOverlap(station, each))),
  ];
  return { basis, levelDbuvM, receiversOf };
}

function mayOverlap(one: Station, other: Station): boolean {
  const [a, b] = [spanOf(one), spanOf(other)];
  return !a || !b || (a.fromMhz < b.toMhz && b.fromMhz < a.toMhz);
}

function nearest(station: Station, registered: Station[]): Receiver[] {
  const byDistance = registered
    .map((each) => ({ each, distanceKm: geodesic(station, each).distanceKm }))
    .sort((a, b) => a.distanceKm - b.distanceKm)
    .map(({ each: { id, name, kind, latitudeDeg, longitudeDeg, antennaHeightM } }) => ({
      name: name ? `${id} (${name})` : id,
      latitudeDeg,
      longitudeDeg,
      // An aircraft of unknown height is taken level with the antenna, which gives the shortest path.
      flightHeightM: kind === 'airborne' ? (antennaHeightM ?? station.antennaHeightM) : undefined,
    }));
  const inFlight = (wanted: boolean): Receiver[] =>
    byDistance.filter(({ flightHeightM }) => (flightHeightM !== undefined) === wanted).slice(0, NEAREST_RECEIVERS);
  return [...inFlight(false), ...inFlight(true)];
}
