import { givenLimitsSchema, strictest, type LimitName, type Limits } from '@/lib/compliance/limits';
import { unitsOf, type Meaning, type Unit } from '../table/meanings';
import { readFigure, splitQuantity } from '../table/numbers';
import { convert, DIPOLE_DBI } from '../table/units';
import { folded, pattern } from './phrases';

const QUANTITIES = {
  eirp: [
    'eirp_dbm',
    '(?:мощност~ )?э\\.? ?и\\.? ?и\\.? ?м_\\.?|e\\.?i\\.?r\\.?p_\\.?|эквивалентн~ изотропно[ -]излучаем~ мощност~',
  ],
  erp: ['eirp_dbm', 'э\\.?и\\.?м_\\.?|e\\.?r\\.?p_\\.?'],
  effective_height: [
    'effective_height_m',
    'эффективн~ высот~(?: антенны)?|efektīv~ (?:antenas )?augstum~|effective (?:antenna )?height',
  ],
  antenna_height: [
    'antenna_height_m',
    'высот~(?: подвеса| установки)?(?: антенны)?|антенна|(?:antenas )?(?:piekares )?augstum~|antena|(?:antenna )?height|antenna',
  ],
  service_radius: [
    'service_radius_km',
    'радиус~(?: зоны)? обслуживания|apkalp~ (?:zonas )?rādius~|service (?:area )?radius',
  ],
  bandwidth: ['bandwidth_mhz', 'ширин~ полосы(?: частот)?|joslas platum~|bandwidth'],
  beamwidth: ['beamwidth_deg', 'ширин~ луча|stara platum~|beamwidth'],
} as const satisfies Partial<Record<Meaning, [LimitName, string]>>;

export type Limited = keyof typeof QUANTITIES;
export const isLimited = (meaning: Meaning | null): meaning is Limited => meaning !== null && meaning in QUANTITIES;

const NAMES = Object.entries(QUANTITIES).map(
  ([meaning, [, names]]) => [meaning as Limited, pattern(`^(?:the )?(?:${names})_[ :]*`)] as const,
);
const LEAD = pattern(
  '^(?:[-–•] |\\d\\) )?(?:(?:при условии|с условием|при|ar nosacījumu|provided|on condition|subject to|with)_(?:,? (?:что|ka|that)_)?[ :]*)?',
);
const BOUND_BEFORE = pattern(
  '^(?:максимальн~|макс\\.?|допустим~|maksimāl~|maks\\.?|maximum|max\\.?|(?:огранич|снижени|снизить|уменьш)~|limit|reduce) ',
);
const BOUND = pattern(
  '^(?:[-–—] )?(?:is |ir )?(?:≤|<=|(?:не (?:более|больше|выше)(?: чем)?|не (?:должн[аоы]? )?превыша(?:ет|ть)|максимум|до|ne (?:vairāk|augstāk|lielāk[as]) (?:kā|par)|nepārsniedz|nedrīkst pārsniegt|līdz|at most|up to|max(?:imum)?\\.?|(?:no|not) (?:more|higher|greater) than|not above|not exceeding|(?:(?:shall|must|does) not|not to) exceed|(?:limited|reduced) to)(?![a-zа-я])) ?',
);
const FILLER = /^(?:to |of |[-–—=] )/;
const ABOVE_GROUND = pattern(' (?:над (?:землёй|уровнем земли)|virs zemes|above ground(?: level)?|agl)$');
const CLAUSES = /\s*(?:[;\n]|,(?!\d)(?! (?:что|ka) )|(?<=\d ?\p{L}+)\. (?=\p{Lu}))\s*/u;
const STANDS_APART = pattern(
  '^(?:без (?:создания (?:вредных )?помех|права на защиту)|не (?:создавать (?:вредных )?помех|требовать защиты)|neradot traucējumus|no (?:harmful interference|claim to protection))$',
);
const ALTERNATIVE = pattern('(?:^| )(?:или|либо|если|иначе|vai|ja|or|if|unless|otherwise)_');

/** A figure with its unit, as a limit. "1,500 W" is none: it may be thousands. */
export function limitOf(meaning: Limited, text: string, headingUnit?: Unit): Limits | undefined {
  const parts = splitQuantity(text);
  const unit = parts?.unit === undefined ? headingUnit : parts.unit;
  const units = unitsOf(meaning);
  if (!parts || !unit || !units.includes(unit) || /^[1-9]\d{0,2}[.,]\d{3}$/.test(parts.figure)) return undefined;
  const value = convert(readFigure(parts.figure) ?? NaN, unit, units[0]!) + (meaning === 'erp' ? DIPOLE_DBI : 0);
  return givenLimitsSchema.safeParse({ [QUANTITIES[meaning][0]]: Math.round(value * 1000) / 1000 }).data;
}

export const withoutBound = (text: string): string => text.slice(BOUND.exec(folded(text))?.[0].length);

interface Clause {
  limits?: Limits;
  isNamed: boolean;
  isBound: boolean;
}

function readClause(clause: string, followsBound: boolean): Clause {
  let text = clause;
  const take = (start: RegExp): boolean => {
    const length = start.exec(folded(text))?.[0].length;
    text = text.slice(length);
    return length !== undefined;
  };
  take(LEAD);
  const before = take(BOUND_BEFORE);
  const named = NAMES.find(([, name]) => take(name))?.[0];
  const isBound = take(BOUND) || before;
  take(FILLER);
  const figure = text.slice(0, ABOVE_GROUND.exec(folded(text))?.index);
  // Watts with no name may be the transmitter's.
  const meaning =
    named ?? (/(?:db|дб)[a-zа-я]+$/.test(folded(figure)) ? 'eirp' : /\d ?[mм]$/.test(figure) && 'antenna_height');
  const limits = meaning && (isBound || followsBound) ? limitOf(meaning, figure) : undefined;
  return { limits, isNamed: named !== undefined, isBound };
}

/**
 * The limits that conditions set. A clause that is not understood may qualify the others ("towards Pskov", "or"), so
 * there are then no figures, unless it is about a quantity of its own.
 */
export function readLimits(words: string, isUnderLimits = false): { limits?: Limits; isWhole: boolean } {
  const found: Limits[] = [];
  let [isWhole, followsBound] = [true, isUnderLimits];
  for (const clause of words.replace(/\.$/, '').split(CLAUSES).filter(Boolean)) {
    if (STANDS_APART.test(folded(clause))) continue;
    const parts = clause.split(/ (?:и|un|and) /i).map((part) => {
      const read = readClause(part, followsBound);
      followsBound ||= read.isBound;
      return read;
    });
    if (parts.every(({ limits }) => limits)) found.push(...parts.map(({ limits }) => limits!));
    else if (parts[0]!.isNamed && !ALTERNATIVE.test(folded(clause))) isWhole = false;
    else return { isWhole: false };
  }
  return { limits: strictest(...found), isWhole: isWhole && found.length > 0 };
}
