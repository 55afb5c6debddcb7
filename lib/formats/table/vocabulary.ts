import type { Party } from '@/lib/arrangement/party';
import type { StationKind } from '@/lib/compliance/station';
import type { Meaning } from './meanings';

/** Headings in English, Latvian and Russian, without their units and the words of `FILLERS`, in any order. */
export const HEADINGS: Record<Meaning, string> = {
  id: 'id|identifier|idstacji|identifikators|идентификатор|ид|assignment id|reference id|identifikators id|идентификатор id|cell id|sector id',
  name: 'name|site name|nosaukums|vietas nosaukums|objekta nosaukums|название|наименование|имя|название площадки|название объекта|наименование объекта',
  operator:
    'operator|operator name|licensee|operators|operatora nosaukums|komersants|оператор|оператор связи|владелец|nazwa operatora',
  party:
    'party|country|country code|administration|adm|puse|valsts|administrācija|сторона|страна|администрация|государство',
  kind: 'kind|station type|type of station|station class|class of station|stacijas veids|stacijas tips|stacijas klase|тип станции|вид станции|класс станции|тип рэс',
  latitude:
    'latitude|lat|northing|platums|platuma|ziemeļu platums|z platums|z pl|zp|широта|северная широта|сш|широта сш|широта с ш|lat n|latitude n|platums n|szer|szerokość',
  longitude:
    'longitude|lon|long|lng|easting|garums|garuma|austrumu garums|a garums|a g|a gar|ag|долгота|восточная долгота|вд|долгота вд|долгота в д|lon e|longitude e|garums e|dł geogr|długość',
  coordinates:
    'coordinates|coords|lat lon|lat long|lat lng|latitude longitude|koordinātas|koordinātes|platums garums|координаты|широта долгота',
  x: 'x|х|x coordinate|x koordināta|координата x|координата х',
  y: 'y|у|y coordinate|y koordināta|координата y|координата у',
  datum:
    'datum|crs|coordinate system|koordinātu sistēma|система координат|ск|geodetic datum|coordinate reference system|srs',
  frequency:
    'frequencies|frekvences|частоты|frequency|freq|fc|assigned frequency|carrier frequency|frekvence|nesējfrekvence|частота|несущая частота|рабочая частота|номинал частоты|частота прд|частота передатчика|raidītāja frekvence',
  bandwidth:
    'bandwidth|band width|bw|channel width|emission width|joslas platums|frekvenču joslas platums|kanāla platums|kanāla joslas platums|ширина полосы|ширина полосы частот|ширина канала',
  lower_edge:
    'lower edge|low edge|lower band edge|lower frequency|low frequency|start frequency|frequency from|freq from|freq low|freq start|f low|f min|fmin|min frequency|apakšējā frekvence|apakšējā robeža|joslas apakšējā robeža|sākuma frekvence|frekvence no|нижняя частота|нижняя граница|нижняя граница полосы|начальная частота|fн|частота от',
  upper_edge:
    'upper edge|high edge|upper band edge|upper frequency|high frequency|stop frequency|end frequency|frequency to|freq to|freq high|freq end|freq stop|f high|f max|fmax|max frequency|augšējā frekvence|augšējā robeža|joslas augšējā robeža|beigu frekvence|frekvence līdz|верхняя частота|верхняя граница|верхняя граница полосы|конечная частота|fв|частота до',
  band_edges: 'band edges|frequency range|frekvenču josla|frekvenču diapazons|полоса частот|диапазон частот',
  downlink: 'downlink|dl|downlink frequency|dl frequency|dl freq|dl frekvence|lejuplīnijas frekvence|частота dl',
  uplink: 'uplink|ul|uplink frequency|ul frequency|ul freq|ul frekvence|augšuplīnijas frekvence|частота ul',
  eirp: 'eirp|eirp power|eirp jauda|eiij|эиим|мощность эиим|equivalent isotropically radiated power|effective isotropic radiated power|ekvivalentā izotropiski izstarotā jauda|эквивалентная изотропно излучаемая мощность',
  erp: 'erp|erp power|erp jauda|эим|мощность эим|effective radiated power|efektīvā izstarotā jauda|efektīvi izstarotā jauda|эффективная излучаемая мощность|эффективно излучаемая мощность',
  transmitter_power:
    'transmitter power|tx power|tx pwr|transmit power|ptx|output power|raidītāja jauda|raidītāja izejas jauda|мощность передатчика|выходная мощность|мощность прд|pпрд|рпрд|p прд|р прд',
  power: 'power|pwr|jauda|мощность|radiated power|izstarotā jauda|излучаемая мощность',
  // Whether a power is each transmitter's or their sum is asked, unless its heading says "per port".
  transmitter_count: '',
  power_unit: 'power unit|power units|eirp unit|erp unit|jaudas mērvienība|единица мощности',
  gain: 'gain|pastiprinājums|pastiprinājuma koeficients|усиление|коэффициент усиления|ga|pastiprin|коэф усиления|ку',
  loss: 'loss|losses|zudumi|vājinājums|потери|затухание',
  antenna_height:
    'antenna height|ant height|height agl|height above ground|height above ground level|agl|antenas augstums|augstums virs zemes|piekares augstums|piekāršanas augstums|uzstādīšanas augstums|h ant|hant|hант|нант|высота установки|высота от поверхности земли|высота подвеса от поверхности земли|высота от уровня земли|высота над поверхностью земли|высота антенны|высота подвеса|высота над землей|высота над уровнем земли|высота подвеса над землей',
  effective_height:
    'effective height|eff height|heff|h eff|hef|h ef|hэфф|нэфф|hэф|нэф|haat|height above average terrain|высота над средним уровнем местности|efektīvais augstums|ef augstums|efekt augstums|эф высота|эффективная высота|эфф высота|эффективная высота подвеса',
  azimuth:
    'azimuths|azimuti|азимуты|sector azimuth|sector azimuths|azimuths of sectors|sektora azimuts|sektoru azimuti|азимут сектора|азимуты секторов|azimuth|azim|az|bearing|azimuts|азимут|аз|азимут главного лепестка',
  beamwidth:
    'beamwidth|beam width|hpbw|hbw|stara platums|diagrammas platums|ширина луча|ширина дн|ширина дна|ширина диаграммы|ширина диаграммы направленности',
  front_to_back:
    'front to back|front to back ratio|front back|front back ratio|f b|f b ratio|fb|fbr|aizsardzības koeficients|priekšas aizmugures attiecība|защитное отношение|защитное действие|коэффициент защитного действия|кзд|отношение вперед назад',
  service_radius:
    'service radius|service area radius|cell radius|cell range|šūnas rādiuss|coverage radius|apkalpes rādiuss|apkalpes zonas rādiuss|apkalpošanas rādiuss|apkalpošanas zonas rādiuss|pārklājuma rādiuss|радиус обслуживания|радиус зоны обслуживания|радиус зоны|радиус соты|радиус покрытия',
  serving_station:
    'serving station|serving base station|serving cell|serving bs|apkalpojošā stacija|apkalpojošā bāzes stacija|обслуживающая станция|обслуживающая базовая станция|обслуживающая бс',
  in_use_on:
    'in use on|in use|in use since|in use from|in use date|in service date|in service|brought into use|date of bringing into use|date brought into use|commissioning date|ekspluatācijā no|ekspluatācijas sākums|ekspluatācijas sākuma datums|nodota ekspluatācijā|nodošanas datums|lietošanā no|дата ввода|дата ввода в действие|дата ввода в эксплуатацию|ввод в эксплуатацию|в эксплуатации с',
  replaces: 'replaces|replaces entry id|aizstāj|aizstāj ierakstu id|заменяет|заменяет запись id',
  tilt: 'tilt|downtilt|down tilt|noliece|nolieces leņķis|slīpums|наклон|наклон вниз|угол наклона|mechanical tilt|mechanical downtilt|mech tilt|mehāniskā noliece|mehāniskais slīpums|механический наклон|механический угол наклона|мех наклон',
  pattern:
    'pattern|pattern name|virziendiagramma|virziendarbības diagramma|antenas virziendarbības diagramma|диаграмма направленности',
};

