import { isFilled, NO_ANSWER, type Answer, type Sheet } from './sheet';

export function changeRows(sheet: Sheet, keys: string[], change: (answer: Answer, key: string) => Answer): Sheet {
  const answers = { ...sheet.answers };
  for (const key of keys) answers[key] = change(answers[key] ?? NO_ANSWER, key);
  return { ...sheet, answers };
}

/** Copies the first row's outcome and terms to the rest. Their number and changed characteristics are one station's own. */
export function fillDown(sheet: Sheet, [first = '', ...rest]: string[]): Sheet {
  const { outcome, cells } = sheet.answers[first] ?? NO_ANSWER;
  return changeRows(sheet, rest, (answer) => ({
    ...answer,
    outcome,
    cells: { ...cells, theirId: answer.cells.theirId ?? '' },
  }));
}

export interface ReadRow {
  key?: string;
  answer: Answer;
}

/** Puts the rows of their table in. None is lost, and one that takes the place of another answer is marked by `replaced`. */
export function takeRows(sheet: Sheet, read: ReadRow[], replaced: string): Sheet {
  const answers = { ...sheet.answers };
  const unmatched = new Map(sheet.unmatched.map((answer) => [JSON.stringify(answer.original), answer]));
  const taken = new Set<string>();
  for (const { key, answer } of read) {
    if (key === undefined || taken.has(key)) {
      unmatched.set(JSON.stringify(answer.original), answer);
      continue;
    }
    taken.add(key);
    unmatched.delete(JSON.stringify(answer.original));
    const earlier = answers[key] ?? NO_ANSWER;
    if (!isFilled(answer) && !answer.doubts?.length && isFilled(earlier)) continue;
    const differs = isFilled(earlier) && said(earlier) !== said(answer);
    answers[key] = differs ? { ...answer, doubts: [...(answer.doubts ?? []), replaced] } : answer;
  }
  return { ...sheet, answers, unmatched: [...unmatched.values()] };
}

const said = ({ outcome, cells, station }: Answer): string => JSON.stringify([outcome, cells, station]);

export type Draft = NonNullable<Answer['drafted']>;

/** A draft replaces an earlier one where that is untouched. The officer's own outcome, words and figures stay. */
export function withDraft(answer: Answer, draft: Draft): Answer {
  const { drafted: earlier } = answer;
  const chosen = answer.outcome === earlier?.outcome ? undefined : answer.outcome;
  const outcome = chosen ?? draft.outcome;
  const put: Draft = outcome === 'object' ? draft : { cells: {}, notes: draft.notes };
  const cells = { ...answer.cells };
  for (const name of ['calculations', 'counterProposal'] as const) {
    const own = (cells[name] ?? '').replace(earlier?.cells[name] ?? '', '');
    cells[name] = [own.trim(), put.cells[name]].filter(Boolean).join('\n\n');
  }
  const isOwnStation = answer.station && JSON.stringify(answer.station) !== JSON.stringify(earlier?.station);
  return {
    ...answer,
    outcome,
    cells,
    station: isOwnStation ? answer.station : put.station,
    drafted: { ...put, outcome: chosen ? undefined : outcome },
  };
}
