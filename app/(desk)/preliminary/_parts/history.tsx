import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { DayCaution } from '@/app/_ui/day-caution';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Words } from '@/lib/i18n/words';
import { describeAct } from '@/lib/procedure/preliminary';
import type { StoredCase } from '@/lib/server/preliminary/stored-case';

export function History({ found, words }: { found: StoredCase; words: Words }): ReactNode {
  const { t } = words;
  const { reference, acts, operators, state } = found;
  const offers = acts.filter(({ offer }) => offer);
  return (
    <Section title={t('preliminary.history')}>
      <ol className="space-y-4">
        {acts.map((act) => {
          const version = offers.indexOf(act) + 1;
          const files = act.letterFile ? [act.letterFile, ...act.attachments] : act.attachments;
          const links = files.map(({ name, sha256 }, index) => (
            <a key={index} className="block py-0.5" href={`/preliminary/${reference}/files/${sha256}`}>
              {name}
            </a>
          ));
          return (
            <li key={act.number} className="border-line space-y-1 border-l-2 pl-3">
              <p className="font-medium">
                {words.day(act.on)} · {describeAct(words, act, operators)}{' '}
                {state.voided.includes(act.number) && <Badge tone="warn">{t('preliminary.voided')}</Badge>}
              </p>
              <Facts
                facts={[
                  [
                    t('preliminary.enteredBy'),
                    act.fromLetter ? t('preliminary.fromLetter', { name: act.authorName }) : act.authorName,
                  ],
                  [t('preliminary.letter'), act.letter],
                  [t('preliminary.reason'), act.reason],
                  [t('preliminary.files'), links.length > 0 && links],
                ]}
              />
              <DayCaution day={act.on} words={words} />
              {version > 0 && version < state.version && (
                <Link className="inline-block py-0.5 text-sm" href={`/preliminary/${reference}?version=${version}`}>
                  {t('preliminary.earlierVersion', { version })}
                </Link>
              )}
            </li>
          );
        })}
      </ol>
    </Section>
  );
}
