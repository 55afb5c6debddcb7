import { isDay, type Day } from '@/lib/arrangement/day';
import { isParty, otherParty, type Party } from '@/lib/arrangement/party';
import type { Problem } from '@/lib/i18n/problem';
import type { PastAssignment } from '@/lib/procedures/request/past-acts';
import { quote } from '../cells';
import { readRows, type SourceRow } from '../read-records';
import { readDay } from '../table/days';
import { textOf, type DateOrder } from '../table/table';
import { DIRECTIONS, keyOf, type PastColumn } from './columns';
import { readResult } from './read-result';

export type PastCells = Record<PastColumn, string>;

export interface RowContext {
  /** Whose sheet it is. */
  party: Party;
  today: Day;
  dateOrder?: DateOrder;
}

export interface PastRow extends PastAssignment {
  requestingParty: Party;
  /** The year that the row or its case's number states. */
  statedYear?: string;
}

const FIRST_YEAR = '1990';
const [LONGEST_LINE, LONGEST_TEXT] = [200, 20_000];
const isBlank = (text: string): boolean => /^[-–—]?$/.test(text);

/** The 2021 of "17/2021". A number that stands alone is no year. */
export function yearIn(number: string): string | undefined {
  const groups = number.match(/\d+/g) ?? [];
  const years = groups.filter((group) => /^(199|20[0-4])\d$/.test(group));
  return groups.length > 1 && years.length === 1 ? years[0] : undefined;
}

/** One station of an old case, or all that is wrong with its row. */
export function readPastRow(source: SourceRow, cells: PastCells, context: RowContext): PastRow | Problem[] {
  const { party, today, dateOrder } = context;
  const faults: Problem[] = [];
  const fault = (problem: Problem): undefined => void faults.push(problem);
  for (const [column, text] of Object.entries(cells)) {
    const isProse = ['outcome', 'conditions', 'remarks'].includes(column);
    const bare = isProse ? text.replace(/[\t\r\n]/g, '') : text;
    if (text.length > (isProse ? LONGEST_TEXT : LONGEST_LINE) || /\p{Cc}/u.test(bare) || !text.isWellFormed())
      return [{ code: 'past-cell-unfit', values: { column } }];
  }
  if (isBlank(cells.case)) fault({ code: 'past-case-missing' });

  const dayIn = (column: PastColumn): Day | undefined => {
    if (isBlank(cells[column])) return undefined;
    const day = readDay(cells[column], dateOrder);
    if (isDay(day) && day >= FIRST_YEAR && day <= today) return day;
    return fault({ code: 'past-day-unclear', values: { text: quote(cells[column]) } });
  };
  const [sentOn, receivedOn, answeredOn] = [dayIn('sent_on'), dayIn('received_on'), dayIn('answered_on')];
  const statedYear = isBlank(cells.year) ? yearIn(cells.case) : cells.year;
  if (statedYear && !(/^\d{4}$/.test(statedYear) && statedYear >= FIRST_YEAR && statedYear <= today))
    fault({ code: 'past-day-unclear', values: { text: quote(statedYear) } });
  const days = [sentOn, receivedOn, answeredOn].filter((day) => day !== undefined);
  if (days.some((day, index) => day < (days[index - 1] ?? statedYear ?? day))) fault({ code: 'past-days-order' });

  const result = readResult(cells.outcome, cells.conditions, cells.remarks);
  const [requestLetter, answerLetter] = [cells.request_letter, cells.answer_letter].map((text) =>
    isBlank(text) ? undefined : text,
  );
  if ('code' in result) fault(result);
  else if (result.outcome === 'open' && (answeredOn || answerLetter || !(sentOn ?? receivedOn)))
    fault({ code: 'past-outcome-missing' });

  const { record } = source;
  const named = isBlank(cells.direction)
    ? textOf(record && typeof record === 'object' && 'party' in record && record.party)
    : DIRECTIONS.get(keyOf(cells.direction));
  const requestingParty = named === 'outgoing' ? party : named === 'incoming' ? otherParty(party) : named;
  if (!isParty(requestingParty)) return [...faults, source.problem ?? { code: 'past-direction-unclear' }];

  const { stations, rejected } = readRows([source], {
    party: requestingParty,
    acceptOutsideTerritory: requestingParty !== party,
  });
  for (const { code, values, field, others = [] } of rejected) faults.push({ code, values, field }, ...others);
  const [station] = stations;
  if (station && station.party !== requestingParty)
    fault({ code: 'station-of-other-party', values: { party: { party: requestingParty } } });
  if (!station || 'code' in result || faults.length > 0) return faults;
  return {
    ...result,
    station,
    requestingParty,
    statedYear,
    sentOn,
    receivedOn,
    answeredOn,
    requestLetter,
    answerLetter,
  };
}
