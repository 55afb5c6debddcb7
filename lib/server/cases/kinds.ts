import { Refusal } from '@/lib/i18n/problem';
import type { CaseKind, Entry } from '@/lib/record/entry';
import { isAboutLetter } from '@/lib/record/ordinary-letter';
import type { Actor } from '../accounts/actor';
import { correctApplication, viewApplication } from './applications/case';
import { db } from '../database/client';
import { correctReport, viewReport } from './interference/case';
import { correctLetter } from './letter-book/correct-letter';
import { actsOf } from '../ledger/read';
import { peek } from '../platform/input';
import type { CaseView } from '../ledger/view';
import { correctPreliminary, viewPreliminary } from './preliminary/case';
import { isReference } from '../platform/references';
import { viewRequest } from './requests/case';
import { recordAct } from './requests/record-act';

/** What a kind of case gives, to have all that is written once for every kind. */
interface Kind {
  /** Refuses as absent what the user may not see. */
  view: (actor: Actor, reference: string) => Promise<CaseView>;
  correct: (actor: Actor, reference: string, input: unknown) => Promise<Entry>;
}

const KINDS: Record<CaseKind, Kind> = {
  request: { view: viewRequest, correct: recordAct },
  preliminary: { view: viewPreliminary, correct: correctPreliminary },
  interference: { view: viewReport, correct: correctReport },
  application: { view: viewApplication, correct: correctApplication },
};

/** `kind` limits the search, for a route that names one. */
export async function getCase(actor: Actor, reference: string, kind?: CaseKind): Promise<CaseView> {
  const found = isReference(reference) && (await db().case.findFirst({ where: { reference, kind } }));
  if (!found) throw new Refusal('not-found', { code: 'not-found' });
  return KINDS[found.kind].view(actor, reference);
}

export async function correctCase(actor: Actor, reference: string, input: object): Promise<Entry> {
  const view = await getCase(actor, reference);
  const command = { ...input, type: 'correct' };
  if (isAboutLetter(actsOf(view), peek(input, 'corrects'))) return correctLetter(actor, view, command);
  return KINDS[view.kind].correct(actor, reference, command);
}
