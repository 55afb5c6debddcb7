import { attachmentsOf, textsOf } from '@/app/_server/action';
import { typedStations } from '@/app/_stations/station-record';
import { LIMIT_NAMES } from '@/lib/compliance/limits';
import { TYPED_FIELDS } from '@/lib/procedures/request';
import { checkedLimits, offeredFigures } from './figures-input';

const REPLACEABLE = ['on', 'channel', 'letter', ...TYPED_FIELDS];

/** The act's form, or the correction's, in the shape of the API's body. */
export async function actInputOf(form: FormData): Promise<{ attachments: { name: string; base64: string }[] }> {
  const { version, corrects, remedy, withoutCalculations, ...texts } = textsOf(form);
  const assignments = form.has('choosesAssignments') ? form.getAll('assignments') : undefined;
  const common = { version: Number(version), attachments: await attachmentsOf(form) };
  if (corrects) {
    const change = remedy === 'void' ? { voids: true } : { replacement: replacementOf(form, assignments) };
    return { ...common, ...change, ...{ type: 'correct', corrects: Number(corrects), reason: texts.reason } };
  }
  const ticks = {
    withLetter: form.has('withLetter'),
    confirmToday: form.has('confirmToday'),
    ...(withoutCalculations && { withCalculations: false }),
  };
  return {
    ...texts,
    ...common,
    ...ticks,
    ...{ assignments, stations: typedStations(form), particulars: offeredFigures(form) },
  };
}

/** Only what the officer changed: the form carries each field's present value beside it. */
function replacementOf(form: FormData, assignments: unknown[] | undefined): object {
  const changed = REPLACEABLE.filter((name) => form.has(name) && form.get(name) !== form.get(`was.${name}`));
  const sameAssignments = JSON.stringify(assignments) === form.get('was.assignments');
  const limits = checkedLimits(form, 'limits') ?? {};
  const sameLimits = LIMIT_NAMES.every((name) => String(limits[name] ?? '') === (form.get(`was.limits.${name}`) ?? ''));
  return {
    ...(!sameLimits && { limits }),
    ...Object.fromEntries(changed.map((name) => [name, form.get(name)])),
    ...(!sameAssignments && { assignments }),
    ...(form.has('correctsStations') && { stations: typedStations(form) }),
  };
}
