import type { Day } from '@/lib/arrangement/day';
import type { Station } from '@/lib/compliance/station';
import type { ProblemCode } from '@/lib/i18n/problem';
import type { Limits } from '@/lib/compliance/limits';
import type { Particular } from './particulars';

interface ValueOfForm {
  day: Day;
  text: string;
  'long-text': string;
  stations: Station[];
  limits: Limits;
  particulars: Particular[];
}
type Form = keyof ValueOfForm;

/**
 * The values that only some kinds of act have. The form of each decides how it is typed in, validated, stored and shown.
 * `missing` is the refusal where an act needs it, and a `term` narrows what a consent covers.
 */
const FIELDS = {
  /** The last day of the extra time. */
  until: { form: 'day', missing: 'act-needs-until' },
  conditions: { form: 'text', isTerm: true },
  calculations: { form: 'long-text', missing: 'act-needs-calculations' },
  counterProposal: { form: 'long-text', missing: 'act-needs-counter-proposal', isTerm: true },
  /** Changed characteristics, each under the `id` of the assignment that it changes. */
  stations: { form: 'stations', isTerm: true },
  limits: { form: 'limits', isTerm: true },
  /** What it says of single assignments, as the table of a letter does. Read it through `saidOf`. */
  particulars: { form: 'particulars', isTerm: true },
} as const satisfies Record<string, FieldRules>;

interface FieldRules {
  form: Form;
  missing?: ProblemCode;
  isTerm?: boolean;
}

export type OwnField = keyof typeof FIELDS;
type ByField<ByForm extends Record<Form, unknown>> = {
  -readonly [Field in OwnField]: ByForm[(typeof FIELDS)[Field]['form']];
};
export type OwnValues = Partial<ByField<ValueOfForm>>;

export const FIELD_RULES: Record<OwnField, FieldRules> = FIELDS;
export const OWN_FIELDS = Object.keys(FIELDS) as OwnField[];

/** Those that are typed as one text or one day. */
export const TYPED_FIELDS = OWN_FIELDS.filter(
  (field) => field !== 'stations' && field !== 'limits' && field !== 'particulars',
);
export type TypedField = (typeof TYPED_FIELDS)[number];

/** Gives each field what its form has here, such as a schema. */
export function byField<ByForm extends Record<Form, unknown>>(byForm: ByForm): ByField<ByForm> {
  return Object.fromEntries(OWN_FIELDS.map((field) => [field, byForm[FIELDS[field].form]])) as ByField<ByForm>;
}
