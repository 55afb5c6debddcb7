import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '@/lib/compliance/register';
import { clearAnswers, readAnswers, type AnswerRow, type AnswerSource, type Candidate } from '@/lib/formats/answers';
import { isRefusal } from '@/lib/i18n/problem';
import type { Sources } from './sources';
import type { SeemingAnswer } from './stored';

const keyOf = ({ reference, id }: { reference: string; id: string }): string => `${reference}\n${id}`;

async function rowsOf(source: AnswerSource, candidates: Candidate[]): Promise<AnswerRow[]> {
  try {
    return candidates.length > 0 ? (await readAnswers(source, candidates)).rows : [];
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

const saysAllOf = (full: SeemingAnswer, part: SeemingAnswer): boolean => isDeepStrictEqual({ ...full, ...part }, full);

/**
 * What the tables of a letter say, and the assignments that their rows are about. Requests may share ids, so a row that
 * fits several belongs to the request that the letter names.
 */
export async function seemingAnswers(
  { files, body }: Sources,
  all: Candidate[],
  named: ReadonlySet<string>,
): Promise<{ answers: SeemingAnswer[]; about: { reference: string; id: string }[] }> {
  const narrow = all.filter(({ reference }) => named.has(reference));
  const clear: SeemingAnswer[] = [];
  const about = [];
  const doubted = new Set<string>();
  for (const source of [...files, body]) {
    const wide = await rowsOf(source, all);
    const isOpen = narrow.length < all.length && wide.some(({ match }) => !match);
    const narrowed = isOpen ? await rowsOf(source, narrow) : [];
    const isSameRow = (a: AnswerRow, b?: AnswerRow): b is AnswerRow => isDeepStrictEqual(a.cells, b?.cells);
    const rows = wide.map((row, at) => {
      const likely = narrowed[at];
      return !row.match && isSameRow(row, likely) && likely.match ? likely : row;
    });
    const answers = clearAnswers({ rows });
    const answered = new Set(answers.map(keyOf));
    clear.push(...answers);
    for (const { match, doubts } of rows) {
      if (!match) continue;
      about.push(match);
      if (doubts.length > 0 && !answered.has(keyOf(match))) doubted.add(keyOf(match));
    }
  }
  // Where the body and an annex differ, neither is clear, unless one only adds to the other.
  const answers = [...groupBy(clear, keyOf)].flatMap(([key, said]) =>
    doubted.has(key) ? [] : (said.find((full) => said.every((part) => saysAllOf(full, part))) ?? []),
  );
  return { answers, about };
}
