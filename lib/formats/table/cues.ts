import { POWER_MEANINGS as POWERS, type Meaning } from './meanings';
import { fold } from './wording';

/** Matches from the start of a word, in a phrase of folded words with a space at either end. `_` ends a word. */
export const stems = (list: string): RegExp => new RegExp(` (?:${fold(list).replaceAll('_', '(?= )')})`);

const HEIGHTS: Meaning[] = ['antenna_height', 'effective_height'];
const FREQUENCIES: Meaning[] = ['frequency', 'downlink', 'uplink', 'lower_edge', 'upper_edge', 'band_edges'];

/** The words by which a note speaks of a column. */
export const TOPICS: [RegExp, readonly Meaning[]][] = [
  [stems('power|ei?rp_|jaud|eiij_|мощност|эи?им_'), POWERS],
  [stems('gain|pastiprin|усилени|ку_'), ['gain']],
  [stems('loss|zudum|потер'), ['loss']],
  [stems('(?<!(?:effective|efektīv[a-z]*|эффективн[а-я]*) )(?:height|altitude|augstum|высот)'), HEIGHTS],
  [stems('effective height|efektīv[a-z]* augstum|эффективн[а-я]* высот|heff_'), ['effective_height']],
  [stems('azimut|bearing|азимут'), ['azimuth']],
  [stems('beam ?width|hpbw|stara platum|diagrammas platum|ширин[а-я] (?:луча|дн|диаграмм)'), ['beamwidth']],
  [stems('angles_|leņķi_|углы_'), ['azimuth', 'beamwidth', 'tilt']],
  [stems('(?:down)?tilt|noliec|slīpum|наклон'), ['tilt']],
  [stems('radi(?:us|i_)|all distances|visi attālumi|все расстояния|cell range|радиус|дальност'), ['service_radius']],
  [stems('frequenc|frekvenc(?!u josl)|(?<!полос[а-я]* )частот'), FREQUENCIES],
  [stems('band ?width|channel width|joslas platum|ширин[а-я] (?:полос|канал)'), ['bandwidth']],
];

/** Words that change what a figure is. */
export interface Cue {
  words: RegExp;
  bearsOn: readonly Meaning[];
  /** It counts in a note that names no column. */
  alone?: boolean;
  /** It counts in a note of a few words that names no column. */
  terse?: boolean;
  /** It counts only over a column, or in a footnote that the column calls. */
  attachedOnly?: boolean;
  /** Of the note. */
  unless?: RegExp;
  /** Of the column's own heading, which then settles the matter. */
  settled?: RegExp;
}

const PER =
  '(?:per|each|every|for one|of one|single|uz|katr[a-z]*|vien[aā][a-z]*|на|кажд[а-я]*|одн[а-я]*)(?: (?:1|one|a|vienu|katru|од[а-я]+|кажд[а-я]+))?';
const BAND = '(?:(?:[0-9]{1,2} ){0,2}(?:mhz|мгц|megaher|мегагерц)|(?:[0-9]{1,3} )?(?:khz|кгц|hz_|гц_))';
const SOME_BAND = `(?=[0-9]|one|vien|одн)(?:[a-zа-я]+ )?${BAND}`;
const BRANCH =
  '(?:antenna |antenas |антенн[а-я]* )?(?:port(?:s|u|am|a|ā|iem)?_|branch|path_|chain|connector|polari[sz]|layer|element|tx_|trx_|transmitter_|pieslēgviet|izej|zar[aus]|raidītāj(?:u|am)_|порт(?:а|у|е|ов)?_|тракт|ветв|плеч|поляризац|передатчик_|прд_)';
const CARRIER = '(?:(?:sub ?)?carrier|resource|p?rb_|re_|(?:apakš)?nesēj|resursu|(?:под)?несущ|ресурсн)';
const OF_ROWS = 'rows?_|lines?_|entry|record|rind|ierakst|строк|запис|fee_|price|maksa|плата';
const ABOVE_GROUND = 'agl_|above (?:the )?ground|virs zemes|(?:над|от) (?:уровн[а-я]* |поверхност[а-я]* )?земл';

export const PER_BRANCH = stems(`${PER} ${BRANCH}[a-zа-я]*`);
export const SEVERAL_BRANCHES = stems(
  '(?:[2-9]|[1-9][0-9]) ?[tт] ?[0-9]{1,2} ?[rр]_|(?:[2-9]|[1-9][0-9]) ?tx_|(?<!(?:no|non|bez|без) )mimo(?! 1 ?[xх])|(?<!of )(?:[2-8]|two|four|div(?:i|iem)|četri(?:em)?|два|две|двумя|четыре) (?:transmitters|ports_|branches|raidītāji|porti|передатчика|порта|тракта)',
);

