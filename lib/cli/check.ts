import { readFile, stat } from 'node:fs/promises';
import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import { PARTIES } from '@/lib/arrangement/party';
import { prepareCheck, type RegisterEntry } from '@/lib/compliance/check';
import { partsOf } from '@/lib/compliance/emission';
import type { StationResult } from '@/lib/compliance/result';
import { finish } from '@/lib/compliance/steps';
import { readStationFile } from '@/lib/formats';
import { checkReport, type CheckReport } from '@/lib/documents/check-report';
import { checkJson } from '@/lib/documents/check-json';
import { Cells } from '@/lib/formats/cells';
import { refuseLargeFile } from '@/lib/formats/read-file';
import { GREATEST_SERVICE_RADIUS_KM } from '@/lib/formats/read-records';
import { readRegisterRows } from '@/lib/formats/read-register';
import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { writeCheck } from './check-out';
import type { LibraryOptions } from './check-library';
import { readingOptions, registerRows, reportIgnored, type Reading, type ReadingOptions } from './check-reading';
import { stationLines, summaryLines } from './check-table';
import { commandWords } from './words';

export interface CheckOptions extends LibraryOptions, ReadingOptions {
  json?: boolean;
  advise?: boolean;
  out?: string;
  edition?: string;
  register?: string;
  party?: string;
  serviceRadiusKm?: string | number;
}

export const UNREADABLE = 2;

/** Prints the Article 2 check of a file, and gives the exit status: 0 whatever the verdicts, 2 if anything was unreadable. */
export async function runCheck(file: string, options: CheckOptions = {}): Promise<number> {
  const words = commandWords();
  const problems: Problem[] = [];
  const reading = readingOf(options, problems);
  for (const problem of problems) console.error(words.problem(problem));
  if (problems.length > 0) return UNREADABLE;

  const edition = options.edition === undefined ? FIRST_EDITION : await readEditionFile(options.edition, words);
  if (!edition) return UNREADABLE;

  const read = await readOrComplain(file, (bytes) => readStationFile(bytes, file, reading), words);
  const register = options.register === undefined ? [] : await readRegister(options.register, reading, words);
  if (!read || !register) return UNREADABLE;

  const judged = [...read.stations, ...register.map(({ station }) => station)];
  const library =
    (options.patterns ?? options.pattern ?? options.terrain)
      ? await (await import('./check-library')).readLibrary(options, judged, words)
      : {};
  if (!library) return UNREADABLE;

  const resultOf = finish(prepareCheck(read.stations, { edition, register, rejected: read.rejected, ...library }));
  // JSON is printed as it is worked out, so a large report is never held in memory.
  let results: Iterable<StationResult> = mapLazily(read.stations, resultOf);
  if (options.out !== undefined) results = [...results];
  reportIgnored(file, read, words);
  const warnings = checkReport([], read.warnings ?? [], words).rejected;
  for (const { row, message } of warnings) {
    console.error(words.t('check.table.inFile', { file, message: words.t('check.table.row', { row, message }) }));
  }
  if (
    options.out !== undefined &&
    !(await writeCheck(
      options.out,
      [file, options.register, options.edition],
      { ...read, results: [...results], context: library },
      words,
    ))
  )
    return UNREADABLE;
  const { rejected } = checkReport([], read.rejected, words);
  const advised =
    options.advise &&
    (await (
      await import('./check-advice')
    ).withAdvice(read.stations, [...results], { edition, register, ...library }, words));
  const { ignoredColumns, ignoredSheets } = read;
  const further = { warnings: warnings.length > 0 ? warnings : undefined, ignoredColumns, ignoredSheets };
  const asJson = advised ? asPlainJson : checkJson;
  const shown = advised || results;
  for (const text of options.json ? asJson(shown, rejected, words, further) : asTable(shown, rejected, words)) {
    const error = await new Promise((done) => process.stdout.write(text, done));
    if (error) break;
  }
  return rejected.length > 0 ? UNREADABLE : 0;
}

/** How the options say that a file is to be read. Each that is not understood is added to `problems`. */
export function readingOf(options: CheckOptions, problems: Problem[]): Reading {
  const cells = new Cells({ party: options.party, service_radius_km: options.serviceRadiusKm });
  const defaults = {
    party: cells.choice('party', PARTIES),
    serviceRadiusKm: cells.number('service_radius_km', 0, GREATEST_SERVICE_RADIUS_KM),
  };
  problems.push(...cells.problems);
  return { ...readingOptions(options, problems), ...defaults };
}

function* mapLazily<Item, Made>(items: readonly Item[], make: (item: Item) => Made): Generator<Made> {
  for (const item of items) yield make(item);
}

/** For results with advice, which `checkJson` does not write. */
function* asPlainJson(
  results: Iterable<StationResult>,
  rejected: CheckReport['rejected'],
  words: Words,
  further: object,
): Generator<string> {
  let separator = '';
  yield '{"stations":[';
  for (const result of results) {
    yield separator + JSON.stringify(checkReport([result], [], words).stations[0]);
    separator = ',';
  }
  yield `],${JSON.stringify({ rejected, ...further }).slice(1)}\n`;
}

function* asTable(given: Iterable<StationResult>, rejected: CheckReport['rejected'], words: Words): Generator<string> {
  const results = [...given];
  for (const result of results) yield `${stationLines(result, words).join('\n')}\n`;
  yield `${summaryLines(results, rejected, words).join('\n')}\n`;
}

/** Loaded when needed, since the schemas would slow the start of every check. */
async function readEditionFile(file: string, words: Words): Promise<Edition | undefined> {
  return readOrComplain(file, (await import('./check-edition')).readEdition, words);
}

/** A register with an unreadable row is not used at all: the neighbour left out could turn a failure into an exemption. */
async function readRegister(file: string, reading: Reading, words: Words): Promise<RegisterEntry[] | undefined> {
  const read = await readOrComplain(
    file,
    async (bytes) => readRegisterRows(await registerRows(bytes, file, reading, words), reading),
    words,
  );
  if (!read) return undefined;
  for (const { row, message } of checkReport([], read.rejected, words).rejected) {
    console.error(words.t('check.table.inFile', { file, message: words.t('check.table.row', { row, message }) }));
  }
  if (read.rejected.length > 0) return undefined;
  // A row with no basis shows no consent, so it is a neighbour and no more.
  return read.entries
    .filter(({ ended }) => !ended)
    .map(({ row, ended, state, basis = 'pending', ...entry }) => ({
      ...entry,
      basis,
      excludes820To821Mhz: basis === 'deemed-agreed' && partsOf(entry.station).some(({ band }) => band === '820-821'),
    }));
}

export async function readOrComplain<Read>(
  file: string,
  read: (bytes: Uint8Array) => Read | Promise<Read>,
  words: Words,
): Promise<Read | undefined> {
  try {
    return await read(await readBytes(file));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    for (const problem of error.problems)
      console.error(words.t('check.table.inFile', { file, message: words.problem(problem) }));
    return undefined;
  }
}

async function readBytes(file: string): Promise<Uint8Array> {
  const refuse = (error: Error): never => {
    throw new Refusal('invalid', { code: 'station-file-unreadable', values: { reason: error.message.split(',')[0]! } });
  };
  refuseLargeFile((await stat(file).catch(refuse)).size);
  return readFile(file).catch(refuse);
}
