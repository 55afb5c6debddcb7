import { z } from 'zod';
import { limitsOfForm } from '@/app/_stations/typed-limits';
import { givenLimitsSchema, type Limits } from '@/lib/compliance/limits';
import { Refusal } from '@/lib/i18n/problem';
import { parseInput } from '@/lib/server/platform/input';

/** The limits under one name in the form. A fault then names its field there. */
export function checkedLimits(form: FormData, name: string): Limits | undefined {
  const schema = z.object({ [name]: givenLimitsSchema.optional() });
  return parseInput(schema, { [name]: limitsOfForm(form, `${name}.`) })[name];
}

/** What `OfferedFigures` submitted, as a row for each ticked assignment. */
export function offeredFigures(form: FormData): { id: string; limits: Limits }[] | undefined {
  const ticked = new Set(form.getAll('assignments'));
  const rows = form.getAll('offers').flatMap((offer, index) => {
    const name = `offer${index}`;
    const ids = parseInput(z.array(z.string()), JSON.parse(String(offer))).filter((id) => ticked.has(id));
    if (ids.length === 0) return [];
    const limits = checkedLimits(form, name);
    if (!limits && !form.has(name)) throw new Refusal('invalid', { code: 'offer-needs-figures', field: name });
    return limits ? ids.map((id) => ({ id, limits })) : [];
  });
  return rows.length > 0 ? rows : undefined;
}
