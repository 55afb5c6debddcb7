import { isEmpty, textOf, type Cell, type ColumnMapping, type Table } from './table';
import { wordsOf } from './wording';

const COUNTING =
  /^(?:(?:row|line|item|seq|sequence|serial|s|sl|kartas|rindas|ieraksta|порядковыи) )?(?:no|nr|num|number|numurs|n|№|#|номер)(?: (?:p ?k|pec kartas|п ?п|по порядку|строки|записи))?$|^(?:n ?p ?k|nrpk|№пп|п ?п|lp|row|rinda|строка)$/;
const SEQUENCE = /^\d{1,6}(?:\.\d{1,3})*[.)]?$/;
const ID_WORD = /^(?:id|identifier|identifikators|code|kods|ид|идентификатор|код)$/;
const SUBJECT =
  /^(?:of|the|unique|unikalais|уникальныи|sector|sektora|сектора|cell|sunas|соты|ячеики|site|vietas|objekta|объекта|саита|площадки|station|stacijas|станции|base|bazes|базовои|bs|бс|рэс|bts|enb|enodeb|assignment|pieskiruma|присвоения|transmitter|raiditaja|передатчика|antenna|antenas|антенны)$/;
const OF_SECTOR = /sector|sektor|сектор|cell|šūn|sun|сот/i;

/** "Nr. p.k.", "№ п/п", "No." and the like. */
export const countsRows = (heading: string): boolean => COUNTING.test(wordsOf(heading.slice(0, 60)).join(' '));

/** Under "No." a text such as LV-17 is a true id. */
export const isRowNumber = (cell: Cell): boolean => SEQUENCE.test(textOf(cell));

function namesId(heading: string): boolean {
  const words = wordsOf(heading.slice(0, 60).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  return words.some((word) => ID_WORD.test(word)) && words.every((word) => ID_WORD.test(word) || SUBJECT.test(word));
}

/** Where only row numbers would serve, a column of ids that tells the rows apart takes their place. */
export function preferTrueId({ rows }: Table, columns: ColumnMapping[]): void {
  const ids = columns.filter(({ meaning }) => meaning === 'id');
  if (!ids.every(({ heading }) => countsRows(heading))) return;
  const sound = rows.filter(({ problem }) => !problem);
  const tellsApart = (index: number): boolean => {
    const given = sound.flatMap(({ cells }) => (isEmpty(cells[index]) ? [] : textOf(cells[index])));
    // With no other id, the names or the row numbers serve better than a column with gaps.
    const least = ids.length > 0 ? sound.length / 2 : sound.length;
    return given.length >= least && new Set(given).size > given.length * (ids.length > 0 ? 0.9 : 1) - 0.5;
  };
  const found = columns.filter(({ heading, meaning }, index) => !meaning && namesId(heading) && tellsApart(index));
  const best = found.find(({ heading }) => OF_SECTOR.test(heading)) ?? found[0];
  if (!best) return;
  for (const column of ids) column.meaning = null;
  best.meaning = 'id';
}
