import { z } from 'zod';
import { TABLE_FORMATS, writeTable } from '@/lib/formats/export/table';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import type { NewFile } from '../../files/blobs';
import { todayIn } from '../../platform/clock';
import { parseInput, withoutEmpty } from '../../platform/input';
import { findLetters, letterFilterSchema, readLetters } from './list-letters';

export const lettersExportSchema = letterFilterSchema.extend({ format: z.enum(TABLE_FORMATS).default('xlsx') });

const COLUMNS = ['on', 'direction', 'sender', 'letter', 'inReplyTo', 'subject', 'cases', 'mail'] as const;
const READ_AT_ONCE = 2000;

/** Every letter that the list's filters find, on all its pages. */
export async function exportLetters(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  requireRole(actor, isStaff);
  const { t } = words;
  const { format, ...filter } = parseInput(lettersExportSchema, withoutEmpty(query));
  const ids = await findLetters(actor, filter);
  const rows = [COLUMNS.map((name) => t(`letterBook.column.${name}`))];
  for (let start = 0; start < ids.length; start += READ_AT_ONCE)
    for (const each of await readLetters(actor, ids.slice(start, start + READ_AT_ONCE), words)) {
      const { on, direction, operator, party, letter, inReplyTo, subject, references, mail } = each;
      const sender = (direction === 'in' && operator) || t(`party.${party}`);
      const state = mail?.stop
        ? t('outbox.stopped')
        : mail?.obstacle === 'on-paper'
          ? t('outbox.onPaper')
          : mail && t(`outbox.state.${mail.state}`);
      const way = t(`letterBook.direction.${direction}`);
      rows.push([on, way, sender, letter ?? '', inReplyTo.join(', '), subject, references.join(', '), state ?? '']);
    }
  return writeTable(format, `letters-${todayIn(actor.party)}`, t('letterBook.title'), rows);
}
