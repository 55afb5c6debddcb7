import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { partyOfStep, type ReportStep } from '@/lib/procedures/interference';

export function stepLabel(step: ReportStep, reportingParty: Party, reader: Party, { t }: Words): string {
  const party = partyOfStep(step, reportingParty);
  return t(`interference.step.${party === reader ? 'own' : 'recorded'}.${step}`, { party: { party } });
}
