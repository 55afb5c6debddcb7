import type { Problem } from '@/lib/i18n/problem';
import type { PageQuestion } from './preview';

/** The reader's own words tell how to change the file. Here the answer is given on the page. */
export function problemOf({ answer, code, values }: PageQuestion): Problem {
  return { code: code === 'import-no-position' ? code : `import-ask-${answer}`, values };
}
