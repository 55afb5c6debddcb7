import { wordsFor, type Words } from '@/lib/i18n/words';
import { describeCertificate, type CertificateFacts } from '@/lib/wording/certificate';

/** Not the system's language: a program that reads a command's output must get the same on every machine. */
export function commandWords(): Words {
  return wordsFor(process.env.BORDERBAND_LANGUAGE);
}

export function certificateLines(facts: CertificateFacts, words: Words): string[] {
  return describeCertificate(facts, words).map(([label, message]) => `  ${words.t('ui.fault', { label, message })}`);
}
