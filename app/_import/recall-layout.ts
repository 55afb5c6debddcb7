import { openQuestions, type ColumnMapping, type Table } from '@/lib/formats/table';
import { isPower } from '@/lib/formats/table/meanings';
import { datumMentioned, namesShiftedDatum } from '@/lib/geo/datums';
import type { ColumnReading, KeptLayout } from '@/lib/server/layouts/layout';
import { readsAlike, wholeGuess, withChanges } from './change-layout';
import type { LayoutChanges, Recalled } from './preview';

/** Parts a remembered layout into what this file leaves open, which is used, and what it says otherwise, which is asked. */
export function recallLayout(
  table: Table,
  guessed: ColumnMapping[],
  kept: KeptLayout,
): Pick<Recalled, 'used' | 'contested'> {
  const [used, contested]: [LayoutChanges, LayoutChanges] = [{ columns: {} }, { columns: {} }];
  guessed.forEach((now, index) => {
    const [chosen, then] = [kept.columns[index], kept.guessed?.[index]];
    // What nobody chose was only the reader's guess about another file.
    if (!chosen || readsAlike(chosen, now) || (then && readsAlike(chosen, then))) return;
    const stands = then ? then.whole === wholeGuess(now).whole : onlyAdds(chosen, now, guessed);
    (stands && !defiesUnit(chosen, now, guessed) ? used : contested).columns[index] = chosen;
  });
  if (kept.datum) {
    const namesOther = (title: string): boolean => {
      const named = datumMentioned(title);
      return named ? named !== kept.datum : namesShiftedDatum(title);
    };
    ([...(table.titles?.values() ?? [])].some(namesOther) ? contested : used).datum = kept.datum;
  }
  // Where the dates show their own order, that holds.
  const { columns } = withChanges({ columns: guessed }, used);
  if (kept.dateOrder && openQuestions(table, columns).some(({ answer }) => answer === 'dateOrder'))
    used.dateOrder = kept.dateOrder;
  return { used, contested };
}

/** A browser's layout does not tell choices from guesses, so only what fills a gap is taken for a choice. */
function onlyAdds({ meaning }: ColumnReading, now: ColumnMapping, all: ColumnMapping[]): boolean {
  if (!meaning || now.resembles) return false;
  if (!now.meaning) return !all.some((column) => column.meaning === meaning);
  return meaning === now.meaning || (now.meaning === 'power' && isPower(meaning));
}

function defiesUnit({ meaning, unit }: ColumnReading, now: ColumnMapping, all: ColumnMapping[]): boolean {
  if (!meaning) return false;
  if (now.unit) return unit !== now.unit;
  return unit !== undefined && isPower(meaning) && all.some((column) => column.meaning === 'power_unit');
}
