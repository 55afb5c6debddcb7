/** Rough shares in per cent: of all letters for Russian, and of the marked letters for the others. */
const RUSSIAN = shares(
  'о11 е8.5 а8 и7.4 н6.7 т6.3 с5.5 р4.7 в4.5 л4.4 к3.5 м3.2 д3 п2.8 у2.6 я2 ы1.9 ь1.7 г1.7 з1.6 б1.6 ч1.4 й1.2 х1 ж.9 ш.7 ю.6 ц.6 щ.4 э.3 ф.3 ё.1 ъ.05',
);
const LATVIAN = shares('ā35 ī18 ē16 š12 ū5 ņ5 ļ3 ž2 ķ2 ģ1 č1');
const WESTERN = shares(
  'é25 ä9 ü9 ö7 à6 è6 á5 ó5 í5 å4 ß3 ç3 ñ3 ã3 ø3 ê2 ú2 õ2 æ2 ô1 â1 î.5 û.5 ù.5 ì.5 ò.5 ë.5 ï.5 œ.5',
);

/** For each Russian letter, those that commonly follow it. */
const FOLLOWERS = new Map(
  (
    'а:бвгджзйклмнпрстхцчшщюяе б:аеилорухыъщяюн в:аеилнорсуыязкх г:аеилорунц д:аеилнорсуыьвкпя е:бвгдежзйклмнпрстхчшщоц ' +
    'ж:аденибу з:авдеимноуыяьр и:бвгдезийклмнопрстфхцчюяш й:снтк к:аеилорстувц л:аеиоуьюяыжн м:аеиноуыяпг н:аеинотуыяцскдьф ' +
    'о:бвгдежзйклмнопрстчшщяцх п:аеилоруыя р:аеиоуыямнстгкдвж с:авеиклмнопстуьяыч т:авеикнорсуыьячпм у:бвгдежзклмнпрстчшщюй ' +
    'ф:аеиору х:аоин ц:аеиы ч:аеинту ш:аеикл щ:аеи ъ:ея ы:вейлмтхш ь:емнскзюяш э:клнт ю:тщчнл я:ветзмнхщю'
  )
    .split(' ')
    .map((entry) => [entry.charAt(0), entry.slice(2)]),
);
const SIGNS = '№«»–—°…“”„‘’•§©±×€\u00a0';

function shares(list: string): Map<string, number> {
  return new Map(list.split(' ').map((entry) => [entry.charAt(0), Math.log(Number(entry.slice(1)) / 100)]));
}

/** How much `text` looks like writing in a language, as a logarithm. Only characters beyond ASCII count. */
export function likelihood(text: string, language: 'russian' | 'latvian' | 'western'): number {
  const letters = { russian: RUSSIAN, latvian: LATVIAN, western: WESTERN }[language];
  let sum = 0;
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/g)) {
    const letter = character.toLowerCase();
    const share = letters.get(letter);
    if (share === undefined) {
      sum -= SIGNS.includes(character) ? 3 : 10;
      continue;
    }
    const [before, after] = [text.charAt(index - 1), text.charAt(index + 1)];
    const besidePlain = /[a-z]/i.test(before + after);
    sum += share;
    // KOI8-R and windows-1251 read each other's capitals as small letters.
    if (character !== letter) sum -= /\p{Ll}/u.test(before) ? 5 : 0.15;
    if (language !== 'russian') sum -= besidePlain ? 0 : 3.5;
    else if (besidePlain) sum -= 5;
    else if (letters.has(before.toLowerCase())) sum += FOLLOWERS.get(before.toLowerCase())?.includes(letter) ? 0.7 : -2;
    else if ('ьъый'.includes(letter)) sum -= 4;
  }
  return sum;
}
