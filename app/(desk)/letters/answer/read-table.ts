import type { Party } from '@/lib/arrangement/party';
import { readAnswers } from '@/lib/formats/answers';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import { openRequestsTo } from '@/lib/server/cases/requests/answerable';
import type { ReadRow } from './fill';
import { listedRequests } from './listed';
import { cellsOf, keyOf, type ListedRequest } from './sheet';

export interface ReadTable {
  read: ReadRow[];
  notes?: string[];
  /** The open requests, not yet on the page, to which some row belongs. */
  requests: ListedRequest[];
}

/** Reads a table against the requests on the page and every other open one. */
export async function readTable(
  actor: Actor,
  { party, references }: { party: Party; references: string[] },
  source: Parameters<typeof readAnswers>[0],
  words: Words,
): Promise<ReadTable> {
  const open = (await openRequestsTo(actor, party)).map(({ reference }) => reference);
  const all = await listedRequests(actor, party, [...references, ...open]);
  const shown = all.filter(({ reference }) => references.includes(reference));
  const others = all.filter((request) => !shown.includes(request));
  const against = (requests: ListedRequest[]) =>
    readAnswers(
      source,
      requests.flatMap(({ rows }) => rows),
    );
  const { rows, notes } = await against(all);
  // Requests may share ids. The one on the page is then the likely one, which the officer must confirm.
  const narrowed =
    shown.length > 0 && others.length > 0 && rows.some(({ match }) => !match) ? (await against(shown)).rows : [];
  const read = rows.map((wide, index) => {
    const likely = !wide.match && narrowed[index]?.match ? narrowed[index] : undefined;
    const { row, cells, headings, match, answer, doubts } = likely ?? wide;
    return {
      key: match && keyOf(match),
      answer: {
        outcome: answer.outcome,
        cells: cellsOf(answer),
        original: { row, cells, headings },
        doubts: [...doubts.map((doubt) => words.problem(doubt)), ...(likely ? [words.t('grid.fitsOthers')] : [])],
      },
    };
  });
  const named = new Set(rows.map(({ match }) => match?.reference));
  return { read, notes, requests: others.filter(({ reference }) => named.has(reference)) };
}
