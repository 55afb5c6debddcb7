import { vi } from 'vitest';
import { LOCALES } from '../locales';
import { isRefusal, type Problem } from '../problem';
import { wordsFor } from '../words';

/** The code of a problem, whose values must fill its message in every language. */
export function codeOf(problem: Problem): string {
  for (const locale of LOCALES) {
    const message = wordsFor(locale).problem(problem);
    if (/problems\.|[{}]|undefined/.test(message)) throw new Error(`Broken message: ${message}`);
  }
  return problem.code;
}

/** The kind and first code of the refusal that the work meets, such as "conflict email-taken"; or "done". */
export async function refusalOf(work: Promise<unknown> | (() => unknown)): Promise<string> {
  try {
    await (typeof work === 'function' ? work() : work);
    return 'done';
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return `${error.kind} ${codeOf(error.problems[0])}`;
  }
}

/** For work that answers in English sentences: its result, and the code of each problem that it put into words. */
export async function withCodesSaid(work: () => unknown, words = wordsFor()) {
  const spy = vi.spyOn(words, 'problem');
  const said = spy.mock.calls;
  try {
    const result = await work();
    return [result, ...[...said].map(([problem]) => codeOf(problem))];
  } finally {
    spy.mockRestore();
  }
}
