import { attachmentFaults } from '@/app/_ui/attachments-field';
import type { Fault, FormAction, FormResult } from '@/app/_ui/form-result';
import type { Words } from '@/lib/i18n/words';
import type { Kept } from './keep';
import type { GivenSheet } from './letter-input';
import type { Setting } from './setting';
import { givenAnswer, isFilled, NO_ANSWER, sumOf, type Answer, type ListedRequest, type Row } from './sheet';

const MOST_LISTED = 5;

/** By the row's key. A fault holds for the answer that was sent, and so lapses when that is changed. */
export type RowFaults = Record<string, { answer: Answer; messages: string[] }>;

/** Sends the form with the grid and the files, and leads each fault of an answer back to its row. */
export async function submitSheet<Data>(
  action: FormAction<Data>,
  form: FormData,
  { sheet, files, listed, setting }: Kept & { listed: ListedRequest[]; setting: Setting },
  words: Words,
): Promise<FormResult<Data> & { onRows: RowFaults }> {
  const { t } = words;
  const rows = listed.flatMap((request) => request.rows);
  const answerOf = ({ key }: Row): Answer => sheet.answers[key] ?? NO_ANSWER;
  const answered = form.has('voids') ? [] : rows.filter((row) => answerOf(row).outcome);
  const isLeft = (answer: Answer): boolean => !answer.outcome && (isFilled(answer) || Boolean(answer.doubts?.length));
  const given: GivenSheet = {
    party: setting.party,
    corrects: setting.corrects,
    answers: answered.map((row) => givenAnswer(row, answerOf(row))),
    versions: Object.fromEntries(listed.map(({ reference, version }) => [reference, version])),
    sum: sumOf(rows, sheet.answers),
    unclear: rows.filter((row) => isLeft(answerOf(row))).map(({ id }) => id),
    unmatched: sheet.unmatched.length,
  };
  form.set('sheet', JSON.stringify(given));
  for (const file of files) form.append('attachments', file);

  const early: Fault[] = [
    ...attachmentFaults(form, words),
    ...(answered.length === 0 && !form.has('voids') ? [{ message: t('grid.nothingAnswered') }] : []),
    ...answered.flatMap((row, index) =>
      answerOf(row).doubts?.length ? { field: `answers.${index}`, message: t('grid.unchecked') } : [],
    ),
  ];
  const result: FormResult<Data> = early.length > 0 ? { faults: early } : await action(form);
  const onRows: RowFaults = {};
  if (!result.faults) return { ...result, onRows };

  const general: Fault[] = [];
  const named: Fault[] = [];
  for (const fault of result.faults) {
    const [list, index] = fault.field?.split('.') ?? [];
    const row = list === 'answers' ? answered[Number(index)] : undefined;
    if (row) {
      (onRows[row.key] ??= { answer: answerOf(row), messages: [] }).messages.push(fault.message);
      const isNamed = fault.message.includes(`${row.id}:`);
      named.push(isNamed ? fault : { message: t('ui.fault', { label: row.id, message: fault.message }) });
    } else general.push(fault);
  }
  const more = named.length - MOST_LISTED;
  const rest = more > 0 ? [{ message: t('grid.moreFaults', { count: more }) }] : [];
  return { ...result, faults: [...general, ...named.slice(0, MOST_LISTED), ...rest], onRows };
}
