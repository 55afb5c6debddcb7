import { describeAct } from '@/lib/procedures/request';
import { correctionRules } from '@/lib/procedures/request/decide-correction';
import type { Actor } from '../../accounts/actor';
import { isOfficer } from '../../accounts/roles';
import { contextOf } from '../../ledger/correct';
import { viewOf, type CaseView } from '../../ledger/view';
import { visibleRequest } from './access';
import { chainSeenBy } from './get-request';

export async function viewRequest(actor: Actor, reference: string): Promise<CaseView> {
  const request = await visibleRequest(actor, reference);
  const { replaceable } = correctionRules(request.file, contextOf(actor));
  const seen = { ...request, chain: chainSeenBy(actor, request) };
  return viewOf(actor, seen, { describe: describeAct, isTheirs: () => isOfficer(actor), replaceable });
}
