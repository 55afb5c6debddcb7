'use client';

import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Callout } from '@/app/_ui/callout';
import { useWords } from '@/app/_ui/words';
import {
  describeConsent,
  describeCoordination,
  describeEdition,
  describeFinding,
  describeNote,
} from '@/lib/wording/check';
import { isOfConsent, type Finding, type Note, type StationResult } from '@/lib/compliance/result';
import { DensityNeighbours } from './density-neighbours';
import { FINDING_TONES } from './tones';
import { VerdictBadge } from './verdict-badge';

const FIGURES = ['value', 'limit', 'margin'] as const;

/** How a verdict was reached: each part of the emission with its conditions, then the warnings and assumptions. */
export function Findings({ result }: { result: StationResult }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { parts, findings, alreadyCoordinated } = result;
  const unplaced = findings.filter(({ band }) => !parts.some((part) => part.band === band));
  return (
    <div className="@container space-y-4">
      {alreadyCoordinated && <Callout tone="good">{describeCoordination(alreadyCoordinated, words).join(' ')}</Callout>}
      {result.notCoveredBy && (
        <Callout tone="warn">
          <p>{describeConsent(result, words).join(' ')}</p>
          <ul className="list-disc pl-5">
            {result.warnings.filter(isOfConsent).map((note, index) => (
              <li key={index}>{describeNote(note, words)}</li>
            ))}
          </ul>
        </Callout>
      )}
      {result.failsOnEirpAlone && <Callout>{t('check.eirpAlone')}</Callout>}
      {parts.map(({ band, fromMhz, toMhz, verdict }) => (
        <div key={band}>
          {parts.length > 1 && (
            <p className="bg-paper flex flex-wrap items-center justify-between gap-2 rounded px-2.5 py-1.5 text-sm font-semibold">
              {t('findings.part', { from: words.number(fromMhz), to: words.number(toMhz) })}
              <VerdictBadge verdict={verdict} />
            </p>
          )}
          <Conditions findings={findings.filter((finding) => finding.band === band)} />
        </div>
      ))}
      <Conditions findings={unplaced} />
      <DensityNeighbours result={result} />
      <Notes title={t('findings.warnings')} notes={result.warnings.filter((note) => !isOfConsent(note))} />
      <Notes title={t('findings.assumptions')} notes={result.assumptions} />
      <p className="text-muted text-sm">{describeEdition(result.edition, words)}</p>
    </div>
  );
}

/** Where the columns do not fit, the figures move under the condition's name. */
function Conditions({ findings }: { findings: Finding[] }): ReactNode {
  const words = useWords();
  const { t } = words;
  if (findings.length === 0) return null;
  return (
    <table className="data-table" aria-label={t('findings.conditions')}>
      <thead>
        <tr>
          <th scope="col">{t('check.table.item')}</th>
          <th scope="col">{t('check.table.condition')}</th>
          {FIGURES.map((figure) => (
            <th key={figure} scope="col" className="numeric @max-3xl:hidden">
              {t(`check.table.${figure}`)}
            </th>
          ))}
          <th scope="col" className="text-right">
            {t('check.table.result')}
          </th>
        </tr>
      </thead>
      <tbody>
        {findings.map((finding, index) => {
          const cells = describeFinding(finding, words);
          const stress = finding.result === 'fail' ? 'text-bad font-semibold' : '';
          return (
            <tr key={index}>
              <td className="text-muted">{cells.item}</td>
              <th scope="row">
                {cells.rule}
                {cells.missing && <span className="text-warn block font-normal">{cells.missing}</span>}
                <span className="flex flex-wrap gap-x-3 font-normal @3xl:hidden">
                  <span className="empty:hidden">{cells.value}</span>
                  <span className="text-muted empty:hidden">{cells.limit}</span>
                  <span className={stress}>{cells.margin}</span>
                </span>
              </th>
              {FIGURES.map((figure) => (
                <td key={figure} className={`numeric @max-3xl:hidden ${figure === 'margin' ? stress : ''}`}>
                  {cells[figure]}
                </td>
              ))}
              <td className="text-right @sm:whitespace-nowrap">
                <Badge tone={FINDING_TONES[finding.result]}>{cells.result}</Badge>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Notes({ title, notes }: { title: string; notes: Note[] }): ReactNode {
  const words = useWords();
  if (notes.length === 0) return null;
  return (
    <div className="text-sm">
      <p className="font-semibold">{title}</p>
      <ul aria-label={title} className="text-muted list-disc space-y-0.5 pl-5">
        {notes.map((note, index) => (
          <li key={index}>{describeNote(note, words)}</li>
        ))}
      </ul>
    </div>
  );
}
