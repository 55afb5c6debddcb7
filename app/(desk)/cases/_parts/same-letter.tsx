import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import type { Words } from '@/lib/i18n/words';
import type { Entry } from '@/lib/record/entry';
import { pageOfCase } from '@/lib/record/paths';
import type { Actor } from '@/lib/server/accounts/actor';
import { entriesOfLetter } from '@/lib/server/cases/letters/same-letter';

/** The review of an act of any kind of case, under a warning if its letter's number is on record. */
export async function withLetterWarning(
  actor: Actor,
  { t }: Words,
  act: Pick<Entry, 'party' | 'letter'> | undefined,
  review: ReactNode,
): Promise<ReactNode> {
  const entries = act ? await entriesOfLetter(actor, act) : [];
  if (!act?.letter || entries.length === 0) return review;
  return (
    <>
      <Callout tone="warn" title={t('cases.sameLetter', { letter: act.letter })}>
        <ul>
          {entries.map(({ kind, reference, number, on }) => (
            <li key={`${reference}/${number}`}>
              <Link className="inline-block py-0.5" href={pageOfCase({ kind, reference })} target="_blank">
                {t('cases.sameLetterEntry', { reference, number, on: { day: on } })}
              </Link>
            </li>
          ))}
        </ul>
        <p>{t('cases.sameLetterHint')}</p>
      </Callout>
      {review}
    </>
  );
}
