import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Callout } from '@/app/_ui/callout';
import { Table } from '@/app/_ui/table';
import type { Words } from '@/lib/i18n/words';
import type { PastPreview, PreviewedCase } from '@/lib/server/cases/past/import-past';
import { describeLimits } from '@/lib/wording/limits';
import { StatusBadge } from '../_parts/badges';

export function PastReview({ preview, words }: { preview: PastPreview; words: Words }): ReactNode {
  const { t } = words;
  const { cases, rejected } = preview;
  const fresh = cases.filter(({ effect }) => effect === 'new').length;
  const ignored = [...preview.ignoredColumns, ...preview.ignoredSheets];
  return (
    <>
      <Callout
        tone={rejected.length > 0 ? 'warn' : 'info'}
        title={t('past.sum', { fresh, present: cases.length - fresh, left: rejected.length })}
      />
      {ignored.length > 0 && <Callout tone="warn" title={t('past.ignored', { names: ignored.join(', ') })} />}
      {rejected.length > 0 && (
        <>
          <h3>{t('past.rejected')}</h3>
          <Table
            label={t('past.rejected')}
            columns={[t('register.column.row'), t('past.number'), t('compare.column.cause')]}
          >
            <tbody>
              {rejected.map(({ row, sheet, number, problems }, index) => (
                <tr key={index}>
                  <th scope="row">{[sheet, `${t('register.column.row')} ${row}`].filter(Boolean).join(', ')}</th>
                  <td>{number}</td>
                  <td>{problems.map((problem) => words.problem(problem)).join(' ')}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        </>
      )}
      {cases.length > 0 && (
        <>
          <h3>{t('past.cases')}</h3>
          <Table label={t('past.cases')} columns={[t('requests.reference'), t('past.number'), t('report.assignments')]}>
            <tbody>
              {cases.map((each, index) => (
                <CaseRow key={index} old={each} words={words} />
              ))}
            </tbody>
          </Table>
        </>
      )}
    </>
  );
}

function CaseRow({ old, words }: { old: PreviewedCase; words: Words }): ReactNode {
  const { t } = words;
  return (
    <tr>
      <th scope="row">
        <span className="block whitespace-nowrap">{old.reference}</span>
        <Badge tone={old.effect === 'differs' ? 'warn' : 'neutral'}>{t(`past.effect.${old.effect}`)}</Badge>{' '}
        {old.resultOnly && <Badge tone="warn">{t('past.resultOnly')}</Badge>}
      </th>
      <td>{old.number}</td>
      <td>
        <ul className="space-y-2">
          {old.state.assignments.map(({ id, station, status, outcome }, index) => {
            const { sentOn, receivedOn, answeredOn, requestLetter, answerLetter } = old.courses[index] ?? {};
            const facts = {
              sent_on: sentOn && words.day(sentOn),
              received_on: receivedOn && words.day(receivedOn),
              answered_on: answeredOn && words.day(answeredOn),
              request_letter: requestLetter,
              answer_letter: answerLetter,
            };
            const given = (Object.keys(facts) as (keyof typeof facts)[]).filter((name) => facts[name]);
            return (
              <li key={id}>
                {[id, station.name, station.operator].filter(Boolean).join(' · ')} <StatusBadge status={status} />
                <span className="block">
                  {[outcome?.conditions, describeLimits(words, outcome?.limits)].filter(Boolean).join(' · ')}
                </span>
                <span className="text-muted block text-xs">
                  {given.map((name) => `${t(`exports.column.${name}`)}: ${facts[name]}`).join(' · ')}
                </span>
              </li>
            );
          })}
        </ul>
      </td>
    </tr>
  );
}
