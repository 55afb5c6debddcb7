import { readHeading } from '../table/headings';
import type { Unit } from '../table/meanings';
import type { ColumnMapping } from '../table/table';
import { wordsOf } from '../table/wording';
import { isLimited, type Limited } from './limits-in-words';
import { readOutcome } from './outcome';
import { folded, pattern } from './phrases';

type PlainRole =
  | 'outcome'
  /** "Agreed?", which takes yes or no. */
  | 'question'
  /** "Objections", where yes and no turn round. */
  | 'negating'
  | 'conditions'
  | 'limits'
  | 'calculations'
  | 'counterProposal'
  | 'reference'
  /** Whose number it is, only its cells tell: "our number" depends on who wrote the heading. */
  | 'number'
  | 'ourId'
  | 'theirId'
  | 'counter'
  | 'aside'
  | 'remark'
  | 'unknown';

export type Role =
  | { is: PlainRole }
  | { is: 'station'; mapping: ColumnMapping }
  /** A "maximum" that `mayRepeat` the request is a limit only where it differs from it. */
  | { is: 'limit'; meaning: Limited; unit?: Unit; mayRepeat?: boolean };

const WHOSE =
  'ас|администраци~|связи|сторон~|росси~|рф|латви~|отвечающей|krievijas|latvijas|puses|administrācijas|atbildētājas|of|the|by|russia~|latvia~|administration|party|answering|rus|lva';
const OF_OUTCOME = `${WHOSE}|о|об|по|согласовани~|координаци~|рассмотрени~|запрос~|par|saskaņošan~|koordinācijas|izskatīšanas|coordination|request|on`;
const OF_NUMBER = `${WHOSE}|наш|ваш|mūsu|jūsu|our|your|their|given|в|реестр~|рег|регистрационный|учётный|станции|рэс|бс|присвоения|частотного|заявителя|reģistr~|stacijas|piešķīruma|station|assignment|register|registration`;

/** Every word must be known, and one of them be the `head`. */
function phrase(head: string, others = WHOSE): (words: string[]) => boolean {
  const [isHead, isKnown] = [pattern(`^(?:${head})$`), pattern(`^(?:${head}|${others})$`)];
  return (words) => words.some((word) => isHead.test(word)) && words.every((word) => isKnown.test(word));
}

const PHRASES: [PlainRole, (words: string[]) => boolean][] = [
  [
    'question',
    phrase(
      'согласовано|согласие|согласование|saskaņots|saskaņojums|piekrišana|agreed|consent|agreement',
      `${WHOSE}|yesno`,
    ),
  ],
  [
    'outcome',
    phrase(
      'результат~|решение|заключение|ответ|позиция|статус|итог|отметка|rezultāts|lēmums|atbilde|atzinums|statuss|iznākums|result|decision|outcome|answer|response|reply|status',
      OF_OUTCOME,
    ),
  ],
  ['limits', phrase('ограничени[ея]|ierobežojum[is]|limits?|limitations?|restrictions?')],
  [
    'conditions',
    phrase(
      'услови[ея]|nosacījum[is]|conditions?',
      `${OF_OUTCOME}|и|un|and|ограничения|ierobežojumi|limits|использования|особые|дополнительные`,
    ),
  ],
  [
    'calculations',
    phrase(
      'обоснование|основание|причин[аы]|расчёты?|pamatojums|iemesls|aprēķini|grounds|reasons?|calculations?',
      'и|un|and|отказа|возражения|atteikuma|for|of|refusal|objection',
    ),
  ],
  [
    'counterProposal',
    phrase(
      'предложени[ея]|контрпредложени[ея]|pretpriekšlikum[si]|priekšlikum[si]|counterproposals?|proposals?',
      'встречн~|counter',
    ),
  ],
  ['reference', phrase('запрос~|заявк~|pieprasījum~|request', 'номер|№|nr|numurs|no|number|reference|ref|of|the')],
  ['counter', (words) => /^(?:(?:№|n|nr|no) ?(?:п ?п|p ?k)|n ?p ?k|п ?п)$/.test(words.join(' '))],
  [
    'number',
    phrase(
      'номер|№|#|id|ид|идентификатор|код|nr|numurs|identifikators|no|number|ref|reference|identifier|theirid',
      OF_NUMBER,
    ),
  ],
  ['remark', phrase('примечани[ея]|комментари[ий]|замечания|piezīmes?|komentār[is]|remarks?|notes?|comments?')],
  [
    'aside',
    phrase(
      'дата|адрес|регион|область|район|исполнитель|datums|adrese|novads|date|address|region',
      `${OF_OUTCOME}|ответа|решения|установки`,
    ),
  ],
];
const NEGATING = pattern(
  'возраж|отказ|отклонен[оы]|не ?соглас|iebild|atteik|nesaska|nav saska|objection|refus|reject|not agreed',
);
const ALLOWED = pattern(
  '(?<![a-zа-я])(?:(?:максимально )?допустим~|разрешённ~|согласованн~|предельн~|ограничени~(?: по)?|не более|не выше|atļaut~|pieļaujam~|saskaņotā~|ierobežojum~|ne vairāk kā|allowed|permitted|agreed|limits?|at most)_',
);
const MAXIMUM = pattern('(?<![a-zа-я])(?:макс|maks|max)');

