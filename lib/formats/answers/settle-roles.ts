import { parseAngle, splitPosition } from '@/lib/geo/coordinates';
import type { Meaning } from '../table/meanings';
import { splitQuantity } from '../table/numbers';
import type { Candidates } from './candidates';
import { readOutcome } from './outcome';
import { folded, pattern } from './phrases';
import type { Role } from './roles';
import type { AnswerTable } from './tables';

const ROW_NUMBER = /^\d{1,4}\.?$/;
const BARE_NUMBER = /^(?:№|#|no|nr|n)?\.?$/i;
const OF_A_PARTY = pattern(
  'наш|ваш|mūsu|jūsu|our|their|росси|рф|rus|латви|latvi|lva|kriev|отвечающ|atbildētāj|answering|рег|reģ|regist',
);
const OF_ANSWERER = pattern('отвечающ|atbildētāj|answering|their');
const CELLS_SAMPLED = 300;

const station = (meaning: Meaning): Role => ({ is: 'station', mapping: { heading: '', meaning } });

/** Tells by their cells what the headings leave open: whose numbers a column holds, and all where there is no header. */
export function settleRoles({ headings, roles: given, lines }: AnswerTable, known: Candidates): Role[] {
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const columns = Array.from({ length: width }, (_, at) => lines.map(({ cells }) => cells[at] ?? '').filter(Boolean));
  const roles = columns.map((texts, at): Role => {
    const role = given ? (given[at] ?? { is: 'unknown' }) : roleByCells(texts.slice(0, CELLS_SAMPLED), known);
    // Under "Station" may stand names or ids.
    const isId = (text: string): boolean => known.withId(text).length > 0 && known.named(text).length === 0;
    if (
      role.is === 'station' &&
      role.mapping.meaning === 'name' &&
      texts.filter((text) => isId(text) && !ROW_NUMBER.test(text)).length * 2 >= Math.max(1, texts.length)
    )
      return { is: 'number' };
    if (role.is !== 'number' && role.is !== 'unknown') return role;
    if (texts.some((text) => known.isReference(text))) return { is: 'reference' };
    // The rows' own count must not pass for the ids 1, 2 and 3.
    const counts = BARE_NUMBER.test(headings[at] ?? '') && (role.is === 'number' || at === 0);
    return counts && texts.every((text) => ROW_NUMBER.test(text)) ? { is: 'counter' } : role;
  });
  const hits = (at: number, find: (text: string) => unknown[]): number => {
    const { is } = roles[at]!;
    const mayHold =
      is === 'number' ? columns[at]! : is === 'unknown' ? columns[at]!.filter((text) => !ROW_NUMBER.test(text)) : [];
    const count = mayHold.filter((text) => find(text).length > 0).length;
    return is === 'number' || !given || count * 2 > columns[at]!.length ? count : 0;
  };
  const claim = (is: 'ourId' | 'theirId', counts: number[]): void => {
    const most = Math.max(...counts);
    if (most > 0) roles[counts.indexOf(most)] = { is };
  };
  const says = (at: number, words: RegExp): boolean =>
    roles[at]!.is === 'number' && words.test(folded(headings[at] ?? ''));
  claim(
    'ourId',
    roles.map((_, at) => (says(at, OF_ANSWERER) ? 0 : hits(at, (text) => known.withId(text)))),
  );
  claim(
    'theirId',
    roles.map((_, at) => hits(at, (text) => known.withTheirId(text))),
  );
  const has = (is: Role['is']): boolean => roles.some((role) => role.is === is);
  if (!has('theirId'))
    claim(
      'theirId',
      roles.map((_, at) => Number(says(at, OF_ANSWERER) || (has('ourId') && says(at, OF_A_PARTY)))),
    );
  return roles;
}

function roleByCells(texts: string[], known: Candidates): Role {
  const most = (fits: (text: string) => unknown): boolean => texts.filter(fits).length * 2 > texts.length;
  const isAngle = (text: string, least: number, greatest: number): boolean => {
    const degrees = /^\d+$/.test(text) ? undefined : parseAngle(text)?.degrees;
    return (
      degrees !== undefined && degrees >= least && degrees <= greatest && (text.length > 5 || !/^[\d.,]+$/.test(text))
    );
  };
  if (texts.some((text) => readOutcome(text))) return { is: 'outcome' };
  if (texts.some((text) => known.withId(text).length > 0)) return { is: 'unknown' };
  if (most((text) => known.named(text).length > 0)) return station('name');
  if (most((text) => isAngle(text, 54, 61))) return station('latitude');
  if (most((text) => isAngle(text, 20, 34))) return station('longitude');
  if (most((text) => isAngle(splitPosition(text)?.[0] ?? '', 54, 61))) return station('coordinates');
  const isFrequency = (text: string): boolean =>
    /^(?:79|8[0-6])\d(?!\d)/.test(text) && (splitQuantity(text)?.unit ?? 'MHz') === 'MHz';
  return most(isFrequency) ? station('frequency') : { is: 'unknown' };
}
