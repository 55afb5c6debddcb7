import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import type { Words } from '@/lib/i18n/words';
import { describeStatus } from '@/lib/procedures/request';
import { RUNNING_DATES, type Move, type RunningDates } from '@/lib/procedures/request/moved-dates';
import type { Rejudged } from '@/lib/server/cases/editions/judged-otherwise';
import type { EditionPreview } from '@/lib/server/cases/editions/preview';
import { describeVerdict } from '@/lib/wording/check';
import { termsOf } from './figure-words';

type Row = [what: ReactNode, before: string, after: string];

const FOLDERS = { register: 'register', request: 'requests', application: 'applications', preliminary: 'preliminary' };

export function EditionReview({ preview, words }: { preview: EditionPreview; words: Words }): ReactNode {
  const { edition, base, restated, moves, rejudged, digest } = preview;
  const { t, day } = words;
  const old = termsOf(base, words);
  const changed = termsOf(edition, words).flatMap(({ label, value, agreed, text }, index): Row[] => {
    const before = old[index]!;
    return value === before.value && agreed === before.agreed ? [] : [[label, before.text, text]];
  });
  const verdicts = (inRegister: boolean): Row[] =>
    rejudged.filter(({ kind }) => (kind === 'register') === inRegister).map((each) => verdictRow(each, words));
  const consents = moves.filter(({ after }) => after.status === 'deemed-agreed').length;
  return (
    <>
      <input type="hidden" name="reviewed" value={digest} />
      <Facts
        facts={[
          [t('editions.inForceFrom'), day(edition.inForceFrom)],
          [t('editions.letter'), edition.letter],
        ]}
      />
      {consents > 0 && <Callout tone="warn" title={t('editions.consents', { count: consents })} />}
      {restated.map(({ id, inForceFrom, letter = id }) => (
        <Callout key={id} title={t('editions.restated', { day: { day: inForceFrom }, letter })} />
      ))}
      <Part name="terms" rows={changed} words={words} />
      <Part name="dates" rows={moves.flatMap((move) => moveRows(move, words))} words={words} />
      <Part name="cases" rows={verdicts(false)} words={words} />
      <Part name="entries" rows={verdicts(true)} words={words} />
      <Callout title={t('arrangement.effectTitle')}>{t('editions.effect')}</Callout>
    </>
  );
}

function Part(props: { name: 'terms' | 'dates' | 'cases' | 'entries'; rows: Row[]; words: Words }): ReactNode {
  const { name, rows, words } = props;
  const { t } = words;
  const title = t(`editions.part.${name}`);
  return (
    <div className="space-y-1">
      <h3>{title}</h3>
      {rows.length === 0 ? (
        <p className="hint">{t('editions.none')}</p>
      ) : (
        <Table label={title} columns={[t('editions.what'), t('editions.before'), t('editions.after')]}>
          <tbody>
            {rows.map(([what, before, after], index) => (
              <tr key={index}>
                <td className="sm:w-1/2">{what}</td>
                <td className="sm:w-1/4">{before}</td>
                <td className="font-medium">{after}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </div>
  );
}

/** It opens beside the form, which would otherwise lose what was typed. */
function linkTo(kind: Rejudged['kind'], key: string, text: string): ReactNode {
  return (
    <Link href={`/${FOLDERS[kind]}/${encodeURIComponent(key)}`} target="_blank">
      {text}
    </Link>
  );
}

function verdictRow({ kind, key, station, before, after }: Rejudged, words: Words): Row {
  const name = [kind !== 'register' && key, station.id, station.name, station.operator].filter(Boolean).join(', ');
  return [linkTo(kind, key, name), describeVerdict(before, words), describeVerdict(after, words)];
}

function moveRows({ reference, id, before, after }: Move & { reference: string }, words: Words): Row[] {
  const { t, day } = words;
  const told = ({ status, dates, silenceCovers820To821Mhz }: RunningDates): [string, string][] => [
    [t('editions.moved.status'), describeStatus(words, status)],
    ...RUNNING_DATES.map((name): [string, string] => [
      t(`editions.moved.${name}`),
      dates[name] ? day(dates[name]) : '–',
    ]),
    [t('editions.moved.silence'), t(silenceCovers820To821Mhz ? 'editions.covered' : 'editions.notCovered')],
  ];
  const old = told(before);
  return told(after).flatMap(([label, text], index): Row[] => {
    const what = (
      <>
        {linkTo('request', reference, `${reference}, ${id}`)}: {label}
      </>
    );
    return text === old[index]![1] ? [] : [[what, old[index]![1], text]];
  });
}