function roleOf(heading: string): Role {
  const plain = folded(heading);
  // A footnote may say anything of the column.
  if (/[*†¹²³⁴-⁹]/.test(heading)) return { is: 'unknown' };
  const asked = plain.replace(/(?:да|ja|yes) ?\/ ?(?:нет|ne|no)/, 'yesno');
  const choices = /[(:]([^():]+\/[^():]+)\)?$/.exec(asked);
  const offersOutcomes = choices?.[1]!.split('/').every((choice) => readOutcome(choice.trim()));
  const words = wordsOf(offersOutcomes ? asked.slice(0, choices!.index) : asked);
  const known = PHRASES.find(([, fits]) => fits(words))?.[0];
  if (known) return { is: known };
  if (plain.includes('/') && plain.split('/').every((choice) => readOutcome(choice.trim()))) return { is: 'outcome' };
  if (NEGATING.test(plain)) return { is: 'negating' };
  const allowed = ALLOWED.exec(plain);
  const mapping = readHeading(
    allowed ? heading.slice(0, allowed.index) + heading.slice(allowed.index + allowed[0].length) : heading,
  );
  const { meaning, unit } = mapping;
  if (isLimited(meaning) && (allowed || MAXIMUM.test(plain)))
    return { is: 'limit', meaning, unit, mayRepeat: !allowed };
  if (allowed || !meaning) return { is: 'unknown' };
  return meaning === 'id' ? { is: 'number' } : { is: 'station', mapping };
}

const LONGEST_HEADING = 150;
const OF_ANSWER: Role['is'][] = ['outcome', 'question', 'conditions', 'limits'];
const GROUP = pattern(
  '^(?:(?:технические |заявленные )?(?:характеристики|параметры|данные|сведения|значения)|(?:tehniskie )?(?:parametri|raksturlielumi|dati)|(?:technical )?(?:characteristics|parameters|data|values))_',
);

/** What a column holds, by its heading and the one that spans it. */
export function readRole(heading: string, upper = ''): Role {
  if (heading.length + upper.length > LONGEST_HEADING) return { is: 'unknown' };
  if (!upper || !heading) return roleOf(heading || upper);
  const [group, own] = [roleOf(upper), roleOf(heading)];
  if (group.is === 'negating' || own.is === 'negating') return { is: 'negating' };
  if (group.is === 'counterProposal' || group.is === 'calculations') return group;
  const limitsIt = OF_ANSWER.includes(group.is) || ALLOWED.test(folded(upper));
  if (limitsIt && own.is === 'limit') return { ...own, mayRepeat: false };
  if (limitsIt && own.is === 'station')
    return isLimited(own.mapping.meaning)
      ? { is: 'limit', meaning: own.mapping.meaning, unit: own.mapping.unit }
      : { is: 'unknown' };
  const whole = roleOf(`${upper} ${heading}`);
  if (own.is === 'question') return group.is === 'outcome' ? own : { is: 'unknown' };
  if (whole.is !== 'unknown' && whole.is !== 'question') return whole;
  // "Earlier" above "Decision" is not this letter's decision.
  return own.is === 'outcome' && group.is === 'unknown' && !GROUP.test(folded(upper)) ? group : own;
}
