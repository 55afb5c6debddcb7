import type { Fact } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { applyCorrections, rootOf, type Aside } from '@/lib/record/corrections';
import type { Entry } from '@/lib/record/entry';
import { describeLetter } from '@/lib/record/describe-letter';
import { isOrdinaryLetter, REPLACEABLE_IN_LETTER } from '@/lib/record/ordinary-letter';
import type { Actor } from '../accounts/actor';
import { isOfficer } from '../accounts/roles';
import { peek } from '../platform/input';
import { actsOf, type StoredCase } from './read';

/** A case of any kind as one user may see it: all that the shared pages, routes and the dossier need of its kind. */
export interface CaseView extends StoredCase {
  /** An act as a past fact, such as "Latvia approved". */
  describe: (words: Words, number: number) => string;
  /** Who and what the case is about. */
  facts: (words: Words) => Fact[];
  /** The acts that this user may correct, each with the values that can be replaced. */
  correctable: Map<number, readonly string[]>;
}

export interface Presentation<Act extends Entry> {
  describe: (words: Words, act: Exclude<Act, Aside>) => string;
  facts?: CaseView['facts'];
  /** Whether the user is the one to correct this act. */
  isTheirs: (root: Act) => boolean;
  replaceable: (root: Act) => readonly string[];
}

export function viewOf<Act extends Entry>(actor: Actor, stored: StoredCase<Act>, kind: Presentation<Act>): CaseView {
  const { id, reference, requestingParty, chain } = stored;
  const acts = actsOf(stored);
  const isStep = (act: Act): act is Exclude<Act, Aside> => act.type !== 'correct';
  const correctable = applyCorrections(acts).flatMap((act) => {
    const root = rootOf(acts, act);
    const isLetter = root.type === 'letter';
    if (act.voided || act.enteredBy !== actor.party || !(isLetter ? isOfficer(actor) : kind.isTheirs(root))) return [];
    const fields = new Set([
      ...(act.voids ? [] : isLetter ? REPLACEABLE_IN_LETTER : kind.replaceable(root)),
      ...(act.type === 'correct' ? ['reason'] : []),
    ]);
    return [[act.number, [...fields]] as const];
  });
  return {
    ...{ id, kind: stored.kind, reference, requestingParty, chain },
    describe(words, number) {
      const act = acts[number - 1]!;
      const entry: Entry = act;
      if (isOrdinaryLetter(entry)) return describeLetter(words, entry);
      const subject = peek(act.replacement, 'subject');
      if (typeof subject === 'string')
        return words.t('ordinaryLetter.renamed', { party: { party: act.party }, subject });
      return isStep(act)
        ? kind.describe(words, act)
        : words.t('procedure.act.correct.fact', { party: { party: act.party } });
    },
    facts: kind.facts ?? (() => []),
    correctable: new Map(correctable),
  };
}
