import { stepLabel } from '@/app/(desk)/interference/_parts/step-label';
import { isAnswer } from '@/app/(desk)/requests/[reference]/_parts/act-link';
import { addressOf } from '@/app/_ui/address';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { partyOfStep, stepsFrom } from '@/lib/procedures/interference';
import { allowedMoves } from '@/lib/procedures/preliminary';
import { describeButton, isReceipt } from '@/lib/procedures/request';
import type { Actor } from '@/lib/server/accounts/actor';
import type { MessageMatch, WholeMessage } from '@/lib/server/cases/inbox';
import { getReport } from '@/lib/server/cases/interference/stored-report';
import { agentOf, preliminaryToActOn } from '@/lib/server/cases/preliminary/access';
import { getRequest } from '@/lib/server/cases/requests/get-request';

export type RequestView = Awaited<ReturnType<typeof getRequest>>;

/** A form that a message can open. */
export interface Meaning {
  href: string;
  label: string;
}

/** These take only the day: the message's number and files are not those of our letter. */
export function ownReceipts({ allowed, reference }: RequestView, { arrivedOn }: WholeMessage, words: Words): Meaning[] {
  return allowed
    .filter(({ type, mode, standing }) => isReceipt(type) && mode === 'own' && standing === 'regular')
    .map((act) => ({
      href: addressOf(`/requests/${reference}/act`, { type: act.type, party: act.party, on: arrivedOn }),
      label: words.t('ui.fault', { label: describeButton(words, act), message: words.day(arrivedOn) }),
    }));
}

/** What the other Party's letter may be in one case, as that case stands. Answers go to the grid, for all cases at once. */
export async function meaningsIn(
  actor: Actor,
  message: WholeMessage,
  { kind, reference }: MessageMatch,
  words: Words,
): Promise<{ meanings: Meaning[]; isAnswerable?: boolean }> {
  const party = otherParty(actor.party);
  const meaning = (path: string, type: string, label: string): Meaning => ({
    href: addressOf(path, { type, party, message: message.id }),
    label,
  });
  if (kind === 'request') {
    const view = await getRequest(actor, reference);
    const theirs = view.allowed.filter((act) => act.party === party && !isAnswer(act));
    const meanings = theirs.map((act) => meaning(`/requests/${reference}/act`, act.type, describeButton(words, act)));
    return {
      meanings: [...ownReceipts(view, message, words), ...meanings],
      isAnswerable: view.state.affectedParty === party && view.chain.length > 0,
    };
  }
  if (kind === 'interference') {
    const { status, reportingParty } = await getReport(actor, reference);
    const isTheirs = (step: Parameters<typeof partyOfStep>[0]): boolean => partyOfStep(step, reportingParty) === party;
    const meanings = stepsFrom(status, isTheirs)
      .filter(isTheirs)
      .map((step) =>
        meaning(`/interference/${reference}/step`, step, stepLabel(step, reportingParty, actor.party, words)),
      );
    return { meanings };
  }
  const { state } = await preliminaryToActOn(actor, reference);
  const meanings = allowedMoves(state, agentOf(actor))
    .filter((move) => move.party === party)
    .map(({ type }) => meaning(`/preliminary/${reference}/act`, type, words.t(`preliminary.enter.${type}`)));
  return { meanings };
}
