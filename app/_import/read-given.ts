import { z } from 'zod';
import { MOST_STATIONS } from '@/lib/formats';
import { en } from '@/lib/i18n/messages/en';
import { Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { party } from '@/lib/server/platform/input';
import type { GivenRows } from './given-rows';

const problem = z.object({
  code: z.custom<ProblemCode>((code) => typeof code === 'string' && Object.hasOwn(en.problems, code)),
  field: z.string().max(100).optional(),
  values: z.record(z.string(), z.union([z.string(), z.number(), z.object({ party })])).optional(),
});

const givenRows = z.object({
  fileName: z.string().max(300),
  rows: z.array(
    z.object({
      row: z.int().min(0),
      sheet: z.string().max(300).optional(),
      record: z.unknown().optional(),
      idIsRowNumber: z.literal(true).optional(),
      faults: z.array(problem).max(500).optional(),
      problem: problem.optional(),
    }),
  ),
});

/** Only the envelope is checked here. The records are as untrusted as a file's, and go through `readRows`. */
export function readGivenRows(body: Uint8Array): GivenRows {
  const unreadable = new Refusal('invalid', { code: 'import-bad-rows' });
  let parsed: { rows?: unknown } | null;
  try {
    parsed = JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw unreadable;
  }
  if (Array.isArray(parsed?.rows) && parsed.rows.length > MOST_STATIONS)
    throw new Refusal('too-large', { code: 'station-file-too-many', values: { maximum: MOST_STATIONS } });
  const { data } = givenRows.safeParse(parsed);
  if (!data) throw unreadable;
  if (data.rows.length === 0) throw new Refusal('invalid', { code: 'station-file-empty' });
  return data;
}
