import { isConsentColumn } from '../limit-columns';
import { registerColumnOf } from '../register-words';
import { datumMentioned, DATUM_NAMES } from '@/lib/geo/datums';
import { PER_BRANCH } from './cues';
import { withoutRaised } from './marks';
import { isPower, unitsOf, type Meaning, type Unit } from './meanings';
import { OF_SECTOR, splitSector } from './sector-labels';
import { textOf, type Cell, type ColumnMapping } from './table';
import { mayBeMegawatt, unitNamed } from './units';
import { FILLERS, HEADINGS, LOOSE_HEADINGS } from './vocabulary';
import { fold, lookUp, wordsOf } from './wording';

const LONGEST_HEADING = 150;
const NOTE = / ‹([^‹›]{1,200})›$/;
const MOST_REMEMBERED = 2000;
/** Each note is held against each heading, and a long list repeats its header on every page. */
const remembered = new Map<string, Heading>();
const keyOf = (words: string[]): string => words.toSorted().join(' ');
const spellingKey = (spelling: string): string => keyOf(wordsOf(spelling));
const PLAIN = lookUp(HEADINGS, spellingKey);
const LOOSE = lookUp(LOOSE_HEADINGS, spellingKey);
const LOOSE_ORDER = [...LOOSE.keys()];
const FILLER = new Set(wordsOf(FILLERS));

/** Columns that must not be passed over in silence, since the check would go on without them. */
const RESEMBLANCES: [RegExp, Meaning][] = [
  [/\be?i?rp\b|эи?им|power|jauda|мощност/, 'eirp'],
  [
    /(\bef|эф).*(height|augst|высот)|(height|augst|высот).*(\bef|эф)|\bh ?ef|[hн] ?эф|haat|average terrain|средн.* уровн/,
    'effective_height',
  ],
  [/^(lat|lon|platum|garum|широт|долгот).* (min|sec|sek|мин|сек)/, 'latitude'],
  [/^(?!assumed).*(radius|радиус|дальность)/, 'service_radius'],
  // A pattern holds its own electrical tilt, which a total would add a second time.
  [/(total|kopej|общ|суммарн|полн).*(tilt|noliec|slipum|наклон)|tilt total/, 'tilt'],
  [/datum|coord.* syst|koordinat.* sistem|систем.* координ/, 'datum'],
  // Several transmitters on one antenna radiate more than one of them does.
  [
    /^(?=.*(number of|count\b|\bno of|^n(um|o|umber)? |\bnum\b|qty|quantity|skaits|число|количество|\bкол|кол во|^кол ))(?=.*(\btx\b|\btrx|transmitter|transceiver|\bport|branch|chain|\bpaths|antennas|carriers|layers|polari[sz]ations|\bantenu|\bneseju|антенн( |$)|несущих|поляризации( |$)|raiditaj|raiduztver|pieslegviet|\bzaru|передатчик|прд|(^| )порт|тракт|ветв|плеч))(?!.*(serial|serij|серии|заводск|invent|инвент))|mimo|мимо|^(txnum|txcount|n ?tx|n ?trx|n ?прд|nports|trx|tx ?rx|txrx ?mode|\d?t\d?r|xtxr|xtyr|ntnr)$|^(tx |antenna |rf |antenas |raidosie |антенные )?(ports|porti|порты|branches|transmitters|raiditaji|передатчики|тракты|paths|chains|antennas|layers|polari[sz]ations)$|каналов передачи|^tx antennas|(number|no) of (tx|transmit\w*) antennas|передающих антенн/,
    'transmitter_count',
  ],
  [
    /(amplifier|booster|beamforming|array|additional|extra|papildu|pastiprinataja|усилителя|дополнительн).*(gain|pastiprinajum|усилени)|(gain|усилени).*(amplifier|booster|усилителя)/,
    'gain',
  ],
  [
    /^(?=.*(azimut|азимут))(?=.*(other|addit|further|extra|sector|papild|\bcit|parej|sektor|друг|доп|остальн|сектор|\d))/,
    'azimuth',
  ],
  [
    /^(f|carrier|nesej[a-z]*|несущая) ?[2-9]( |$)|^(other|second|additional|papildu|cit|otr|доп|друг|втор)[a-zа-я]* (frequenc|carrier|frekvenc|nesej|частот|несущ)[a-zа-я]*( [a-zа-я]?(hz|гц))?$/,
    'frequency',
  ],
];

