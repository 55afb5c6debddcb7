import { readUpload } from '@/app/_import/read-upload';
import { filesOf } from '@/app/_server/action';
import { toRecord, type StationDefaults, type StationRecord } from '@/lib/formats';
import { Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { restated } from '@/lib/server/cases/paper/plan-paper-file';

const MOST_FAULTY_ROWS = 50;

/** All of the file or a refusal: a station left out would be an assignment whose deadline nobody watches. */
export async function stationsInFile(
  form: FormData,
  field: string,
  defaults: StationDefaults,
  { t }: Words,
): Promise<StationRecord[] | undefined> {
  const [file] = filesOf(form, field);
  if (!file) return undefined;
  const { stations, rejected } = await readUpload(file, defaults).catch((error: unknown) => {
    throw restated(error, (problem) => ({ ...problem, field }));
  });
  const [first, ...rest] = rejected.slice(0, MOST_FAULTY_ROWS).map(({ code, values, row }) => ({
    code,
    values,
    field,
    about: t('paper.fileRow', { name: file.name, number: row }),
  }));
  if (first) throw new Refusal('invalid', first, ...rest);
  return stations.map((station) => toRecord(station));
}
