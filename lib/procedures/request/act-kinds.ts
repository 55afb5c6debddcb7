import type { ProblemCode } from '@/lib/i18n/problem';
import type { OwnField } from './act-fields';

/** `ours`: 4.3 and 4.5 are enforced on a hosted Party's letters. The other's are recorded as they came, and flagged. */
export type Need = 'optional' | 'always' | 'ours';

export interface ActKind {
  by: 'requesting' | 'affected' | 'either';
  /** Its own values. Any act may also have a letter's reference, a channel and a reason. */
  fields?: Partial<Record<OwnField, Need>>;
  /** The refusal for a hosted Party's act that has none of its own values. */
  empty?: ProblemCode;
  needsChannel?: boolean;
  /** Its form asks for a reason. */
  asksReason?: boolean;
  /** It lapses as a file moves on, and so may have to be entered with an earlier day. */
  lapses?: boolean;
  /** A fact that either side may record, not a statement of will. */
  isReceipt?: boolean;
  isConsent?: boolean;
}

/** Each kind of act of a request, in the order in which they are offered. */
const KINDS = {
  send: { by: 'requesting', needsChannel: true },
  'cover-fax': { by: 'requesting', lapses: true },
  receipt: { by: 'affected', isReceipt: true },
  remind: { by: 'requesting', needsChannel: true, lapses: true },
  'reminder-receipt': { by: 'affected', isReceipt: true, lapses: true },
  'ask-extra-time': { by: 'affected', fields: { until: 'optional' }, lapses: true },
  'grant-extra-time': { by: 'requesting', fields: { until: 'always' }, lapses: true },
  agree: {
    by: 'affected',
    fields: { conditions: 'optional', limits: 'optional', particulars: 'optional' },
    isConsent: true,
    lapses: true,
  },
  object: {
    by: 'affected',
    fields: { calculations: 'ours', counterProposal: 'ours', stations: 'optional', particulars: 'optional' },
    lapses: true,
  },
  propose: {
    by: 'requesting',
    fields: { calculations: 'optional', stations: 'optional' },
    empty: 'act-empty-proposals',
    needsChannel: true,
    lapses: true,
  },
  'accept-counter-proposal': {
    by: 'requesting',
    fields: { limits: 'optional', particulars: 'optional' },
    isConsent: true,
    lapses: true,
  },
  withdraw: { by: 'requesting', asksReason: true },
  dispute: { by: 'either', asksReason: true },
  'close-dispute': { by: 'either', asksReason: true },
  correct: { by: 'either' },
} as const satisfies Record<string, ActKind>;

export type ActType = keyof typeof KINDS;
export type OwnFieldOf<Type extends ActType> = (typeof KINDS)[Type] extends { fields: infer Fields }
  ? keyof Fields
  : never;

/** A record may also hold ordinary letters. They are the ledger's and name no assignment, so they can move none. */
export const ACT_KINDS: Record<ActType | 'letter', ActKind> = { ...KINDS, letter: { by: 'either' } };
export const ACT_TYPES: readonly ActType[] = Object.keys(KINDS) as ActType[];

/** Whether an act of this type is refused without this value. */
export function isNeeded(type: ActType, field: OwnField, isHosted: boolean): boolean {
  const need = ACT_KINDS[type].fields?.[field];
  return need === 'always' || (need === 'ours' && isHosted);
}
