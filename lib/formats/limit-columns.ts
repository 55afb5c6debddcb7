import { LIMIT_NAMES, type LimitName, type Limits } from '@/lib/compliance/limits';

export type LimitColumn = `limit_${LimitName}`;

export const limitColumn = (name: LimitName): LimitColumn => `limit_${name}`;
export const LIMIT_COLUMNS = LIMIT_NAMES.map(limitColumn);

/** They come last in an export, so that no earlier column moves. */
export const CONSENT_COLUMNS = [...LIMIT_COLUMNS, 'their_id'] as const;
export type ConsentColumn = (typeof CONSENT_COLUMNS)[number];

export const isConsentColumn = (name: string): name is ConsentColumn => CONSENT_COLUMNS.some((one) => one === name);

export function consentCells(limits?: Limits, theirId?: string): Partial<Record<ConsentColumn, string | number>> {
  return { ...Object.fromEntries(LIMIT_NAMES.map((name) => [limitColumn(name), limits?.[name]])), their_id: theirId };
}
