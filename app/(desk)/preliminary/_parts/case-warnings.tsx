import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { describeNote } from '@/lib/wording/check';
import { groupBy } from '@/lib/compliance/register';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import type { StoredCase } from '@/lib/server/cases/preliminary/stored-case';
import { warningsOfCase } from '@/lib/server/cases/preliminary/warnings';

interface Props {
  found: StoredCase;
  actor: Actor;
  words: Words;
}

export async function CaseWarnings({ found, actor, words }: Props): Promise<ReactNode> {
  const { cancellation, crowded } = await warningsOfCase(actor, found);
  return (
    <>
      {cancellation && <Callout tone="bad" title={words.problem(cancellation)} />}
      {crowded.length > 0 && (
        <Callout tone="warn" title={words.t('preliminary.crowded')}>
          {[...groupBy(crowded, ({ note }) => describeNote(note, words))].map(([text, stations]) => (
            <p key={text}>
              <strong>{stations.map(({ id }) => id).join(', ')}:</strong> {text}
            </p>
          ))}
        </Callout>
      )}
    </>
  );
}
