import { isDeepStrictEqual } from 'node:util';
import type { ReactNode } from 'react';
import { Table } from '@/app/_ui/table';
import { limitsSchema } from '@/lib/compliance/limits';
import type { Words } from '@/lib/i18n/words';
import type { StandingAnswers } from '@/lib/server/cases/answers';
import { describeLimits } from '@/lib/wording/limits';
import type { GivenSheet, LetterInput } from './letter-input';
import { keyOf, TEXTS } from './sheet';

const MOST_SHOWN = 200;
type Given = GivenSheet['answers'][number];

interface Props {
  before: StandingAnswers;
  letter: LetterInput;
  words: Words;
}

/** The rows that a correction changes, as they stand beside what they will be. */
export function CorrectionReview({ before, letter: { given }, words }: Props): ReactNode {
  const { t } = words;
  const byKey = (answers: Given[]): Map<string, Given> => new Map(answers.map((each) => [keyOf(each), each]));
  const [earlier, later] = [byKey(before.answers), byKey(given.answers)];
  const describe = (answer?: Given): string =>
    [
      t(`grid.group.${!answer ? 'unanswered' : answer.outcome === 'agree' ? 'agree' : 'object'}`),
      describeLimits(words, limitsSchema.safeParse(answer?.limits).data),
      ...TEXTS.map((name) => answer?.[name]),
      answer?.station && t('act.changedFor'),
    ]
      .filter(Boolean)
      .join('\n');
  const changed = [...new Set([...earlier.keys(), ...later.keys()])].filter((key) => {
    const [was, is] = [earlier.get(key), later.get(key)];
    return describe(was) !== describe(is) || !isDeepStrictEqual(was?.station, is?.station);
  });
  if (changed.length === 0) return null;
  return (
    <>
      <h3>{t('act.effect')}</h3>
      <Table label={t('act.effect')} columns={[t('request.assignment'), t('act.before'), t('act.after')]}>
        <tbody className="whitespace-pre-line">
          {changed.slice(0, MOST_SHOWN).map((key) => (
            <tr key={key}>
              <th scope="row">{key}</th>
              <td>{describe(earlier.get(key))}</td>
              <td>{describe(later.get(key))}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {changed.length > MOST_SHOWN && <p>{t('grid.moreRows', { count: changed.length - MOST_SHOWN })}</p>}
    </>
  );
}