/** Headings that give way to a plainer one for the same thing, the first before the later. */
export const LOOSE_HEADINGS: Partial<Record<Meaning, string>> = {
  id: 'site id|reference|ref|code|kods|код|number|numurs|номер|no|nr|№|#|nr pk|npk|№ п п',
  name: 'site|station|stacija|станция|location|vieta|atrašanās vieta|objekts|объект|место установки|населенный пункт|miejscowość',
  kind: 'type|veids|tips|тип|вид',
  antenna_height: 'height|augstums|высота',
  bandwidth:
    'полоса|josla|emission designator|designation of emission|izstarojuma apzīmējums|обозначение излучения|class of emission|emission class|izstarojuma klase|класс излучения',
  service_radius: 'radius|rādiuss|радиус',
};

/** The columns and the sheet in which our own exports speak about the figures without changing them. */
export const COMMENTARY = new Set(
  'failed|missing|findings|assumptions|warnings|already_coordinated|edition|redakcija|редакция|conditions|not met|already coordinated|nav izpildīts|trūkst|konstatējumi|pieņēmumi|brīdinājumi|jau koordinēts|nosacījumi|не выполнено|не указано|выводы|допущения|предупреждения|уже скоординировано|условия|rows not checked|nepārbaudītās rindas|непроверенные строки'.split(
    '|',
  ),
);

export const FILLERS =
  'of the in station stations antenna ant centre center central max maximum total main beam horizontal plane necessary channel emission tx transmit transmitting transmission decimal dd dms geographic feeder cable ' +
  'bs ģeogr starojuma stacijas antenas centrālā centra vidējā maksimālā maks ģeogrāfiskais ģeogrāfiskās raidīšanas raidīšana pārraide pārraides nepieciešamais horizontālais horizontālajā plaknē fīdera fīderī kabeļa kabelī ' +
  'в станции бс рэс антенны центральная средняя максимальная макс географическая географические горизонтальной горизонтальная гор плоскости плоскость передача передачи излучения необходимая фидера фидере кабеле афт geogr geograficzna stacji';

export const PARTY_NAMES: Record<Party, string> = {
  LVA: 'lva|lv|latvia|republic of latvia|latvija|latvijas republika|латвия|латвийская республика',
  RUS: 'rus|ru|russia|russian federation|krievija|krievijas federācija|россия|рф|российская федерация',
};

export const KIND_NAMES: Record<StationKind, string> = {
  base: 'base|bs|bts|enb|enodeb|fb|bāze|bāzes|базовая|база|бс',
  terminal:
    'terminal|user terminal|user equipment|ue|ml|terminālis|termināls|galiekārta|gala iekārta|abonenta|lietotāja iekārta|абонентское оборудование|терминал|абонентская|абонентский терминал',
  fixed: 'fixed|fx|fiksēta|fiksētā|fiksētā dienesta|фиксированная|фиксированной службы',
  radionavigation:
    'radionavigation|radio navigation|radionavigācija|radionavigācijas|радионавигация|радионавигационная',
  airborne: 'airborne|aircraft|gaisa kuģa|borta|бортовая|воздушного судна',
};
