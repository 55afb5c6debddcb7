import { z } from 'zod';
import { LOCALES } from '@/lib/i18n/locales';
import { wordsFor } from '@/lib/i18n/words';
import { entrySchema } from '@/lib/record/entry';
import { lettersIn } from '@/lib/record/letter-book';
import { readStored } from '@/lib/record/stored';
import { subjectOfLetter } from '@/lib/wording/letter';
import type { Transaction } from '../database/client';
import { searchTextOf } from '../platform/search-text';

const [text, flag] = [z.string().optional(), z.boolean().optional()];
const postedSchema = entrySchema.extend({
  ...{ subject: text, fromLetter: flag, fromOperator: flag },
  past: z.object({ standIn: text }).optional(),
  assignments: z.array(z.string()).optional(),
});

/** Stores a case's rows of the register of letters, from the acts that `tx` sees. */
export async function deriveLetters(tx: Transaction, caseId: string): Promise<void> {
  const { kind, reference } = await tx.case.findUniqueOrThrow({ where: { id: caseId } });
  // Without what may run to megabytes.
  const rows = await tx.$queryRaw<{ body: unknown; subject: string | null; recordedAt: Date }[]>`
    SELECT body - ARRAY['stations', 'particulars', 'offer', 'results', 'report'] AS body,
      letters -> 0 ->> 'subject' AS subject, "recordedAt"
    FROM "Act" WHERE "caseId" = ${caseId} ORDER BY number`;
  const acts = rows.map(({ body, subject }) => ({
    ...readStored(postedSchema, body),
    madeSubject: subject ?? undefined,
  }));
  const data = lettersIn(kind, reference, acts).map((letter) => {
    const subjects = LOCALES.map((locale) => subjectOfLetter(wordsFor(locale), kind, letter));
    const searchText = searchTextOf([reference, letter.letter, letter.inReplyTo, ...subjects]);
    return { ...letter, caseId, searchText, recordedAt: rows[letter.acts[0]! - 1]!.recordedAt };
  });
  await tx.letter.deleteMany({ where: { caseId } });
  await tx.letter.createMany({ data });
}
