import { lookUp, wordsOf } from '../table/wording';

export const keyOf = (text: string): string =>
  wordsOf(text.slice(0, 100))
    .map((word) => (/^(№|#|nr|no|numurs|номер)$/.test(word) ? 'number' : word))
    .join(' ');

/** What a sheet of old cases holds beside its stations. The first spelling is the template's. */
const SPELLINGS = {
  case: 'case|case number|case id|case ref|file number|request number|reference|our reference|our ref|lieta|lietas numurs|pieprasījuma numurs|дело|номер дела|дело номер|номер запроса|номер заявки',
  direction: 'direction|in out|out in|virziens|направление',
  year: 'year|gads|год',
  sent_on:
    'sent on|sent|date sent|sent date|day sent|date of sending|day of sending|request sent|request date|nosūtīts|nosūtīta|nosūtīšanas datums|pieprasījums nosūtīts|pieprasījuma datums|отправлено|отправлен|дата отправки|дата отправления|запрос отправлен|дата запроса',
  received_on:
    'received on|received|date received|receipt|date of receipt|day of receipt|request received|saņemts|saņemta|saņemšanas datums|pieprasījums saņemts|получено|получен|дата получения|запрос получен',
  answered_on:
    'answered on|answered|date answered|answer date|date of answer|day of answer|reply date|atbildēts|atbildes datums|ответ дан|дата ответа',
  request_letter:
    'request letter|letter of request|request letter number|letter number|letter|pieprasījuma vēstule|vēstules numurs|vēstule|письмо с запросом|номер письма|письмо',
  answer_letter:
    'answer letter|letter of answer|answer letter number|reply letter|answer number|atbildes vēstule|atbildes vēstules numurs|atbildes numurs|письмо с ответом|номер ответа|ответное письмо',
  outcome:
    'outcome|result|status|answer|decision|iznākums|rezultāts|statuss|atbilde|lēmums|результат|статус|ответ|решение|итог',
  conditions: 'conditions|condition|terms|limits|nosacījumi|ierobežojumi|условия|ограничения',
  remarks: 'remarks|remark|notes|note|comments|comment|piezīmes|piezīme|komentārs|примечание|примечания|комментарий',
};
export type PastColumn = keyof typeof SPELLINGS;
export const PAST_COLUMNS = Object.keys(SPELLINGS) as PastColumn[];

const HEADINGS = lookUp(SPELLINGS, keyOf);
export const pastColumnOf = (heading: string): PastColumn | undefined => HEADINGS.get(keyOf(heading));

export const DIRECTIONS = lookUp(
  {
    outgoing: 'outgoing|out|sent|ours|izejošs|izejošais|izejošā|nosūtīts|исходящий|исходящее|исходящая|исх|отправлен',
    incoming: 'incoming|in|received|theirs|ienākošs|ienākošais|ienākošā|saņemts|входящий|входящее|входящая|вх|получен',
    LVA: 'LVA|LV|LVA RUS|LV RU|Latvia|Latvija|Латвия',
    RUS: 'RUS|RU|RUS LVA|RU LV|Russia|Krievija|Россия',
  },
  keyOf,
);

/** The outcomes that no letter of answer gives. Each must be the whole cell. */
export const OTHER_OUTCOMES = lookUp(
  {
    silence:
      'deemed agreed|deemed consent|agreed by silence|consent by silence|tacit consent|uzskatāms par saskaņotu|saskaņots klusējot|piekrišana klusējot|считается согласованным|согласовано по умолчанию|согласие по умолчанию|молчаливое согласие',
    withdraw: 'withdrawn|atsaukts|atsaukta|отозвано|отозван|отозвана',
    open: 'open|pending|no answer|awaiting response|awaiting receipt|gaida atbildi|nav atbildes|ожидается ответ|нет ответа|на рассмотрении',
  },
  keyOf,
);
