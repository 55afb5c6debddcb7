import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { isSameOperator } from '@/lib/compliance/operator';
import type { Status } from '@/lib/procedures/request';
import { ANSWER_BANDS, bandOf, isSentIn } from '@/lib/procedures/request/statistics';
import { day } from '../../platform/input';
import { countedAround } from './counted';

/** With any of these, `status` and `operator` must hold of the same assignment, as in the report. */
export const countedFields = {
  sentFrom: day.optional().describe('Requests with an assignment that was first sent on or after this day.'),
  sentTo: day.optional(),
  answeredIn: z
    .enum(['any', ...ANSWER_BANDS])
    .optional()
    .describe('Days from receipt to the first answer.'),
  only: z.literal('no-operator').optional().describe('Sent assignments that name no operator.'),
};

type Filter = z.output<z.ZodObject<typeof countedFields>> & { status?: Status; operator?: string };

/** The requests behind a figure of the report. Undefined where the filter asks for no such thing. */
export async function referencesCounted(party: Party, filter: Filter): Promise<string[] | undefined> {
  const { sentFrom: from, sentTo: to, answeredIn, only, status, operator } = filter;
  if (!from && !to && !answeredIn && !only) return undefined;
  const matching = (await countedAround(party, { from, to })).filter(
    (each) =>
      isSentIn(each, { from, to }) &&
      (!status || each.status === status) &&
      (!operator || isSameOperator(each.operator, operator)) &&
      (only !== 'no-operator' || !each.operator) &&
      (!answeredIn || (each.daysToAnswer !== undefined && ['any', bandOf(each.daysToAnswer)].includes(answeredIn))),
  );
  return [...new Set(matching.map(({ reference }) => reference))];
}
