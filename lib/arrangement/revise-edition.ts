import { z } from 'zod';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import { isDay } from './day';
import { FIGURE_NAMES, type Edition, type FigureName } from './edition';
import { FIGURES, type Figure, type Unit } from './figures';

const VALUE_IN: Record<Unit, z.ZodNumber> = {
  'dBuV/m': z.number().min(-50).max(150),
  dBm: z.number().min(0).max(120),
  km: z.number().min(0).max(1000),
  m: z.number().min(1).max(3000),
  stations: z.int().min(0).max(1000),
  km2: z.number().min(1).max(10_000),
  deg: z.number().min(0).max(90),
};

/** In each pair the first may not exceed the second, or a strip of item 2.1 would end before it begins. */
const IN_ORDER: [FigureName, FigureName][] = [
  ['densityFrom', 'southInnerEdge'],
  ['densityFrom', 'northInnerEdge'],
  ['southInnerEdge', 'southOuterEdge'],
  ['northInnerEdge', 'northOuterEdge'],
];

const ITEM_2_3: FigureName[] = ['unagreedField1Mhz', 'unagreedField5Mhz'];

function byName<T>(make: (name: FigureName) => T): Record<FigureName, T> {
  return Object.fromEntries(FIGURE_NAMES.map((name) => [name, make(name)])) as Record<FigureName, T>;
}

const day = z
  .string()
  .refine(isDay, { params: { code: 'not-a-day' } })
  .meta({ format: 'date' });
const line = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .refine((text) => text.isWellFormed() && !/\p{Cc}/u.test(text), { params: { code: 'control-character' } });
const weeks = z.int().min(1).max(104);

/** What a revision under Article 5 changes. A misspelt name is refused, since its figure would silently stay. */
export const editionChangesSchema = z.strictObject({
  inForceFrom: day,
  letter: line,
  figures: z.strictObject(byName((name) => VALUE_IN[FIGURES[name].unit].optional())).optional(),
  responsePeriodWeeks: weeks.optional(),
  finalPeriodWeeks: weeks.optional(),
});
export type EditionChanges = z.output<typeof editionChangesSchema>;

/** A revision changes a figure's value, never its unit or the items that set it. */
function figureSchema(name: FigureName): z.ZodType<Figure> {
  const { unit, items } = FIGURES[name];
  return z
    .object({
      value: VALUE_IN[unit],
      unit: z.literal(unit),
      agreed: ITEM_2_3.includes(name) ? z.boolean() : z.literal(true),
    })
    .transform(({ value, agreed }) => ({ value, unit, items, agreed }));
}

/** A whole edition, as it is stored and as the API gives it. Further keys are passed over. See also `refuseSenseless`. */
export const editionSchema: z.ZodType<Edition> = z.object({
  id: line,
  inForceFrom: day,
  letter: line
    .nullish()
    .transform((letter) => letter ?? undefined)
    .optional(),
  figures: z.strictObject(byName(figureSchema)),
  responsePeriodWeeks: weeks,
  finalPeriodWeeks: weeks,
});

/** Refuses figures that make no sense together. */
export function refuseSenseless({ figures }: Edition): void {
  const problems = IN_ORDER.filter(([low, high]) => figures[low].value > figures[high].value).map(
    ([low, high]): Problem => ({
      code: 'figures-out-of-order',
      field: `figures.${high}`,
      values: { low, high, lowKm: figures[low].value, highKm: figures[high].value },
    }),
  );
  if (figures.unagreedField1Mhz.agreed !== figures.unagreedField5Mhz.agreed)
    problems.push({ code: 'figures-half-agreed', field: 'figures.unagreedField5Mhz' });
  const [first, ...rest] = problems;
  if (first) throw new Refusal('invalid', first, ...rest);
}

/** The edition that follows `base`. What is left out stays as it was, and giving both figures of item 2.3 agrees it. */
export function reviseEdition(base: Edition, changes: EditionChanges, id = `from-${changes.inForceFrom}`): Edition {
  const given = changes.figures ?? {};
  const agrees = ITEM_2_3.every((name) => given[name] !== undefined);
  const edition = {
    id,
    inForceFrom: changes.inForceFrom,
    letter: changes.letter,
    figures: byName((name) => {
      const before = base.figures[name];
      return { ...before, value: given[name] ?? before.value, agreed: before.agreed || agrees };
    }),
    responsePeriodWeeks: changes.responsePeriodWeeks ?? base.responsePeriodWeeks,
    finalPeriodWeeks: changes.finalPeriodWeeks ?? base.finalPeriodWeeks,
  };
  refuseSenseless(edition);
  return edition;
}
