'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import { STATION_KINDS } from '@/lib/compliance/station';
import { GAIN_UNITS, meaningLabel, POWER_UNITS, unitLabel } from '@/lib/formats/table/meanings';
import { DATE_ORDERS } from '@/lib/formats/table/table';
import { DATUMS } from '@/lib/geo/datums';
import type { Words } from '@/lib/i18n/words';
import { changeColumn, changeLayout, layoutOf, withChanges } from './change-layout';
import { describeChanges } from './describe-changes';
import { useMappingOwner } from './mapping-owner';
import type { PageQuestion, PartProps } from './preview';
import { problemOf } from './question-problem';

type Reply = [label: string, give: () => void];

/** No answer is chosen beforehand: a guess that is merely accepted is still a guess. */
export function Questions(part: PartProps): ReactNode {
  const words = useWords();
  const { party } = useMappingOwner();
  const { questions, samples, recalled, layout } = part.preview;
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
        {question.answer === 'memory' && recalled && (
          <p>
            {words.t('import.memory.note', {
              by: recalled.by,
              on: { day: recalled.on },
              choices: words.list(describeChanges(recalled.contested, layout, words)),
            })}
          </p>
        )}
        <div className="flex flex-wrap gap-2 empty:hidden">
          {repliesTo(question, part, words, party).map(([label, give]) => (
            <button key={label} type="button" className="button" onClick={give}>
              {label}
            </button>
          ))}
        </div>
      </div>
    );
  });
}

function repliesTo({ answer, column = -1 }: PageQuestion, part: PartProps, { t }: Words, own?: Party): Reply[] {
  const { choices, onChoose } = part;
  switch (answer) {
    case 'party':
      return PARTIES.toSorted((a, b) => Number(b === own) - Number(a === own)).map((party) => [
        party === own ? t('import.ownParty', { party: { party } }) : t(`party.${party}`),
        () => onChoose({ fill: { ...choices.fill, party } }),
      ]);
    case 'memory': {
      const { contested } = part.preview.recalled!;
      return [
        [t('import.memory.asFile'), () => onChoose({ memory: 'settled', layout: layoutOf(part) })],
        [
          t('import.memory.asRemembered'),
          () => onChoose({ memory: 'settled', layout: withChanges(layoutOf(part), contested) }),
        ],
      ];
    }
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
      return DATUMS.filter((datum) => datum !== 'wgs84').map((datum) => [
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
