import { readFile, stat } from 'node:fs/promises';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import { commandLine } from '@/lib/server/audit/audit';
import { dropSeal, refuseLargeKeyFile, storeSeal } from '@/lib/server/seal/set-seal';
import { troubleOf, wordTrouble } from '@/lib/server/seal/warn';
import { certificateLines, commandWords } from './words';

/** `party set --seal FILE`, or `--no-seal` as false. Gives the lines to print. */
export async function applySeal(party: Party, path: string | false | undefined): Promise<string[]> {
  if (path === undefined) return [];
  const words = commandWords();
  if (path === false) {
    await dropSeal(party, commandLine(party));
    return [words.t('seal.none')];
  }
  const unreadable = (): never => {
    throw new Refusal('not-found', { code: 'key-file-missing', values: { path } });
  };
  refuseLargeKeyFile((await stat(path).catch(unreadable)).size, 'seal');
  const input = { seal: await readFile(path).catch(unreadable), password: process.env.BORDERBAND_SEAL_PASSWORD };
  const seal = await storeSeal(party, input, commandLine(party));
  const trouble = troubleOf(seal);
  return [
    words.t('seal.isSet'),
    ...certificateLines(seal, words),
    ...(trouble ? wordTrouble(trouble, party, words) : []),
  ];
}
