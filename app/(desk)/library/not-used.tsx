import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import type { Problem } from '@/lib/i18n/problem';

/** Names the files of the library that checks leave out, each with its cause. */
export async function NotUsed({ files }: { files: readonly { id: string; doubt?: Problem }[] }): Promise<ReactNode> {
  const { t, problem } = await getWords();
  return files.map(
    ({ id, doubt }) =>
      doubt && <Callout key={id} tone="warn" title={t('library.notUsed', { reason: problem(doubt) })} />,
  );
}
