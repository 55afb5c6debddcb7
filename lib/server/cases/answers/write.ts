import { draftAnswers, type AnsweredRequest } from '@/emails/letters/answers';
import type { Act } from '@/lib/procedures/request';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import type { NewLetter } from '../../ledger/append';
import { printLetter } from '../../ledger/letter';
import { letterInputOf } from '../requests/act-papers';
import type { Extras } from '../requests/append-act';
import type { StoredRequest } from '../requests/stored-request';

/** One act of a letter, with the request as that act found it. */
export interface Said {
  before: StoredRequest;
  act: Act;
  check: FrozenCheck | null;
}

/** The one letter for all these acts. `marks`: for each request, the entry whose hash it prints. With none it is a preview. */
export async function writeAnswers(said: Said[], extras: Extras, marks: AnsweredRequest[] = []): Promise<NewLetter> {
  const inputs = [];
  for (const { before, act, check } of said) inputs.push(await letterInputOf(before, act, { ...extras, check }));
  return printLetter(draftAnswers(inputs, marks), inputs[0]!.words);
}
