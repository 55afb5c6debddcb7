import { otherParty } from '@/lib/arrangement/party';
import type { PreliminaryFile } from '@/lib/formats/exchange-file/case-file';
import { Refusal } from '@/lib/i18n/problem';
import { correctionRules, isUnchanged, type Offer } from '@/lib/procedures/preliminary';
import { decideCorrection } from '@/lib/record/decide-correction';
import { turnOf } from '@/lib/record/order';
import type { Actor } from '../../accounts/actor';
import { contextOf, readCorrection } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { readOwnStations } from '../../platform/read-stations';
import { getPreliminary } from '../preliminary/access';
import { answerPreliminary, previewAnswer } from '../preliminary/answer';
import { correctionSchema } from '../preliminary/case';
import { previewProposal, proposePreliminary } from '../preliminary/propose';
import type { StoredCase } from '../preliminary/stored-case';
import type { Intake } from './intake';

/** `ourOperator` stands in for the name in the file, which the other side typed. */
export function preliminaryIntake(actor: Actor, file: PreliminaryFile, ourOperator?: string): Intake {
  const { from, act, offer } = file;
  return {
    file,
    async open(papers) {
      const counterpartOperator = ourOperator ?? file.operators[otherParty(from)];
      const body = { proposingOperator: file.operators[from], counterpartOperator, ...offer, on: act.on, ...papers };
      const { operators, ...draft } = await previewProposal(actor, body);
      return {
        step: { act: draft.act, preliminary: { draft, operators, earlierActs: [] } },
        record: async () => ({ ...(await proposePreliminary(actor, body)), number: 1 }),
      };
    },
    async read(reference) {
      const stored = await getPreliminary(actor, reference);
      const { acts, state, operators } = stored;
      const offeredIn = acts.findLast((each) => each.offer)!.number;
      return {
        stored,
        mayBe(number) {
          const typed = acts.find((each) => each.number === number)?.offer;
          return (
            (typed !== undefined || number > offeredIn) && isUnchanged(typed ?? state.offer, offerIn(file, stored))
          );
        },
        async step(papers, latest) {
          refuseOutdated(file, stored, latest);
          const change = act.type === 'change' && changeTo(file, state.offer);
          const body = {
            type: act.type,
            party: from,
            on: act.on,
            reason: act.reason,
            version: state.version,
            ...change,
            ...papers,
          };
          const draft = await previewAnswer(actor, reference, body);
          return {
            step: { act: draft.act, preliminary: { draft, operators, earlierActs: acts } },
            record: async () => ({ reference, number: (await answerPreliminary(actor, reference, body)).number }),
          };
        },
        judge(input) {
          const [entries, context] = [actsOf(stored), contextOf(actor)];
          const command = readCorrection(actor, stored, correctionSchema, input);
          return decideCorrection(entries, command, context, correctionRules(entries, context));
        },
      };
    },
  };
}

function offerIn({ offer }: PreliminaryFile, { operators, state: { proposingParty } }: StoredCase): Offer {
  const stations = readOwnStations(offer.stations, proposingParty, { acceptOutsideTerritory: true });
  return { stations: stations.map((each) => ({ ...each, operator: operators[proposingParty] })), terms: offer.terms };
}

/** The file's version is whole: nothing that it lacks is carried over from the one before. */
function changeTo({ offer: { stations, terms } }: PreliminaryFile, present: Offer): object {
  const ids = new Set(stations.map(({ id }) => id));
  return {
    stations: stations.map((record) => ({ name: '', replaces: '', ...record })),
    without: present.stations.map(({ id }) => id).filter((id) => !ids.has(id)),
    ...(terms ? { terms } : { withoutTerms: true }),
  };
}

/** 3.3. An acceptance or an approval is of one version, and never passes to another. */
function refuseOutdated(file: PreliminaryFile, stored: StoredCase, latest: number): void {
  const { act, number, from, knownOffer, turn = 0 } = file;
  const { acts, chain, state } = stored;
  const ours = acts.findLast(({ offer, party }) => offer && party !== from);
  const hasCrossed = ours !== undefined && knownOffer !== chain[ours.number - 1]!.hash;
  // Of two changes that crossed, the later stands in both installations.
  const isEarlier = hasCrossed && (turn - turnOf(ours) || from.localeCompare(ours.party)) < 0;
  if (number < latest || (act.type === 'change' && isEarlier))
    throw new Refusal('conflict', { code: 'exchange-overtaken', field: 'file' });
  if (act.type !== 'accept' && act.type !== 'approve') return;
  // Where our version was typed in there, only its figures can tell which it was.
  const isOfEarlier = hasCrossed && knownOffer !== undefined && state.offeredBy !== from;
  if (isOfEarlier || !isUnchanged(state.offer, offerIn(file, stored)))
    throw new Refusal('conflict', {
      code: 'exchange-other-version',
      field: 'file',
      values: { version: state.version },
    });
}
