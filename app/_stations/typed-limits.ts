import { LIMIT_NAMES, type LimitName } from '@/lib/compliance/limits';
import { readDecimal } from '@/lib/compliance/measurements-readings';

export type GivenLimits = Partial<Record<LimitName, number | string>>;

/** What is not a number stays text, so that the operation refuses it by name and no limit is dropped. */
export function typedLimits(textOf: (name: LimitName) => unknown): GivenLimits | undefined {
  const entries = LIMIT_NAMES.flatMap((name) => {
    const text = textOf(name);
    return typeof text === 'string' && text.trim() ? [[name, readDecimal(text) ?? text] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** What `LimitsFields` submitted. */
export function limitsOfForm(form: FormData, prefix = 'limits.'): GivenLimits | undefined {
  return typedLimits((name) => form.get(prefix + name));
}
