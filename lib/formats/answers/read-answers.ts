import { openTable, textOf } from '../table';
import { fold } from '../table/wording';
import type { AnswerReading, AnswerRow, AnswerSource, Candidate } from './reading';

const OUTCOMES = new Map<string, 'agree' | 'object'>([
  ...['agreed', 'saskanots', 'согласовано'].map((text) => [text, 'agree'] as const),
  ...['not agreed', 'nav saskanots', 'не согласовано'].map((text) => [text, 'object'] as const),
]);

/** Reads the rows that hold just an id and a plain outcome. */
export async function readAnswers(source: AnswerSource, candidates: readonly Candidate[]): Promise<AnswerReading> {
  const { name, bytes } = 'pasted' in source ? { name: '', bytes: new TextEncoder().encode(source.pasted) } : source;
  const { rows } = await openTable(bytes, name, { asWritten: true });
  return {
    rows: rows.map(({ row, cells: given }): AnswerRow => {
      const cells = Array.from(given, textOf);
      const shown = { row, cells, headings: cells.map(() => '') };
      const [found, other] = candidates.filter(({ id }) => id === cells[0]);
      if (!found || other) return { ...shown, answer: {}, doubts: [{ code: 'answer-table-no-station' }] };
      const text = cells.slice(1).join(' ').trim();
      const outcome = OUTCOMES.get(fold(text));
      const match = { reference: found.reference, id: found.id, by: 'id' } as const;
      return {
        ...shown,
        match,
        answer: { outcome },
        doubts: outcome ? [] : [{ code: 'answer-table-unclear', values: { text } }],
      };
    }),
  };
}