export const CUES: Cue[] = [
  {
    words: stems(
      `(?:per|uz|на) (?:one |vienu |katru |один |каждый )?${BAND}|spectral|spektrāl|спектральн|psd_|спм_|epre_|rsrp_`,
    ),
    bearsOn: POWERS,
    alone: true,
    unless: stems('field strength|lauka intensit|напряж[её]нност|db ?[uµμ]v|дб ?мкв|fee_|price|maksa|плата'),
  },
  {
    words: stems(
      `densit|blīvum|плотност|(?:in|within|over|to|к|в|полос[а-я]*|частот)(?: a| any| each| the)? ${SOME_BAND}|${SOME_BAND} (?:josl|reference|band|block)|reference (?:band|signal)|pilot (?:power|signal|channel)|пилот сигнал|опорн[а-я]* (?:сигнал|полос)|rs (?:power|ei?rp)|atskaites`,
    ),
    bearsOn: POWERS,
  },
  { words: stems(`${PER} (?:${BRANCH}|${CARRIER})`), bearsOn: POWERS, alone: true, unless: stems(OF_ROWS) },
  { words: stems(`${PER} (?:channel|antenna_|kanāl|antenu|канал|антенну)`), bearsOn: POWERS, unless: stems(OF_ROWS) },
  {
    words: stems(
      'per (?!sector|cell|station|site|licen|permit|the|operator)|(?:horizont|vertic|vertik|горизонт|вертик)[a-zа-я]* (?:polari|поляриз)',
    ),
    bearsOn: POWERS,
    attachedOnly: true,
  },
  { words: stems('(?:in|to|к|полосе) 1 (?:mhz|мгц)|1 mhz (?:josl|band)'), bearsOn: POWERS, terse: true },
  {
    words: stems(
      '(?:add|be increased|be raised|jāpieskait[a-z]*|jāpalielin[a-z]*|pieskaitīt|прибавить|добавить|увеличить) (?:[a-zа-я]+ ){0,3}[0-9]|one of (?:the )?(?:[2-8]|two|three|four)|vien[a-z]* no (?:[2-8]|div|trim|četr)|одн[а-я]* из (?:[2-8]|дву|тр[её]|четыр)',
    ),
    bearsOn: [...POWERS, 'gain'],
  },
  {
    words: stems('vertical plane|vertikāl[a-z]* plakn|вертикальн[а-я]* плоскост'),
    bearsOn: ['beamwidth'],
    terse: true,
    unless: stems('horizont|горизонт'),
    settled: stems('horizont|горизонт|hbw_'),
  },
  { words: stems('diamet|диаметр'), bearsOn: ['service_radius'] },
  {
    words: stems('uplink|augšuplīn|восходящ'),
    bearsOn: ['frequency'],
    unless: stems('downlink|lejuplīn|нисходящ|termin|терминал|абонент|galiekārt'),
  },
  {
    words: SEVERAL_BRANCHES,
    bearsOn: ['transmitter_power', 'power'],
    alone: true,
    settled: stems(`total|kopēj|суммарн|общ|${PER} ${BRANCH}`),
  },
  {
    words: stems('erp_|эим_|effective radiated|dipol|дипол'),
    bearsOn: ['eirp'],
    unless: stems('eirp_|эиим_|isotrop|izotrop|изотроп'),
  },
  {
    words: stems(
      '(?:without|excluding|not includ[a-z]*|before) (?:the )?(?:antenna|gain)|(?:bez|neieskaitot) (?:antenas|pastiprin)|без (?:учета )?(?:усилени|антенн|ку_)|conducted|(?:transmitter|tx) output|antenna (?:input|connector)|raidītāja izej|antenas ieej|выходе передатчик|входе антенн',
    ),
    bearsOn: ['eirp', 'erp'],
  },
  { words: stems('dipol|дипол|полуволнов'), bearsOn: ['gain'], settled: stems('dbd_|дбд_') },
  { words: stems('times_|ratio_|linear|reiz[eē]s|раз(?:ах|ы)?_'), bearsOn: ['gain', 'loss'], settled: stems('db|дб') },
  { words: stems('(?:per|uz|на) (?:[0-9]+ )?(?:m|м|met[a-z]*|метр[а-я]*)_'), bearsOn: ['loss'] },
  {
    words: stems(
      'min_|minim|мин_|миним|average|mean_|typical|night|nakt|ночн|reduc|samazin|снижен|понижен|towards?_|direction of the border|robežas virzien|(?:сторону|направлении) (?:гос[а-я]* )?границ|relative to (?:the )?max|percent|procent|процент|%',
    ),
    bearsOn: [...POWERS, 'gain'],
    attachedOnly: true,
    unless: stems('maximum (?:and|or|power|value)|maksimāl|максимальн'),
  },
  {
    words: stems(
      '(?:is|are|values?|given|stated) (?:the )?(?:minimum|average|mean|typical|towards?)_|(?:norādīt|dot)[a-z]* (?:ir )?(?:minimāl|vidēj|robežas virzien)|(?:указан|приведен|дан)[аыо]? (?:минимальн|средн|в (?:сторону|направлении) границ)',
    ),
    bearsOn: [...POWERS, 'gain'],
  },
  {
    words: stems('ground_|terrain|reljef|zemes_|рельеф|земл[яи]_|местност'),
    bearsOn: ['antenna_height'],
    attachedOnly: true,
    unless: stems('above|from|over|virs|no_|над|от_|anten|антенн|and_|un_|и_'),
    settled: stems(`anten|антенн|подвес|${ABOVE_GROUND}`),
  },
  {
    words: stems(
      'sea level|a?msl_|asl_|jūras līme|vjl_|уровн[а-я]* моря|нум_|абсолютн|absol[uū]t|baltic (?:height|system)|baltijas (?:augstum|sistēm)|балтийск[а-я]* систем|бсв_|las 2000',
    ),
    bearsOn: HEIGHTS,
    terse: true,
    unless: stems(
      `${ABOVE_GROUND}|(?:ground|terrain|site) (?:height|elev|alti|level)|reljefa|zemes (?:virsmas )?augstum|рельеф|высот[а-я]* (?:земли|местности|площадки|основания)`,
    ),
    settled: stems(ABOVE_GROUND),
  },
  {
    words: stems(
      '(?:above|from) (?:the )?roof|virs jumta|no jumta|(?:над|от) (?:уровн[а-я]* )?(?:кры[шл]|кровл)|floors_|storeys|stāvos|этажах',
    ),
    bearsOn: HEIGHTS,
    settled: stems(ABOVE_GROUND),
  },
  {
    words: stems('vertical|vertikāl|вертикальн|верт_|elevation|угл[а-я]* места|[ve] plane'),
    bearsOn: ['beamwidth', 'front_to_back'],
    unless: stems('horizont|горизонт'),
    settled: stems('horizont|горизонт|hbw_'),
  },
  {
    words: stems(
      'half (?!power)|plusminus|either side|puse no|половин(?![а-я]* мощност)|(?<![0-9] )(?:6|10|20) (?:db|дб)_',
    ),
    bearsOn: ['beamwidth'],
  },
  {
    words: stems(
      'magn[eē]t|магнитн|(?:counter|anti) ?clockwise|pretēji pulkste|pret pulkste|против часов|from (?:the )?(?:south|east|west)|no (?:dienvid|austrum|rietum)|от (?:юга|востока|запада)|relative to (?!(?:the )?(?:true|north|geogr))|back azimuth|обратн',
    ),
    bearsOn: ['azimuth'],
  },
  {
    words: stems('radians?_|rad_|radiān|радиан|mils?_|gons?_|grads_|тысячн|угломер'),
    bearsOn: ['azimuth', 'beamwidth', 'tilt'],
  },
  {
    words: stems(
      'uptilt|elevation angle|positive (?:[a-z]+ ){0,3}up|negative (?:[a-z]+ ){0,3}down|pacēlum|pozitīv[a-z]* (?:[a-z]+ ){0,3}augš|negatīv[a-z]* (?:[a-z]+ ){0,3}lej|уг[а-я]* места|(?:плюс|положительн)[а-я]* (?:[а-я]+ ){0,3}вверх|(?:минус|отрицательн)[а-я]* (?:[а-я]+ ){0,3}вниз|electrical|elektrisk|электрическ',
    ),
    bearsOn: ['tilt'],
    unless: stems('mechanical|mehānisk|механическ'),
    settled: stems('mech|meh|мех'),
  },
  { words: stems('(?<![0-9] )(?:miles?_|nm_|nmi_|jūdz|мил[ияь]|yards?_)'), bearsOn: ['service_radius', ...HEIGHTS] },
  {
    words: stems('half (?!power)|puse no|половин|resource blocks|p?rbs?_|resursu blok|ресурсн[а-я]* блок'),
    bearsOn: ['bandwidth'],
  },
  {
    words: stems(
      '(?:lower|upper) (?:band |channel )?edge|(?:apakšēj|augšēj)[a-z]* (?:robež|mal)|(?:нижн|верхн)[а-я]* (?:границ|кра)|e?arfcn',
    ),
    bearsOn: ['frequency', 'downlink', 'uplink'],
  },
  {
    words: stems(
      '(?:in|of) (?:tens|hundreds|thousands|tenths)|tenths|desmit(?:os|daļ)|simtos|tūkstoš|тыс_|тысяч|десятк|десят[ыи]х|сотн|multipl|divided|jāreizin|reizin|умнож|[xх] 10+_',
    ),
    bearsOn: [...POWERS, 'gain', 'loss', ...HEIGHTS, 'service_radius', 'azimuth', 'beamwidth', 'tilt', 'bandwidth'],
  },
  {
    words: stems('receiv(?:e|er|ing)_|reception|rx_|uztver|uztvēr|при[её]м(?:а|е|ник[а-я]*|н[а-я]+)?_|прм_'),
    bearsOn: ['frequency', 'lower_edge', 'upper_edge', 'band_edges'],
    unless: stems('transmi|tx_|raid|pārraid|переда|прд_'),
  },
  {
    words: stems('receiv(?:e|er|ing)_|reception|rx_|uztver|uztvēr|при[её]м(?:а|е|ник[а-я]*|н[а-я]+)?_|прм_'),
    bearsOn: [...POWERS, 'gain', 'loss', 'bandwidth', 'antenna_height', 'azimuth', 'beamwidth'],
    attachedOnly: true,
    unless: stems('transmi|tx_|raid|pārraid|переда|прд_'),
  },
];

