import { Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { saidOf } from '@/lib/procedures/request/particulars';
import { filesOf, type FileDigest } from '@/lib/record/chain';
import { standingActs } from '@/lib/record/corrections';
import { isAboutLetter, ordinaryLettersOf } from '@/lib/record/ordinary-letter';
import type { Act } from '@/lib/procedures/request';
import type { Actor } from '../../accounts/actor';
import { isStaff } from '../../accounts/roles';
import { actsOf } from '../../ledger/read';
import { line } from '../../platform/input';
import { getCase } from '../kinds';
import { visibleRequest } from '../requests/access';
import { readLetters, type ListedLetter } from './list-letters';

export interface WholeLetter extends ListedLetter {
  text: string | null;
  files: (FileDigest & { reference: string })[];
  /** The sum of a letter of answers, in assignments. */
  answers: { agreed: number; withLimits: number; refused: number } | null;
  isOrdinary: boolean;
  mayCorrect: boolean;
}

async function sumOf(actor: Actor, { id, cases }: ListedLetter): Promise<WholeLetter['answers']> {
  const acts: Act[] = [];
  for (const { reference } of cases.filter(({ kind }) => kind === 'request'))
    acts.push(...standingActs((await visibleRequest(actor, reference)).file.acts).filter((act) => act.inLetter === id));
  if (acts.length === 0) return null;
  const said = (type: string): ReturnType<typeof saidOf>[] =>
    acts.filter((act) => act.type === type).flatMap((act) => act.assignments.map((each) => saidOf(act, each)));
  const agreed = said('agree');
  return {
    agreed: agreed.length,
    withLimits: agreed.filter(({ limits }) => limits).length,
    refused: said('object').length,
  };
}

export async function getLetter(actor: Actor, id: string, words: Words): Promise<WholeLetter> {
  const [letter] = isStaff(actor) && line().safeParse(id).success ? await readLetters(actor, [id], words) : [];
  if (!letter) throw new Refusal('not-found', { code: 'not-found' });
  const files = new Map<string, WholeLetter['files'][number]>();
  let text: string | undefined;
  let [isOrdinary, mayCorrect] = [false, false];
  for (const { reference, acts } of letter.cases) {
    const view = await getCase(actor, reference);
    const entries = view.chain.filter(({ act }) => acts.includes(act.number));
    for (const file of entries.flatMap(filesOf)) files.set(file.sha256, { ...file, reference });
    text ??= ordinaryLettersOf(actsOf(view)).find(({ number }) => acts.includes(number))?.text;
    text ??= entries.flatMap(({ letters }) => letters)[0]?.text;
    isOrdinary ||= isAboutLetter(actsOf(view), acts[0]);
    mayCorrect ||= acts.some((number) => view.correctable.has(number));
  }
  return {
    ...letter,
    text: text ?? null,
    files: [...files.values()],
    answers: await sumOf(actor, letter),
    isOrdinary,
    mayCorrect,
  };
}
