import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { REPORT_STEPS } from '@/lib/procedures/interference';
import { ANSWER_TYPES } from '@/lib/procedures/preliminary';
import { ACT_TYPES, describeAct } from '@/lib/procedures/request';
import type { CaseKind } from '@/lib/record/entry';

interface Named {
  party: Party;
  types: string[];
  subject?: string | null;
}

/** A letter that was only recorded has no subject of its own, and is named by what it did. */
export function subjectOfLetter(words: Words, kind: CaseKind, { party, types, subject }: Named): string {
  if (subject) return subject;
  const values = { party: { party } };
  const did = (name: string): string => {
    const among = <Type extends string>(known: readonly Type[]): Type | undefined =>
      known.find((each) => each === name);
    const step = kind === 'interference' && among(['report', ...REPORT_STEPS] as const);
    if (step) return words.t(`interference.event.${step}`, values);
    const move = kind === 'preliminary' && among(['propose', ...ANSWER_TYPES] as const);
    if (move) return words.t(`preliminary.did.${move}`, { ...values, operator: words.t('cases.operator') });
    const type = among(ACT_TYPES);
    return type ? describeAct(words, { type, party }) : name;
  };
  return types.map(did).join('; ');
}