export interface Heading extends ColumnMapping {
  /** Zero for a plain heading. Of two columns for the same thing, the looser gives way. */
  looseness: number;
}

/** Words that say nothing in other headings. In Latvian, longitude is also a length and latitude a width. */
function changesSense(meaning: Meaning, words: string[]): boolean {
  if (words.some((word) => /^(plane|plakne|плоскост|гор$|горизонтальн|horizontalaja)/.test(word)))
    return !['beamwidth', 'front_to_back', 'azimuth'].includes(meaning);
  if (meaning === 'tilt') return words.some((word) => /^(total|max|maks|макс)/.test(word));
  return (meaning === 'latitude' || meaning === 'longitude') && words.some((word) => /^(fider|kabel)/.test(word));
}

function named(words: string[]): { meaning: Meaning; looseness: number } | undefined {
  const bare = words.filter((word) => !FILLER.has(word));
  const fewer = words.map((word) => (FILLER.has(word) ? words.filter((other) => other !== word) : words));
  const keys = [words, ...fewer, bare].map(keyOf);
  const plain = keys.find((key) => PLAIN.has(key));
  if (plain && changesSense(PLAIN.get(plain)!, words)) return undefined;
  if (plain) return { meaning: PLAIN.get(plain)!, looseness: plain === keys[0] ? 0 : 0.5 };
  // "Antenna type" is no kind of station, nor "Channel number" an id.
  const loose = [keys[0]!, keyOf(words.filter((word) => !/^(station|stacijas|станции|бс)$/.test(word)))].find((key) =>
    LOOSE.has(key),
  );
  return loose ? { meaning: LOOSE.get(loose)!, looseness: 1 + LOOSE_ORDER.indexOf(loose) } : undefined;
}

/** A heading that carries the note which puts it in doubt, so that choices remembered for the bare heading miss it. */
export const withNote = (heading: string, note: string): string =>
  `${heading} ‹${note
    .replace(/[‹›\s]+/g, ' ')
    .trim()
    .slice(0, LONGEST_HEADING)}›`;
export const withoutNote = (heading: string): string => heading.replace(NOTE, '');

export function readHeading(heading: string): Readonly<Heading> {
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  if (heading.length > LONGEST_HEADING * 3) return readNoted(heading);
  if (!remembered.has(heading)) remembered.set(heading, readNoted(heading));
  return remembered.get(heading)!;
}

function readNoted(heading: string): Heading {
  const note = NOTE.exec(heading)?.[1];
  const own = readOwn(withoutNote(heading));
  if (!note) return own;
  const { meaning, resembles = meaning, ...rest } = own;
  return { ...rest, heading, meaning: null, ...(resembles && { resembles, note }) };
}

