import type { Question } from '@/lib/exchange/table';
import type { Problem } from '@/lib/i18n/problem';

/** The reader's own words tell how to change the file. Here the answer is given on the page. */
export function problemOf({ answer, code, values }: Question): Problem {
  return { code: code === 'import-no-position' ? code : `import-ask-${answer}`, values };
}
