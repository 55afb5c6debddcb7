import { z } from 'zod';
import { applyCorrections, rootOf } from '@/lib/record/corrections';
import { CASE_KINDS, type Entry } from '@/lib/record/entry';
import { getCase } from '@/lib/server/cases/kinds';
import { entriesOfLetter } from '@/lib/server/cases/letters/same-letter';
import { actsOf } from '@/lib/server/ledger/read';
import { day, peek } from '@/lib/server/platform/input';
import type { Call } from './api-route';

export const sameLetterFields = {
  sameLetter: z
    .object({
      message: z.string(),
      entries: z.array(z.object({ kind: z.enum(CASE_KINDS), reference: z.string(), number: z.number(), on: day })),
    })
    .optional()
    .describe("A warning: the other entries, in any case, that bear the same Party's letter of this number."),
};
type Warned = z.output<z.ZodObject<typeof sameLetterFields>>;

/** For an act that is previewed, or that is the entry `own`. */
export async function letterWarning(
  { actor, words }: Pick<Call, 'actor' | 'words'>,
  act: Pick<Entry, 'party' | 'letter'> | undefined,
  own?: { reference: string; number: number },
): Promise<Warned> {
  if (!act?.letter) return {};
  const entries = (await entriesOfLetter(actor, act)).filter(
    ({ reference, number }) => reference !== own?.reference || number !== own.number,
  );
  if (entries.length === 0) return {};
  return { sameLetter: { message: words.t('cases.sameLetter', { letter: act.letter }), entries } };
}

/** For the entry that this call made. A correction is warned of if it gives its act a number that is on record. */
export async function letterWarningAfter(call: Call, reference: string, number: number): Promise<Warned> {
  if (!peek(call.body, 'letter') && !peek(peek(call.body, 'replacement'), 'letter')) return {};
  const acts = actsOf(await getCase(call.actor, reference));
  const root = rootOf(acts, { number });
  const act = applyCorrections(acts).find((each) => each.number === root.number && !each.voided);
  return letterWarning(call, act, { reference, number: root.number });
}