/** The heading as it stands, or else without a sector's number, or without "per port". */
function readOwn(heading: string): Heading {
  // A consent's limit, as our exports head it, only resembles the station's own figure.
  if (isConsentColumn(registerColumnOf(heading) ?? '')) return { heading, meaning: null, looseness: 0 };
  const whole = readWords(heading, heading);
  if (whole.meaning || heading.length > LONGEST_HEADING || heading.split(/\P{L}+/u).some(mayBeMegawatt)) return whole;
  const words = wordsOf(
    withoutRaised(heading)
      .replace(/(dB|дБ)\s?\((m?W|м?Вт)\)/gi, '$1$2')
      .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2'),
  );
  // The 5 of "5 MHz band" is no sector.
  const numbered = /^\d ?[mkмк](?:hz|гц)/i.test(heading) ? undefined : splitSector(words);
  for (const rest of numbered
    ? [numbered.rest, numbered.rest.filter((word) => !/^(antenna|антенна)$/.test(word))]
    : []) {
    const own = readWords(heading, rest.join(' '));
    if (own.meaning && OF_SECTOR.includes(own.meaning)) return { ...own, sector: numbered!.sector };
  }
  if (whole.resembles === 'eirp') {
    const { meaning, unit } = readWords(heading, ` ${words.join(' ')} `.replace(PER_BRANCH, ' '));
    if (meaning === 'transmitter_power' || meaning === 'power')
      return { ...whole, perPort: true, ...(unit && { unit }) };
  }
  // Another sector's figure is not made needless by the first one's.
  const sector =
    whole.resembles && /(?:se[ck]t|сект)\p{L}* ([2-9])|([2-9]) (?:\p{L}{2} )?(?:se[ck]t|сект)/u.exec(words.join(' '));
  return sector ? { ...whole, sector: Number(sector[1] ?? sector[2]) } : whole;
}

/** Every word must be accounted for: "EIRP (dBm/5 MHz)" is not the e.i.r.p. */
function readWords(heading: string, given: string): Heading {
  const text = withoutRaised(given.slice(0, LONGEST_HEADING)).replace(/(?<=[(,] ?)[oо](?=\)|$)/, '°');
  const datum = datumMentioned(text);
  const bare = text.replace(DATUM_NAMES, ' ').replace(/(dB|дБ)\s?\((m?W|м?Вт)\)/gi, '$1$2');
  const camelCase = bare.replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2');
  // Words lose their case, and with it the difference between a megawatt and a milliwatt.
  const readable = !bare.split(/\P{L}+/u).some(mayBeMegawatt);
  for (const words of readable ? [wordsOf(bare), wordsOf(camelCase)] : []) {
    const units = words.flatMap((word) => unitNamed(word) ?? []);
    const rest = words.filter((word) => !unitNamed(word));
    const found = named(rest);
    const isAntennaSize = words.includes('antenas') && units[0] === 'm' && /^l.*itude$/.test(found?.meaning ?? '');
    if (found && !isAntennaSize) {
      const marked = /\s(['′"″])$/.exec(bare)?.[1];
      const unit = units[0] ?? (marked && !bare.includes('°') ? unitNamed(marked) : undefined);
      if (new Set(units).size < 2 && fits(found.meaning, unit)) {
        const stated = unit && unitsOf(found.meaning).includes(unit);
        return { heading, ...found, ...(stated && { unit }), ...(datum && { datum }) };
      }
    }
    const whole = named(rest.filter((word) => word !== 'min' && word !== 'мин'));
    if (whole?.meaning === 'latitude' || whole?.meaning === 'longitude') {
      if (units.length === 0) return { heading, ...whole, unit: 'min' };
      if (units.includes('deg') && units.includes('sec')) return { heading, ...whole, ...(datum && { datum }) };
    }
  }
  const phrase = fold(wordsOf(camelCase).join(' '));
  const resembles = RESEMBLANCES.find(([pattern]) => pattern.test(phrase))?.[1];
  return { heading, meaning: null, looseness: 0, ...(resembles && { resembles }) };
}

/** A bare "dB" on a power or a gain is as good as no unit. */
function fits(meaning: Meaning, unit: Unit | undefined): boolean {
  return !unit || unitsOf(meaning).includes(unit) || (unit === 'dB' && (meaning === 'gain' || isPower(meaning)));
}

export function meaningsIn(cells: readonly Cell[]): Set<Meaning> {
  return new Set(cells.flatMap((cell) => (/\p{L}/u.test(textOf(cell)) && readHeading(textOf(cell)).meaning) || []));
}

/** A header names a position. */
export function isHeader(cells: readonly Cell[]): boolean {
  const found = meaningsIn(cells);
  return (
    (found.has('latitude') && found.has('longitude')) ||
    (found.has('x') && found.has('y')) ||
    (found.has('coordinates') && found.size > 1)
  );
}
