import { folded, mayNarrow, pattern } from './phrases';

const PROVISIONAL = pattern(
  '^(?:проект|образец|projekts|paraugs|draft|sample)_|предварительн|отозва|отзыва[ею]|аннулир|не явля[ею]тся соглас|provizorisk|atsauk[ta]|anulē|preliminary|provisional|withdraw|not (?:constitute )?(?:an? )?(?:consent|agreement)',
);
const OF_TABLE = pattern(
  'указанн~ (?:в таблице|ниже|в приложении)|(?:in|of) the table|(?:stated|given|listed) below|tabulā (?:norādīt|minēt)',
);

/** The lines round a table that bear on every consent in it. */
export function bearingNotes(notes: readonly string[]): { unsettling?: string; narrowing: string[] } {
  return {
    unsettling: notes.find((line) => PROVISIONAL.test(folded(line))),
    narrowing: [...new Set(notes)].filter((line) => mayNarrow(line) && !OF_TABLE.test(folded(line))),
  };
}
