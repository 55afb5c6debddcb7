import { basename } from 'node:path';
import { compareLists } from '@/lib/compliance/compare/compare-lists';
import { finish } from '@/lib/compliance/steps';
import { checkReport } from '@/lib/documents/check-report';
import { cautionsOf, SIDES, type Side } from '@/lib/documents/compare/comparison';
import { readList, type List } from '@/lib/documents/compare/read-list';
import { comparisonReport } from '@/lib/documents/compare/report';
import { formatOfFileName } from '@/lib/formats/export/formats';
import type { Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { readingOf, readOrComplain, UNREADABLE, type CheckOptions } from './check';
import { writeBeside } from './check-out';
import { registerRows, type Reading, type ReadingOptions } from './check-reading';
import { comparisonLines } from './compare-table';
import { commandWords } from './words';

export type CompareOptions = ReadingOptions &
  Pick<CheckOptions, 'json' | 'out' | 'party' | 'serviceRadiusKm'> &
  Partial<Record<`${Side}${'Datum' | 'Sheet'}`, string>>;

/** Prints how two files of stations compare, and gives the exit status: 0 whatever differs, 2 if anything was unreadable. */
export async function runCompare(oursFile: string, theirsFile: string, options: CompareOptions = {}): Promise<number> {
  const words = commandWords();
  const files = { ours: oursFile, theirs: theirsFile };
  const { out } = options;
  const problems: Problem[] = [];
  const [ourReading, theirReading] = SIDES.map((side) =>
    readingOf(
      { ...options, datum: options[`${side}Datum`] ?? options.datum, sheet: options[`${side}Sheet`] ?? options.sheet },
      problems,
    ),
  );
  if (out !== undefined && formatOfFileName(out) !== 'xlsx')
    problems.push({ code: 'export-unknown-format', values: { name: out, extensions: '.xlsx' } });
  for (const message of new Set(problems.map(words.problem))) console.error(message);
  if (problems.length > 0) return UNREADABLE;

  const ours = await readSide(files.ours, ourReading!, words);
  const theirs = await readSide(files.theirs, theirReading!, words);
  if (!ours || !theirs) return UNREADABLE;
  const comparison = { ours, theirs, lines: finish(compareLists(ours.stations, theirs.stations)) };

  if (out !== undefined) {
    const { writeComparison } = await import('@/lib/documents/compare/workbook');
    // The workbook is sent on, and the folders that the files lay in are nobody else's concern.
    const [first, second] = [basename(files.ours), basename(files.theirs)];
    const names =
      first === second ? { ours: `${first} (1)`, theirs: `${second} (2)` } : { ours: first, theirs: second };
    const write = (): Promise<Uint8Array> => writeComparison(comparison, { names }, words);
    if (!(await writeBeside(out, [files.ours, files.theirs], write, words))) return UNREADABLE;
  }
  if (options.json) for (const caution of cautionsOf(comparison, files, words)) console.error(caution);
  const text = options.json
    ? JSON.stringify(comparisonReport(comparison, words))
    : comparisonLines(comparison, files, words).join('\n');
  await new Promise((done) => process.stdout.write(`${text}\n`, done));
  return ours.rejected.length + theirs.rejected.length > 0 ? UNREADABLE : 0;
}

async function readSide(file: string, reading: Reading, words: Words): Promise<List | undefined> {
  const list = await readOrComplain(
    file,
    async (bytes) => readList(await registerRows(bytes, file, reading, words, reading.sheet), reading),
    words,
  );
  for (const { row, message } of checkReport([], list?.rejected ?? [], words).rejected)
    console.error(words.t('check.table.inFile', { file, message: words.t('check.table.row', { row, message }) }));
  return list;
}
