import { Refusal } from '@/lib/i18n/problem';
import { rootOf } from '@/lib/record/corrections';
import type { CaseKind, Entry } from '@/lib/record/entry';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import type { NewFile } from '../../files/blobs';
import { actsOf, type StoredCase } from '../../ledger/read';
import { getReport } from '../interference/stored-report';
import { getCase } from '../kinds';
import { getPreliminary } from '../preliminary/access';
import { getExchangeFile } from './outgoing';
import { preliminaryFileOf, reportFileOf } from './outgoing-case';

/** Under items 3.3 and 3.4 a side's own steps and their corrections pass to the other, and not its record of a letter. */
export function passesOver(stored: StoredCase, number: number, reader: Pick<Actor, 'party' | 'role'>): boolean {
  const acts = actsOf(stored);
  if (stored.kind === 'application' || !isStaff(reader) || !acts[number - 1]) return false;
  const { type, party, enteredBy } = rootOf(acts, { number });
  return type !== 'letter' && party === reader.party && enteredBy === party;
}

/** The exchange file of an entry of any kind of case. `kind` limits the search, for a route that names one. */
export async function getCaseExchangeFile(
  actor: Actor,
  reference: string,
  number: number,
  kind?: CaseKind,
): Promise<NewFile> {
  const view = await getCase(actor, reference, kind);
  if (view.kind === 'request') return getExchangeFile(actor, reference, number);
  if (!passesOver(view, number, actor)) throw new Refusal('not-found', { code: 'not-found' });
  const { hash } = view.chain[number - 1]!;
  const passing = <Act extends Entry>({ chain }: StoredCase<Act>): Exclude<Act, { type: 'letter' }> =>
    actsOf({ chain }).find(
      (act): act is Exclude<Act, { type: 'letter' }> => act.number === number && act.type !== 'letter',
    )!;
  if (view.kind === 'preliminary') {
    const stored = await getPreliminary(actor, reference);
    return preliminaryFileOf(stored, passing(stored), hash);
  }
  const stored = await getReport(actor, reference);
  return reportFileOf(stored, passing(stored), hash);
}
