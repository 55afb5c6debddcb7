'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { STATION_KINDS } from '@/lib/compliance/station';
import type { Question } from '@/lib/exchange/table';
import { GAIN_UNITS, meaningLabel, POWER_UNITS, unitLabel } from '@/lib/exchange/table/meanings';
import { DATE_ORDERS } from '@/lib/exchange/table/table';
import type { Words } from '@/lib/i18n/words';
import { changeColumn, changeLayout, layoutOf } from './change-layout';
import type { PartProps } from './preview';
import { problemOf } from './question-problem';

type Reply = [label: string, give: () => void];

/** No answer is chosen beforehand: a guess that is merely accepted is still a guess. */
export function Questions(part: PartProps): ReactNode {
  const words = useWords();
  const { questions, samples } = part.preview;
  return questions.map((question) => {
    const text = words.problem(problemOf(question));
    const values = samples[question.column ?? -1];
    return (
      <div
        key={`${question.answer} ${question.column}`}
        role="group"
        aria-label={text}
        className="border-warn bg-warn-soft space-y-2 rounded-md border-l-4 px-3 py-2 text-sm"
      >
        <p className="font-semibold">{text}</p>
        {values && <p>{words.t('import.samples', { values: values.join(' · ') })}</p>}
        <div className="flex flex-wrap gap-2 empty:hidden">
          {repliesTo(question, part, words).map(([label, give]) => (
            <button key={label} type="button" className="button" onClick={give}>
              {label}
            </button>
          ))}
        </div>
      </div>
    );
  });
}

function repliesTo({ answer, column = -1 }: Question, part: PartProps, { t }: Words): Reply[] {
  const { choices, onChoose } = part;
  switch (answer) {
    case 'powerUnit':
    case 'gainUnit':
      return (answer === 'powerUnit' ? POWER_UNITS : GAIN_UNITS).map((unit) => [
        t(unitLabel(unit)),
        () => changeColumn(part, column, { unit }),
      ]);
    case 'powerIs':
      return (['eirp', 'erp', 'transmitter_power'] as const).map((meaning) => [
        t(meaningLabel(meaning)),
        () => changeColumn(part, column, { meaning }),
      ]);
    case 'meaning': {
      const meaning = layoutOf(part).columns[column]?.resembles;
      if (!meaning) return [];
      return [
        [t(meaningLabel(meaning)), () => changeColumn(part, column, { meaning })],
        [t('import.columns.unread'), () => changeColumn(part, column, { meaning: null })],
      ];
    }
    case 'datum':
      return (['lks92', 'pulkovo1942'] as const).map((datum) => [
        t(`reading.datum.${datum}`),
        () => changeLayout(part, { datum }),
      ]);
    case 'dateOrder':
      return DATE_ORDERS.map((dateOrder) => [t(`import.source.${dateOrder}`), () => changeLayout(part, { dateOrder })]);
    case 'encoding':
      return (['windows-1257', 'windows-1251'] as const).map((encoding) => [
        t(`import.encoding.${encoding}`),
        () => onChoose({ encoding, layout: undefined }),
      ]);
    case 'kind':
      return STATION_KINDS.map((kind) => [
        t(`check.kind.${kind}`),
        () => onChoose({ fill: { ...choices.fill, kind } }),
      ]);
  }
}
