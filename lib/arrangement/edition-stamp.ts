import type { Day } from './day';
import { FIGURE_NAMES, FIRST_EDITION, isItem23Agreed, type Edition, type FigureName, type Figures } from './edition';

/**
 * How a result names a later edition. It holds the figures that differ from the text of 2019, so that a frozen result
 * can be worded and drawn with nothing looked up. A result without one was judged by the first edition.
 */
export interface EditionStamp {
  id: string;
  inForceFrom: Day;
  letter?: string;
  figures: Partial<Record<FigureName, number>>;
  item23Agreed: boolean;
}

/** The values that differ from the text of 2019. */
export function revisedFigures({ figures }: Edition): EditionStamp['figures'] {
  const names = FIGURE_NAMES.filter((name) => figures[name].value !== FIRST_EDITION.figures[name].value);
  return Object.fromEntries(names.map((name) => [name, figures[name].value]));
}

const stamps = new WeakMap<Edition, EditionStamp>();

/** Kept, since advice runs thousands of small checks under one edition. */
export function stampOf(edition: Edition = FIRST_EDITION): EditionStamp | undefined {
  const { id, inForceFrom, letter } = edition;
  if (id === FIRST_EDITION.id) return undefined;
  if (!stamps.has(edition)) {
    const [figures, item23Agreed] = [revisedFigures(edition), isItem23Agreed(edition)];
    stamps.set(edition, { id, inForceFrom, ...(letter && { letter }), figures, item23Agreed });
  }
  return stamps.get(edition);
}

/** The edition as far as Article 2 goes. A stamp keeps no periods, so they must not be taken from here. */
export function editionOfStamp(stamp: EditionStamp | undefined): Edition {
  if (!stamp) return FIRST_EDITION;
  const { item23Agreed, ...named } = stamp;
  const figures: Figures = { ...FIRST_EDITION.figures };
  for (const name of FIGURE_NAMES) {
    const first = figures[name];
    figures[name] = { ...first, value: stamp.figures[name] ?? first.value, agreed: first.agreed || item23Agreed };
  }
  return { ...FIRST_EDITION, ...named, figures };
}

export function figureOf(stamp: EditionStamp | undefined, name: FigureName): number {
  return stamp?.figures[name] ?? FIRST_EDITION.figures[name].value;
}
