import type { Day } from './day';
import { FIGURES, SIGNED_ON, type Figure } from './figures';
import { FINAL_PERIOD_WEEKS, RESPONSE_PERIOD_WEEKS } from './periods';

export type FigureName = keyof typeof FIGURES;
export type Figures = Record<FigureName, Figure>;

export const FIGURE_NAMES = Object.keys(FIGURES) as FigureName[];

/** The Arrangement's figures and periods from one day on (Article 5). It is plain JSON, and never changes. */
export interface Edition {
  id: string;
  inForceFrom: Day;
  /** The letters that agreed it. The text of 2019 has none. */
  letter?: string;
  figures: Figures;
  responsePeriodWeeks: number;
  finalPeriodWeeks: number;
}

export const FIRST_EDITION: Edition = {
  id: SIGNED_ON,
  inForceFrom: SIGNED_ON,
  figures: FIGURES,
  responsePeriodWeeks: RESPONSE_PERIOD_WEEKS,
  finalPeriodWeeks: FINAL_PERIOD_WEEKS,
};

/** Whether 820-821 MHz has agreed figures. Until it has, the Radio Regulations apply there. */
export function isItem23Agreed({ figures }: Pick<Edition, 'figures'>): boolean {
  return figures.unagreedField1Mhz.agreed && figures.unagreedField5Mhz.agreed;
}

/** `editions` are in the order entered. Of two from one day, the later entry applies. */
export function editionOn(editions: readonly Edition[], day: Day): Edition {
  return editions.reduce(
    (found, each) => (each.inForceFrom <= day && each.inForceFrom >= found.inForceFrom ? each : found),
    FIRST_EDITION,
  );
}
