import { addDays, dayIn } from '@/lib/arrangement/day';
import { otherParty } from '@/lib/arrangement/party';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import type { ActType, Context, RequestFile } from './act';
import type { Draft } from './check-fields';
import { judge, takesEffect, type Ruling } from './judge';
import { LAST_DAY, replay, type Replay } from './replay';
import type { FlagCode, Obstacle } from './state';
import { moveOf, type Move, type Track } from './track';
import { hostsBoth } from '@/lib/record/decide-correction';
import { isReceipt } from './whose-act';

export interface Judged {
  track: Track;
  ruling: Ruling;
}

/** The act that must have come first, where its lack is the obstacle. */
const ANSWERS: Partial<Record<FlagCode, ActType>> = {
  'not-sent': 'send',
  'no-reminder': 'remind',
  'no-refusal': 'object',
  'no-counter-proposal': 'object',
  'extra-time-not-asked': 'ask-extra-time',
  'no-dispute': 'dispute',
};

export function judgeAll(tracks: Track[], move: Move): Judged[] {
  return tracks.map((track) => ({ track, ruling: judge(track, move) }));
}

/** A hosted Party is held to the procedure. What the other sent is recorded, if there was a request to send it about. */
export function isRecordable(ruling: Ruling, isHosted: boolean): boolean {
  if (ruling?.kind !== 'irregular' || ruling.code === 'reminder-was-early') return true;
  return !isHosted && ruling.code !== 'not-sent' && ruling.code !== 'no-reminder';
}

function rank({ ruling }: Judged): number {
  if (takesEffect(ruling)) return 0;
  if (ruling?.code === 'reminder-was-early') return 1;
  if (ruling?.kind === 'repeat') return 2;
  if (ruling?.code === 'not-sent') return 5;
  return ruling?.code.startsWith('already-') ? 4 : 3;
}

/** The assignments that an act which names none is meant for: those it moves, or else those it comes nearest to moving. */
export function likeliest(judged: Judged[]): Judged[] {
  const best = judged.reduce((lowest, each) => Math.min(lowest, rank(each)), Infinity);
  return judged.filter((each) => rank(each) === best);
}

/** The assignments for which the act is recorded, judged on its own day. Throws where the procedure forbids it. */
export function chooseAssignments(file: RequestFile, draft: Draft, context: Context): string[] {
  const isHosted = context.hostedParties.includes(draft.party);
  const named = draft.assignments && new Set(draft.assignments);
  const latest = replay(file, LAST_DAY);
  const tracks = replay(file, draft.on).tracks.filter((track) => !named || named.has(track.id));
  let judged = judgeAll(tracks, moveOf(draft));
  if (isHosted) judged = holdToLaterFacts(judged, file, draft.type, latest, context);

  const meant = named ? judged : likeliest(judged);
  if (!named && isReceipt(draft.type)) requireOneRound(meant);
  if (!meant.some(({ ruling }) => takesEffect(ruling))) requireAfterAnswered(meant, draft, latest);
  const recorded = meant.filter(({ ruling }) => isRecordable(ruling, isHosted));
  if (recorded.length === 0) throw new Refusal('conflict', obstacleProblem(likeliest(meant)[0]));

  const ids = new Set(recorded.map(({ track }) => track.id));
  const stray = draft.stations?.find((station) => !ids.has(station.id));
  if (stray && isHosted)
    throw new Refusal('conflict', obstacleProblem(judged.find(({ track }) => track.id === stray.id)));
  return [...ids];
}

/** Why each of an act's named assignments could not be recorded. */
export function forbiddenAssignments(file: RequestFile, draft: Draft, context: Context): Map<string, Problem> {
  const isHosted = context.hostedParties.includes(draft.party);
  const named = new Set(draft.assignments);
  const tracks = replay(file, draft.on).tracks.filter((track) => named.has(track.id));
  const judged = judgeAll(tracks, moveOf(draft));
  const held = isHosted ? holdToLaterFacts(judged, file, draft.type, replay(file, LAST_DAY), context) : judged;
  const forbidden = held.filter(({ ruling }) => !isRecordable(ruling, isHosted));
  return new Map(forbidden.map((each) => [each.track.id, obstacleProblem(each)]));
}

/** Two things that the act's own day does not show. */
export function holdToLaterFacts(
  judged: Judged[],
  file: RequestFile,
  type: ActType,
  latest: Replay,
  { now, hostedParties }: Context,
): Judged[] {
  const agreed = new Set(latest.tracks.filter((track) => track.consent).map((track) => track.id));
  const affectedToday = dayIn(otherParty(file.requestingParty), now);
  // Consent is final. Dated before it, a second agreement would add conditions, and the other hosted Party's proposals
  // or acceptance would change what was agreed.
  const altersConsent =
    type === 'agree' || (hostsBoth(hostedParties) && (type === 'propose' || type === 'accept-counter-proposal'));
  return judged.map(({ track, ruling }) => {
    if (altersConsent && takesEffect(ruling) && agreed.has(track.id)) {
      return { track, ruling: { kind: 'irregular', code: 'already-agreed' } };
    }
    // In winter, Moscow's next day begins while the ten weeks still have an hour to run in Riga.
    const periodEnd = track.round?.periodEnd?.day;
    if (type === 'remind' && takesEffect(ruling) && periodEnd && affectedToday <= periodEnd) {
      return { track, ruling: { kind: 'irregular', code: 'reminder-too-early' } };
    }
    return { track, ruling };
  });
}

function requireOneRound(meant: Judged[]): void {
  const rounds = new Set(meant.filter((each) => rank(each) <= 1).map(({ track }) => track.round?.openedBy));
  if (rounds.size > 1) throw new Refusal('invalid', { code: 'act-several-rounds', field: 'assignments' });
}

/** Refuses an act that moves nothing on its day because what it answers is dated later. */
function requireAfterAnswered(meant: Judged[], draft: Draft, latest: Replay): void {
  const unreceived = new Set(latest.tracks.filter((track) => !track.round?.receivedOn).map((track) => track.id));
  const answers = new Map<string, ActType | undefined>();
  for (const { track, ruling } of meant) {
    const awaitsProposalsReceipt = draft.type === 'receipt' && track.refused && unreceived.has(track.id);
    answers.set(track.id, awaitsProposalsReceipt ? 'propose' : ANSWERS[ruling?.code ?? 'repeat']);
  }
  const answered = latest.acts.find(
    (act) => !act.voided && act.on > draft.on && act.assignments.some((id) => answers.get(id) === act.type),
  );
  if (!answered) return;
  const values = { number: answered.number, on: { day: answered.on } };
  throw new Refusal('conflict', { code: 'act-before-answered', field: 'on', values });
}

function obstacleProblem(judged: Judged | undefined): Problem {
  if (judged?.ruling?.kind !== 'irregular') return { code: 'act-needs-assignments', field: 'assignments' };
  const { id, round } = judged.track;
  const code = judged.ruling.code as Exclude<Obstacle, 'reminder-was-early' | 'crossed-consent'>;
  const end = (code === 'reminder-too-early' ? round?.periodEnd : round?.finalDay)?.day;
  return { code: `act-${code}`, values: { id, ...(end && { end: { day: end }, next: { day: addDays(end, 1) } }) } };
}
