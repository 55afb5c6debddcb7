import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { FIGURE_NAMES, type Edition } from '@/lib/arrangement/edition';
import { PARTIES } from '@/lib/arrangement/party';
import { nameEdition } from '@/lib/wording/edition';
import { PERIODS, spellFigure } from './editions/figure-words';

export async function FiguresSection({ edition }: { edition: Edition }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { figures } = edition;
  return (
    <Section title={t('arrangement.figures')} hint={`${nameEdition(edition, words)}. ${t('arrangement.figuresHint')}`}>
      <Table label={t('arrangement.figures')}>
        <thead>
          <tr>
            <th>{t('arrangement.condition')}</th>
            <th className="numeric">{t('arrangement.value')}</th>
            {PARTIES.map((party) => (
              <th key={party}>{t('arrangement.itemFor', { party: { party } })}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {FIGURE_NAMES.map((name) => (
            <tr key={name}>
              <th scope="row" className="min-w-52 font-normal">
                {t(`arrangement.figure.${name}`)}{' '}
                {!figures[name].agreed && <Badge tone="warn">{t('arrangement.notAgreed')}</Badge>}
              </th>
              <td className="numeric whitespace-nowrap">{spellFigure(figures[name], words)}</td>
              {PARTIES.map((party) => (
                <td key={party}>{figures[name].items[party] ?? t('arrangement.notBound')}</td>
              ))}
            </tr>
          ))}
          {PERIODS.map((name) => (
            <tr key={name}>
              <th scope="row" className="font-normal">
                {t(`arrangement.figure.${name}`)}
              </th>
              <td className="numeric">{t('arrangement.weeks', { weeks: edition[`${name}Weeks`] })}</td>
              {PARTIES.map((party) => (
                <td key={party}>4.2, 4.4</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