/** A footnote on where a figure came from, or whose the station is. */
export const PROVENANCE = stems(
  'according|as (?:per|declared|stated|given|of|in)_|source|data_|provided|supplied|declared|reported|measured|calculated|verified|confirmed|checked|updated|approved|planned|design|licen|permit|own|operator|leased|rent|shared|belongs|datasheet|manufactur|required|mandatory|rounded|see_|' +
    'saskaņā|pēc_|avots|dati|sniegt|izmērīt|mērīj|aprēķin|pārbaud|apstiprin|precizēt|atjaun|plānot|projekt|atļauj|īpaš|pieder|nom[aā]|koplieto|ražotāj|obligāt|noapaļ|skat|' +
    'согласно|данн|сведени|источник|предоставл|заявл|измерен|расч[её]т|рассчит|провер|подтвержд|уточн|обновл|планир|проект|разрешени|лиценз|собствен|владел|принадлеж|аренд|оператор|паспорт|производител|обязательн|округл|состоянию',
);

/** Words of a footnote that only repeats what the column is taken to be. */
export const RESTATING = stems(
  '(?:a|an|the|is|are|of|in|at|to|for|and|all|from|above|over|as|by|ir|no|un|uz|pa|par|virs|в|на|от|по|и|с|над|для|всех)_|value|distances|figure|attālum|visi_|расстояни|все_|given|stated|express|true|north|clockwise|ground|level|agl_|total|sum_|whole|entire|includ|maxim|horizontal|plane|main|beam|lobe|antenn|cent|transmit|radiat|e(?:quivalent|ffective)|isotrop|half|3_|sector|emission|service|feeder|' +
    'vērtīb|norādīt|ziemeļ|pulkste|rādītāj|virzien|zemes|līme|kopēj|vis[aiu]|maksim|plakn|galven|anten|raid|izstarot|ekvivalent|efektīv|izotrop|sektor|apkalp|' +
    'значени|указан|приведен|дан[аыо]?_|истинн|север|часов|стрелк|земл|уровн|поверхност|суммарн|полн|максим|горизонтальн|плоскост|главн|лепестк|антенн|подвес|центр|переда|излуча|эквивалентн|эффективн|изотропн|сектор|обслуживани|зон',
);

const COUNTS = [/^(?:2|two|div|дв)/, /^(?:3|three|tr|тр)/, /^(?:4|four|cetr|четыр)/, /^5/, /^(?:6|six|ses|шест)/];
const SECTORS = stems(
  '(?<![0-9] )([2-6]|two|three|four|six|divi|trīs|četri|seši|два|три|четыре|шесть) (?:sectors_|sektori_|сектора_(?! [0-9])|секторов)|(two|three|[2-6]) sector (?:site|station)|(двух|тр[её]х)секторн|(div|trīs)sektoru',
);
export const OF_EVERY_SITE = stems('each|every|all_|per_|katr|vis[aāi]|кажд|все|по_');

/** The sectors of "three sectors", or 0. */
export function sectorsIn(phrase: string): number {
  const word = SECTORS.exec(phrase)?.slice(1).find(Boolean);
  return word ? COUNTS.findIndex((count) => count.test(word)) + 2 : 0;
}
