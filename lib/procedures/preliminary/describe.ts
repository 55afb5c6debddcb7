import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import type { Act, Participant } from './act';

/** The operator's name on each side. */
export type Operators = Record<Party, string>;

export function describeAct({ t }: Words, { type, party }: Pick<Act, 'type' | 'party'>, operators: Operators): string {
  return t(`preliminary.did.${type}`, { operator: operators[party], party: { party } });
}

export function describeAwaited({ t }: Words, { party, capacity }: Participant, operators: Operators): string {
  return t(`preliminary.awaited.${capacity}`, { operator: operators[party], party: { party } });
}
