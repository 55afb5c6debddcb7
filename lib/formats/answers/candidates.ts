import type { Point } from '@/lib/geo/point';
import { STROKE } from '../sheets/rich-text';
import { wordsOf } from '../table/wording';
import type { Candidate } from './reading';

const LOOK_ALIKE = new Map([...'авекмнорстух'].map((letter, index) => [letter, 'abekmhopctyx'[index]!]));
const LATIN = 'a b v g d e z z i j k l m n o p r s t u f h c c s s  i  e ju ja'.split(' ');
const STRIP_DEG = 0.02;

const looseKey = (id: string): string =>
  id
    .toLowerCase()
    .replaceAll(STROKE, '')
    .replace(/\s*[-‐-―−]\s*/g, '-')
    .replace(/[а-я]/g, (letter) => LOOK_ALIKE.get(letter) ?? letter);

/** Зилупе is Zilupe. */
export const nameKey = (name: string): string =>
  wordsOf(name)
    .join(' ')
    .replace(/[а-я]/g, (letter) => LATIN[letter.charCodeAt(0) - 0x430]!);

const stripOf = ({ latitudeDeg }: Point): number => Math.floor(latitudeDeg / STRIP_DEG);

class Index<Key> {
  private readonly lists = new Map<Key, Candidate[]>();

  constructor(all: readonly Candidate[], keyOf: (candidate: Candidate) => Key | undefined) {
    for (const candidate of all) {
      const key = keyOf(candidate);
      if (key === undefined || key === '') continue;
      if (!this.lists.get(key)?.push(candidate)) this.lists.set(key, [candidate]);
    }
  }

  get(key: Key): Candidate[] {
    return this.lists.get(key) ?? [];
  }
}

/** The assignments, by each sign that a row may give. */
export class Candidates {
  private readonly ids: Index<string>;
  private readonly theirIds: Index<string>;
  private readonly references: Index<string>;
  private readonly names: Index<string>;
  private readonly strips: Index<number>;

  constructor(all: readonly Candidate[]) {
    this.ids = new Index(all, ({ id }) => looseKey(id));
    this.theirIds = new Index(all, ({ theirId }) => theirId && looseKey(theirId));
    this.references = new Index(all, ({ reference }) => looseKey(reference));
    this.names = new Index(all, ({ station }) => station.name && nameKey(station.name));
    this.strips = new Index(all, ({ station }) => stripOf(station));
  }

  /** As it is spelt, or else in any case and with Cyrillic letters that look like Latin ones. */
  withId(text: string): Candidate[] {
    const alike = this.ids.get(looseKey(text));
    const exact = alike.filter(({ id }) => id === text);
    return exact.length > 0 ? exact : alike;
  }

  withTheirId(text: string): Candidate[] {
    return this.theirIds.get(looseKey(text));
  }

  isReference(text: string): boolean {
    return this.references.get(looseKey(text)).length > 0;
  }

  named(text: string): Candidate[] {
    return this.names.get(nameKey(text));
  }

  /** At least all within two kilometres. */
  around(point: Point): Candidate[] {
    return [-1, 0, 1].flatMap((step) => this.strips.get(stripOf(point) + step));
  }
}

export const isAlike = (one: string, other: string): boolean => looseKey(one) === looseKey(other);
