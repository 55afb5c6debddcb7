import type { Day } from '@/lib/arrangement/day';
import { isSameAssignment } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import { wasLetter } from '@/lib/record/entry';
import type { Act, ActType, RequestFile } from './act';
import { apply } from './apply';
import { historiesOf, stepsOf, type Entry, type History, type Step } from './history';
import { judge } from './judge';
import { byDay, byTurn } from '@/lib/record/order';
import { newTrack, type Hindsight, type Start, type Terms, type Track } from './track';
import type { EditionFinder } from './round-edition';

// Acts apply by their days, but letters cross and are entered late. A consent answers what lay before its author,
// so here each assignment's acts are gone through in the order entered, to fix what each answer was recorded for.

export const isConsent = (type: ActType): boolean => type === 'agree' || type === 'accept-counter-proposal';

const known = new WeakMap<
  Act[],
  { stations: Station[]; editionOf: EditionFinder; count: number; found: Map<string, Hindsight> }
>();

/** For each assignment whose acts were not simply entered in order: what the order of entry settles. */
export function hindsightOf({ acts, stations }: RequestFile, editionOf: EditionFinder): Map<string, Hindsight> {
  const kept = known.get(acts);
  if (kept?.stations === stations && kept.editionOf === editionOf && kept.count === acts.length) return kept.found;
  const histories = historiesOf(acts);
  const found = new Map<string, Hindsight>();
  for (const station of stations) {
    const history = histories.get(station.id);
    if (history) found.set(station.id, lookBack({ station, editionOf }, history));
  }
  known.set(acts, { stations, editionOf, count: acts.length, found });
  return found;
}

function lookBack(start: Start, history: History): Hindsight {
  const { entries, stepsAfter } = history;
  const { terms, offers } = recordedTerms(start, history);
  return hindsightAfter(start, entries, stepsAfter(entries.length - 1), terms, offers);
}

export function recordedTerms(
  start: Start,
  { entries, stepsAfter }: History,
): { terms: Map<number, Terms>; offers: Terms[] } {
  const requested = start.station;
  const terms = new Map<number, Terms>();
  const statedBy = new Map<number, Act>();
  const offers: Terms[] = [];
  let hasAnswer = false;
  entries.forEach(({ act, root, covers }, index) => {
    const stated = covers?.get(requested.id);
    const earlier = statedBy.get(root.number);
    if (stated && (!earlier || byTurn(earlier, act) < 0)) {
      statedBy.set(root.number, act);
      terms.set(root.number, { station: stated.station ?? requested, conditions: stated.conditions });
    }
    hasAnswer ||= isConsent(act.type) || act.type === 'object';
    if (!hasAnswer) return;

    const after = (seen: Entry[], steps: Step[]): Track =>
      run(start, steps, hindsightAfter(start, seen, steps, terms, offers));
    const soFar = entries.slice(0, index + 1);
    // Typed in with the wrong day, a consent may have answered another letter then on record. Our own says what it says.
    const typed = isConsent(root.type) && !root.origin && !wasLetter(root) && terms.get(root.number);
    if (typed && act.replacement?.on) {
      const seen = soFar.filter((each) => each.root === root || each.act.number < root.number);
      terms.delete(root.number);
      terms.set(root.number, after(seen, stepsOf(seen)).answered.get(root.number) ?? typed);
    }
    const track = after(soFar, stepsAfter(index));
    offers.push(...track.offers);
    for (const [number, found] of track.answered) {
      const isOwnEntry = number === act.number && !covers;
      const isFixed = number === track.consent?.act || (isOwnEntry && (act.type === 'receipt' || wasLetter(act)));
      if (isFixed && !terms.has(number)) terms.set(number, found);
    }
  });
  return { terms, offers };
}

function run(start: Start, steps: Step[], hindsight: Hindsight): Track {
  const track = newTrack(start, hindsight);
  for (const step of steps) if (step.named.has(track.id)) apply(track, step, judge(track, step));
  return track;
}

function hindsightAfter(
  start: Start,
  entries: Entry[],
  all: Step[],
  recorded: Map<number, Terms>,
  offers: Terms[],
): Hindsight {
  const requested = start.station;
  const steps = all.filter(({ named }) => named.has(requested.id));
  const hindsight: Hindsight = { terms: new Map(), barred: new Map() };
  for (const { number, type, origin } of steps) {
    const terms = recorded.get(number);
    if (!terms) continue;
    if (isConsent(type)) {
      hindsight.terms.set(number, terms);
      // The requesting Party's file must not be able to write its own consent.
      if (type !== 'agree' && origin && !wasOffered(terms, offers)) hindsight.barred.set(number, 'no-counter-proposal');
      continue;
    }
    const standing = standingOf(terms.station, requested, entries, steps);
    if (standing === 'firm') hindsight.terms.set(number, terms);
    else if (standing && type === 'receipt') hindsight.terms.set(number, { ...terms, correctedOn: standing });
  }
  barCrossedConsents(start, steps, hindsight);
  return hindsight;
}

function wasOffered({ station, conditions }: Terms, offers: Terms[]): boolean {
  return (
    offers.some((offer) => isSameAssignment(offer.station, station)) &&
    offers.some((offer) => offer.conditions === conditions)
  );
}

/** `firm` if these characteristics were truly put forward; a day if they were typed in and corrected on it. */
function standingOf(station: Station, requested: Station, entries: Entry[], steps: Step[]): 'firm' | Day | undefined {
  const isIt = (other?: Station): boolean => other !== undefined && isSameAssignment(other, station);
  const { id } = requested;
  if (isIt(requested) || steps.some(({ type, changed }) => type === 'propose' && isIt(changed.get(id)))) return 'firm';
  const versions = entries.filter(({ root, stated }) => root.type === 'propose' && isIt(stated.get(id)));
  if (versions.some(({ root }) => wasLetter(root))) return 'firm';
  const corrections = entries.filter(
    ({ act, root }) =>
      (act.voids ?? act.replacement?.stations ?? act.replacement?.assignments) &&
      versions.some((version) => version.root === root && byTurn(version.act, act) < 0),
  );
  return corrections.map(({ act }) => act.on).sort()[0];
}

/** Consent is final: of two on different terms, the one entered first stands, whatever their days. */
function barCrossedConsents(start: Start, steps: Step[], hindsight: Hindsight): void {
  const consents = steps.filter(({ type, number }) => isConsent(type) && !hindsight.barred.has(number)).sort(byTurn);
  if (consents.length < 2) return;
  const only = (chosen: Step[]): Track['consent'] =>
    run(
      start,
      steps.filter((step) => !isConsent(step.type) || chosen.includes(step)),
      hindsight,
    ).consent;
  const first = consents.find((each) => only([each]));
  const standing = first && only([first]);
  if (!first || !standing) return;
  for (const other of consents.filter((each) => byDay(each, first) < 0)) {
    const instead = only([other]);
    if (instead && (instead.basis !== standing.basis || !isSameAssignment(instead.station, standing.station)))
      hindsight.barred.set(other.number, 'crossed-consent');
  }
}
