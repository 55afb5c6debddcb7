import { headOfMessage } from '@/app/_server/carried-message';
import type { Party } from '@/lib/arrangement/party';
import { isRefusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import { getAnswerSources, getMessage } from '@/lib/server/cases/inbox';
import { takeRows } from './fill';
import { readTable } from './read-table';
import type { Sheet } from './sheet';

/** The grid with the rows of every table in a message. Its text, and what was not read, stand above them. */
export async function sheetOfMessage(
  actor: Actor,
  id: string,
  { party, references }: { party: Party; references: string[] },
  words: Words,
): Promise<Sheet> {
  const message = await getMessage(actor, id);
  const { letter, on, arrivedOn, channel } = headOfMessage(actor, message);
  let sheet: Sheet = { head: { letter, on, arrivedOn, channel }, references, answers: {}, unmatched: [] };
  const notes = [message.text.trim(), ...message.remarks.map((remark) => words.problem(remark))];
  for (const source of await getAnswerSources(actor, id)) {
    const name = 'name' in source ? source.name : undefined;
    try {
      const table = await readTable(actor, { party, references: sheet.references }, source, words);
      const all = [...sheet.references, ...table.requests.map(({ reference }) => reference)];
      sheet = { ...takeRows(sheet, table.read, words.t('grid.replaced')), references: all };
      if (name) notes.push(...(table.notes ?? []));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (name) notes.push(words.t('ui.fault', { label: name, message: words.problem(error.problems[0]) }));
    }
  }
  return { ...sheet, notes: notes.filter(Boolean) };
}
