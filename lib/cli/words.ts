import { wordsFor, type Words } from '@/lib/i18n/words';

/** Not the system's language: a program that reads a command's output must get the same on every machine. */
export function commandWords(): Words {
  return wordsFor(process.env.BORDERBAND_LANGUAGE);
}
