import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { CheckContext } from '@/lib/compliance/context';
import type { Note } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { surveyTerrain, type TerrainOf } from '@/lib/compliance/survey-terrain';
import { readPattern, refuseLargePattern } from '@/lib/formats/pattern/read-pattern';
import { refuseLargeTerrain } from '@/lib/formats/terrain/limits';
import { isOtherLayer, readTerrain, refuseOtherLayer } from '@/lib/formats/terrain/read-terrain';
import { isRefusal, Refusal, type Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { patternFinder, type Pattern } from '@/lib/propagation/pattern';
import { GridCache, type Grid, type Tile } from '@/lib/propagation/terrain-grid';

export interface LibraryOptions {
  patterns?: string[];
  pattern?: string[];
  terrain?: string[];
}

type Survey = (stations: Station[]) => Promise<TerrainOf>;

export interface Library extends CheckContext {
  /** Reads the terrain at other places than those of the stations. */
  survey?: Survey;
}

/** The patterns and terrain named on the command line. Undefined, with the reason printed, if a file cannot be read. */
export async function readLibrary(
  options: LibraryOptions,
  stations: Station[],
  words: Words,
): Promise<Library | undefined> {
  try {
    const patterns: Pattern[] = [];
    for (const path of await filesIn([...(options.patterns ?? []), ...(options.pattern ?? [])], /\.(msi|pln)$/i))
      patterns.push(readPattern(await bytesOf(path, refuseLargePattern), basename(path)));
    const find = patternFinder(patterns);
    const survey = options.terrain && (await terrainIn(options.terrain, words));
    return {
      patternOf: (station) => find(station.pattern!),
      terrainOf: await survey?.(stations),
      survey,
    };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    for (const problem of error.problems) console.error(words.problem(problem));
    return undefined;
  }
}

async function terrainIn(paths: string[], words: Words): Promise<Survey> {
  const cache = new GridCache();
  const tiles: Tile[] = [];
  let coarse: Note | undefined;
  const others: Problem[] = [];
  const passOver = (reason: Problem): void =>
    console.error(words.t('library.passedOver', { reason: words.problem(reason) }));
  for (const path of await filesIn(paths, /\.(hgt|tiff?|zip)$/i)) {
    const isInFolder = !paths.includes(path);
    const read = async (report?: typeof passOver): Promise<ReturnType<typeof readTerrain>> =>
      readTerrain(await bytesOf(path, refuseLargeTerrain), basename(path), report);
    try {
      if (isInFolder && !/\.zip$/i.test(path)) refuseOtherLayer(path, path);
      for await (const grid of await read(passOver)) {
        // The tile keeps the shape alone, so that the cache decides how long the heights stay in memory.
        const { heightsM, ...shape } = grid;
        const key = `${shape.name} ${shape.sha256}`;
        const again = async (): Promise<Grid> => {
          for await (const each of await read()) if (`${each.name} ${each.sha256}` === key) return each;
          throw new Refusal('invalid', { code: 'terrain-damaged', values: { name: path } });
        };
        cache.keep(key, grid);
        tiles.push({ ...shape, load: () => cache.get(key, again) });
      }
    } catch (error) {
      if (isInFolder && isOtherLayer(error)) {
        others.push(...error.problems);
        continue;
      }
      if (!isRefusal(error) || error.problems[0].code !== 'terrain-too-coarse') throw error;
      console.error(words.problem(error.problems[0]));
      coarse = { code: 'terrain-coarse', values: error.problems[0].values };
    }
  }
  if (others[0] && tiles.length === 0) throw new Refusal('invalid', others[0], ...others.slice(1));
  others.forEach(passOver);
  return async (stations) => {
    const terrainOf = await surveyTerrain(tiles, stations);
    return (station) => {
      const site = terrainOf(station);
      return coarse && site && !site.relief ? { notes: [coarse, ...site.notes] } : site;
    };
  };
}

function unreadable(path: string): (error: Error) => never {
  return ({ message }) => {
    throw new Refusal('invalid', {
      code: 'library-file-unreadable',
      values: { name: path, reason: message.split(',')[0]! },
    });
  };
}

async function filesIn(paths: string[], wanted: RegExp): Promise<string[]> {
  const files: string[] = [];
  for (const path of paths) {
    if (!(await stat(path).catch(unreadable(path))).isDirectory()) {
      files.push(path);
      continue;
    }
    const all = await readdir(path, { recursive: true }).catch(unreadable(path));
    const names = all.filter((name) => wanted.test(name) && !basename(name).startsWith('.')).sort();
    if (names.length === 0) throw new Refusal('invalid', { code: 'library-folder-empty', values: { name: path } });
    files.push(...names.map((name) => join(path, name)));
  }
  return files;
}

async function bytesOf(path: string, refuseLarge: (sizeBytes: number, name: string) => void): Promise<Uint8Array> {
  refuseLarge((await stat(path).catch(unreadable(path))).size, path);
  return readFile(path).catch(unreadable(path));
}
