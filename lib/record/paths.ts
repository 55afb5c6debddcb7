import type { CaseKind } from './entry';

const PAGES: Record<CaseKind, string> = {
  request: 'requests',
  preliminary: 'preliminary',
  interference: 'interference',
  application: 'applications',
};

/** The address of a case's page, within the installation. */
export function pageOfCase({ kind, reference }: { kind: CaseKind; reference: string }): string {
  return `/${PAGES[kind]}/${reference}`;
}

export const pageOfLetter = (id: string): string => `/letters/${encodeURIComponent(id)}`;
