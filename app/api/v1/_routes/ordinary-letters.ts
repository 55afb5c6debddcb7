import { z } from 'zod';
import { isAboutLetter } from '@/lib/record/ordinary-letter';
import { correctCase, getCase } from '@/lib/server/cases/kinds';
import { letterCorrectionSchema } from '@/lib/server/cases/letter-book/correct-letter';
import { letterSchema, writeLetter } from '@/lib/server/cases/letter-book/write-letter';
import { isCorrection } from '@/lib/server/ledger/correct';
import { actsOf } from '@/lib/server/ledger/read';
import { day, party, peek } from '@/lib/server/platform/input';
import { route, type ApiRoute } from './api-route';
import { letterWarningAfter, sameLetterFields } from './same-letter';

const answer = z.object({ number: z.number(), type: z.string(), party, on: day, ...sameLetterFields });

/** Lets the route of each kind's acts take ordinary letters and their corrections too. Its own guard still comes first. */
export function withOrdinaryLetters(own: ApiRoute): ApiRoute {
  if (own.method !== 'POST' || !own.path.endsWith('/{reference}/acts') || !('run' in own) || !own.body) return own;
  return route({
    ...own,
    summary: `${own.summary}; or write or record an ordinary letter`,
    body: z.union([own.body, letterSchema, letterCorrectionSchema]),
    answer: z.union([own.answer, answer]),
    async run(call) {
      const { actor, body } = call;
      const reference = call.param('reference');
      const isLetter = peek(body, 'type') === 'letter';
      const mendsOne =
        isCorrection(body) && isAboutLetter(actsOf(await getCase(actor, reference)), peek(body, 'corrects'));
      if (!isLetter && !mendsOne) return own.run(call);
      const { number, type, party, on } = await (isLetter ? writeLetter : correctCase)(actor, reference, Object(body));
      return { number, type, party, on, ...(await letterWarningAfter(call, reference, number)) };
    },
  });
}
