import { exportListing, type ExportedFile, type Listed } from '@/lib/formats/export';
import { CONSENT_COLUMNS, consentCells } from '@/lib/formats/limit-columns';
import type { Words } from '@/lib/i18n/words';
import type { FollowedAssignment } from '../requests/follow-assignments';

const COLUMNS = ['status', 'reference', 'due_on', 'basis', 'basis_on', 'excludes_820_821_mhz', 'conditions'];

/** Each assignment with the characteristics now asked for, or agreed. */
export function assignmentsWorkbook(title: string, all: FollowedAssignment[], words: Words): Promise<ExportedFile> {
  // An English workbook keeps the names that programs read.
  const heading = (name: 'sent_on' | 'refusal_reason'): string =>
    words.locale === 'en' ? name : words.t(`own.column.${name}`);
  const [sentOn, reason] = [heading('sent_on'), heading('refusal_reason')];
  const items = all.map(({ status, reference, dueOn, outcome, conditionsWithheld, ...each }): Listed => ({
    station: outcome?.station ?? each.station,
    details: {
      ...{
        status,
        reference,
        due_on: dueOn,
        basis: outcome && status,
        basis_on: outcome?.undated ? undefined : outcome?.on,
      },
      excludes_820_821_mhz: outcome?.excludes820To821Mhz ? 'yes' : undefined,
      conditions: conditionsWithheld ? words.t('application.conditionsWithheld') : outcome?.conditions,
      [reason]: each.refusalReason,
      [sentOn]: each.sentOn,
      ...consentCells(outcome?.limits),
    },
  }));
  const limits = CONSENT_COLUMNS.filter((column) => column !== 'their_id');
  return exportListing('xlsx', { title, items, detailColumns: [...COLUMNS, reason, sentOn, ...limits] }, words);
}
