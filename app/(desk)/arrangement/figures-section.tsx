import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { FIGURES, type Figure } from '@/lib/arrangement/figures';
import { PARTIES } from '@/lib/arrangement/party';
import { FINAL_PERIOD_WEEKS, RESPONSE_PERIOD_WEEKS } from '@/lib/arrangement/periods';

const NAMES = Object.keys(FIGURES) as (keyof typeof FIGURES)[];
const PERIODS = [
  ['responsePeriod', RESPONSE_PERIOD_WEEKS],
  ['finalPeriod', FINAL_PERIOD_WEEKS],
] as const;

export async function FiguresSection(): Promise<ReactNode> {
  const { t, number } = await getWords();
  const spell = ({ value, unit }: Figure): string =>
    unit === 'deg'
      ? t('arrangement.latitude', { degrees: Math.trunc(value), minutes: Math.round((value % 1) * 60) })
      : t(`check.unit.${unit}`, { value: number(value) });
  return (
    <Section title={t('arrangement.figures')} hint={t('arrangement.figuresHint')}>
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
          {NAMES.map((name) => (
            <tr key={name}>
              <th scope="row" className="min-w-52 font-normal">
                {t(`arrangement.figure.${name}`)}{' '}
                {!FIGURES[name].agreed && <Badge tone="warn">{t('arrangement.notAgreed')}</Badge>}
              </th>
              <td className="numeric whitespace-nowrap">{spell(FIGURES[name])}</td>
              {PARTIES.map((party) => (
                <td key={party}>{FIGURES[name].items[party] ?? t('arrangement.notBound')}</td>
              ))}
            </tr>
          ))}
          {PERIODS.map(([name, weeks]) => (
            <tr key={name}>
              <th scope="row" className="font-normal">
                {t(`arrangement.figure.${name}`)}
              </th>
              <td className="numeric">{t('arrangement.weeks', { weeks })}</td>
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
