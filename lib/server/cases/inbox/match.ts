import type { Party } from '@/lib/arrangement/party';
import type { Candidate } from '@/lib/formats/answers';
import { nameKey } from '@/lib/formats/answers/candidates';
import type { Problem } from '@/lib/i18n/problem';
import { currentState, sentPart } from '@/lib/procedures/request';
import { db } from '../../database/client';
import { holdingNow } from '../../ledger/tasks';
import { now } from '../../platform/clock';
import { OPEN } from '../requests/answerable';
import { readRequest } from '../requests/stored-request';
import { seemingAnswers } from './seeming-answers';
import { byLetterNumber, byReference, byThread, type Sign } from './signs';
import { openSources, type Parts, type Sources } from './sources';
import { casesOpenTo, type Matches, type MessageKind, type SeemingAnswer } from './stored';

export interface Matched {
  matches: Matches;
  answers: SeemingAnswer[];
  remarks: Problem[];
}

interface Assignment extends Candidate {
  caseId: string;
  isOurs: boolean;
}

/** Letter numbers and station names are looked for in so much of a message. References are, in all of it. */
const SEARCHED_CHARACTERS = 200_000;
const SHORTEST_NAME = 4;
const MOST_REASONS = 3;

/** The assignments that were sent, of the requests that are named and of the open ones that `mayConcern` lets pass. */
async function assignmentsOf(
  party: Party,
  named: string[],
  mayConcern: (request: { requestingParty: Party; searchText: string }) => boolean,
): Promise<Assignment[]> {
  const isOpen = { standings: { some: { ...holdingNow(), statuses: { hasSome: OPEN } } } };
  const listed = await db().request.findMany({
    where: { sent: true, OR: [{ id: { in: named } }, isOpen] },
    select: { id: true, requestingParty: true, searchText: true },
  });
  const assignments: Assignment[][] = [];
  for (const { id: caseId } of listed.filter((each) => named.includes(each.id) || mayConcern(each))) {
    const { reference, file } = (await readRequest({ id: caseId }))!;
    const isOurs = file.requestingParty === party;
    const sent = currentState(sentPart(file), now()).assignments;
    assignments.push(sent.map(({ id, theirId, station }) => ({ caseId, isOurs, reference, id, theirId, station })));
  }
  return assignments.flat();
}

const ours = (assignments: Assignment[]): Assignment[] => assignments.filter(({ isOurs }) => isOurs);

function answersOn(sources: Sources, assignments: Assignment[], named: string[]): ReturnType<typeof seemingAnswers> {
  const references = assignments.filter(({ caseId }) => named.includes(caseId)).map(({ reference }) => reference);
  return seemingAnswers(sources, ours(assignments), new Set(references));
}

/** What a letter's tables say once an officer has named its cases. */
export async function answersIn(party: Party, parts: Parts, caseIds: string[]): Promise<SeemingAnswer[]> {
  const assignments = await assignmentsOf(party, caseIds, () => false);
  return (await answersOn(await openSources(parts), assignments, caseIds)).answers;
}

/** The cases that a message seems to belong to, among those that the Party may see, and what a letter's tables say. */
export async function matchMessage(
  party: Party,
  message: Parts & { kind: MessageKind; subject: string },
  messageIds: string[],
): Promise<Matched> {
  const isLetter = message.kind === 'letter';
  const sources = await openSources(isLetter ? message : { text: '', attachments: [] });
  const text = [message.subject, message.text, ...sources.texts].join('\n');
  const start = text.slice(0, SEARCHED_CHARACTERS);
  const signs = [
    ...(await byThread(party, messageIds)),
    ...(await byReference(text)),
    ...(await byLetterNumber(party, start)),
  ];
  if (!isLetter) return { matches: await visibleOf(party, signs), answers: [], remarks: [] };

  const named = [...(await visibleOf(party, signs)).keys()];
  const words = ` ${nameKey(start)} `;
  const says = (name = ''): boolean => name.length >= SHORTEST_NAME && words.includes(` ${nameKey(name)} `);
  const hasTable = sources.files.length > 0 || ('pasted' in sources.body && sources.body.pasted !== '');
  const assignments = await assignmentsOf(
    party,
    named,
    ({ requestingParty, searchText }) => (hasTable && requestingParty === party) || searchText.split('\n').some(says),
  );
  const { answers, about } = await answersOn(sources, assignments, named);
  const caseOf = new Map(assignments.map(({ reference, caseId }) => [reference, caseId]));
  for (const { reference, id } of about) signs.push({ caseId: caseOf.get(reference)!, by: 'table', text: id });

  // A site may stand in many requests. One that the letter's own cases explain points to no other.
  const sure = new Set(signs.map(({ caseId }) => caseId));
  const mentioned = assignments.filter(({ station }) => says(station.name));
  const explained = new Set(mentioned.filter(({ caseId }) => sure.has(caseId)).map(({ station }) => station.name));
  for (const { caseId, station } of mentioned)
    if (sure.has(caseId) || !explained.has(station.name)) signs.push({ caseId, by: 'station', text: station.name! });
  return { matches: await visibleOf(party, signs), answers, remarks: sources.remarks };
}

async function visibleOf(party: Party, signs: Sign[]): Promise<Matches> {
  const id = { in: [...new Set(signs.map(({ caseId }) => caseId))] };
  const cases = await db().case.findMany({ where: { id, ...casesOpenTo(party) }, select: { id: true } });
  const matches: Matches = new Map(cases.map((each) => [each.id, []]));
  for (const { caseId, by, text } of signs) {
    const alike = matches.get(caseId)?.filter((each) => each.by === by);
    if (alike && alike.length < MOST_REASONS && !alike.some((each) => each.text === text))
      matches.get(caseId)!.push({ by, text });
  }
  return matches;
}
