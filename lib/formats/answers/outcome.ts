import { readLimits } from './limits-in-words';
import { folded, isUnsettled, pattern } from './phrases';

export interface Said {
  outcome: 'agree' | 'object';
  /** The conditions of a consent, or the grounds of a refusal. */
  words?: string;
  /** "Agreed with conditions", which must then be found. */
  isConditional?: boolean;
}

const SUBJECT = '(?:(?:присвоение|станция|частота|мы|piešķīrums|stacija|mēs|we) )?';
const CONSENT = pattern(
  `^${SUBJECT}(?:` +
    'согласован[аоы]?|согласовать|согласовыва(?:ем|ется)|соглас(?:ен|на|ны|ие(?: дано)?)|скоординирован[аоы]?|одобрен[аоы]?|не возража(?:ем|ет|ю)|возражений (?:нет|не име(?:ем|ет|ется))|нет возражений|без возражений|возражения отсутствуют|' +
    '(?:ir )?saskaņot(?:s|a|i|as)|saskaņojam|piekrīt(?:am|u)?|piekrišana|neiebilst(?:am|u)?|iebildumu nav|nav iebildumu|bez iebildumiem|' +
    'agreed?|accepted|approved|coordinated|consent(?: given)?|(?:have )?no objections?|do not object' +
    ')_',
);
const REFUSAL = pattern(
  `^${SUBJECT}(?:` +
    'не ?согласован[аоы]?|не согласовыва(?:ем|ется|ть)|не ?соглас(?:ен|на|ны|ие)|не мо(?:жет|гут) быть согласован[аоы]?|не можем согласовать|не ?скоординирован[аоы]?|согласование невозможно|(?:в согласовании )?отказано(?: в согласовании)?|отказ(?:ать)?(?: в согласовании)?|отклонен[аоы]?|возража(?:ем|ет|ю)|возражение|' +
    '(?:nav |ne|netiek )saskaņot(?:s|a|i|as)|nesaskaņojam|nevar (?:saskaņot|tikt saskaņot[sa])|nepiekrīt(?:am|u)?|iebilst(?:am|u)?|iebildums|atteikts|atteikums|noraidīt[sa]|' +
    "not (?:agreed|accepted|approved|coordinated)|(?:cannot|can not|can't) (?:be agreed|be accepted|agree)|do not agree|disagreed?|object(?:ed|ion)?|refused|rejected|declined" +
    ')_',
);
const END = /^[.!]?$/;
const OUTRIGHT = pattern(
  '^,? (?:без (?:условий|ограничений|замечаний)|полностью|bez (?:nosacījumiem|ierobežojumiem)|without (?:conditions|limits|restrictions)|unconditionally|in full)\\.?$',
);
const CONDITIONAL = pattern(
  '^,? \\(?(?:с (?:условиями|условием|ограничениями|ограничением)|при (?:условии|условиях|соблюдении условий)|на условиях|ar (?:nosacījumiem|nosacījumu|ierobežojumiem|ierobežojumu)|with (?:conditions?|limits?|limitations?|restrictions?)|on (?:the )?condition|subject to(?: conditions)?|provided)_(?:,? (?:что|ka|that)_)?\\)?[\\s:,.–—-]*',
);
const BREAK = /^(?: ?[,;:.\n]| [-–—] | ?(?=\())\s*/;
const BECAUSE = pattern('^ (?=(?:из-за|в связи|ввиду|по причине|так как|jo|sakarā|because|due to|owing to)_)');
/** Within grounds: "not agreed; agreed at 50 dBm" is two answers. */
const SECOND_ANSWER = pattern(
  'согласован[аоы]?_|не возража|saskaņot[sa]_|agreed|no objection|^(?:нет|nav|no|none)\\.?$',
);

/** A cell that is, as a whole, one of the known phrases. Anything else says nothing. */
export function readOutcome(cell: string): Said | undefined {
  const text = cell.replace(/[^\S\n]+/g, ' ');
  const plain = folded(text);
  const from = (at: number): string => text.slice(at).replace(/^\(([^()]*)\)\.?$/, '$1');
  const refusal = REFUSAL.exec(plain)?.[0];
  const phrase = refusal ?? CONSENT.exec(plain)?.[0];
  if (!phrase) return undefined;
  const rest = plain.slice(phrase.length);
  if (END.test(rest)) return { outcome: refusal ? 'object' : 'agree' };
  if (refusal) {
    const lead = BREAK.exec(rest) ?? BECAUSE.exec(rest);
    const words = lead && from(phrase.length + lead[0].length);
    return words && !isUnsettled(words) && !SECOND_ANSWER.test(folded(words))
      ? { outcome: 'object', words }
      : undefined;
  }
  if (OUTRIGHT.test(rest)) return { outcome: 'agree' };
  const conditional = CONDITIONAL.exec(rest);
  if (conditional) return { outcome: 'agree', isConditional: true, words: from(phrase.length + conditional[0].length) };
  // With no word that announces conditions, only plain limits may follow.
  const lead = BREAK.exec(rest) ?? / (?:при|with|at(?! most)|ar|ja|if) | /y.exec(rest);
  const words = lead && from(phrase.length + lead[0].length);
  return words && readLimits(words).isWhole ? { outcome: 'agree', words } : undefined;
}

const [YES, NO] = [pattern('^(?:да|jā|yes)\\.?$'), pattern('^(?:нет|nē|no)\\.?$')];

/** Under a heading that asks "Agreed?", and under no other. */
export function readYesOrNo(cell: string): Said | undefined {
  const plain = folded(cell);
  return YES.test(plain) ? { outcome: 'agree' } : NO.test(plain) ? { outcome: 'object' } : undefined;
}
