'use client';

import type { ReactNode } from 'react';
import { Form, Submit } from '@/app/_ui/form';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import { describeCost, describeMeans, describeObstacles, describeOption } from '@/lib/wording/advice';
import type { AdviceOption } from '@/lib/compliance/advice/option';
import type { Station } from '@/lib/compliance/station';
import type { CheckedStation } from './checked';
import type { Subject } from './study/answers';
import { useAnswer } from './use-answer';

interface Props {
  entry: CheckedStation;
  subject: Subject;
  onApply: (changed: Station) => Promise<FormResult>;
}

/** A radius that the advice sets is the station's own, and no longer the one assumed for its file. */
function changedBy({ station, changes }: AdviceOption): Station {
  return changes.serviceRadiusKm === undefined ? station : { ...station, serviceRadiusAssumed: undefined };
}

/** What would exempt a failing station. A request received from the other Party is entered as it was sent. */
export function AdviceList({ entry, subject, onApply }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const wanted = entry.result.verdict === 'coordination-required' && !subject.incomingFrom;
  const { data, faults, pending } = useAnswer('advice', wanted ? subject : undefined);
  if (!wanted) return null;
  const advice = pending ? undefined : data;
  const remarks = advice
    ? describeObstacles(advice, words)
    : [pending ? t('pictures.advice.working') : faults?.[0]?.message];
  return (
    <section aria-label={t('pictures.advice.title')} aria-busy={pending} className="bg-paper space-y-1 rounded-md p-3">
      <h3>{t('pictures.advice.title')}</h3>
      {remarks.map((remark) => (
        <p key={remark} className="text-sm">
          {remark}
        </p>
      ))}
      {advice && advice.options.length > 0 && (
        <ul className="divide-line divide-y">
          {advice.options.map((option, index) => {
            const means = describeMeans(option.means, words);
            const cost = words.list(option.costs.map((each) => describeCost(each, words)));
            return (
              <li key={index} className="flex items-center justify-between gap-3 py-2 text-sm">
                <div className="min-w-0">
                  <p className="font-semibold">{t('pictures.advice.option', { means, cost })}</p>
                  <p>{describeOption(option, words)}</p>
                </div>
                <Form action={() => onApply(changedBy(option))} className="max-w-1/2 shrink-0 print:hidden">
                  <Submit look="plain" small>
                    <span aria-hidden>{t('pictures.advice.apply')}</span>
                    <span className="sr-only">{t('pictures.advice.applyNamed', { means })}</span>
                  </Submit>
                </Form>
              </li>
            );
          })}
        </ul>
      )}
    </section>
  );
}
