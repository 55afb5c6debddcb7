import type { Basis } from '@/lib/compliance/result';
import enProcedure from '@/lib/i18n/messages/en/procedure.json';
import en from '@/lib/i18n/messages/en/register.json';
import lvProcedure from '@/lib/i18n/messages/lv/procedure.json';
import lv from '@/lib/i18n/messages/lv/register.json';
import ruProcedure from '@/lib/i18n/messages/ru/procedure.json';
import ru from '@/lib/i18n/messages/ru/register.json';
import type { RegisterColumn } from './columns';
import { lookUp, wordsOf } from './table/wording';

export const STATES = ['planned', 'in-use', 'ceased'] as const;
export type EntryState = (typeof STATES)[number];

/** `no-basis`: it fell away or was withdrawn. `in-request`: where an assignment stands, which says nothing of its use. */
export type Status = EntryState | 'no-basis' | 'in-request';

const REGISTERS = [en.register, lv.register, ru.register];
const keyOf = (text: string): string => wordsOf(text.slice(0, 100)).join(' ');

/** Each code with what our pages and exports call it, so that no new wording there goes unread here. */
function ownNames<Code extends string>(catalogues: Record<Code, string>[]): [name: string, code: Code][] {
  return catalogues.flatMap((names) =>
    (Object.entries(names) as [Code, string][]).flatMap(([code, name]) =>
      [code, name, name.replace(/\(.*\)/, '')].map((spelling): [string, Code] => [keyOf(spelling), code]),
    ),
  );
}

const HEADINGS = lookUp<RegisterColumn>(
  {
    status:
      'status|state|station status|site status|sector status|operational status|operating status|' +
      'statuss|stāvoklis|stacijas statuss|stacijas stāvoklis|sektora statuss|darbības statuss|ekspluatācijas statuss|' +
      'статус|состояние|статус станции|состояние станции|статус рэс|состояние рэс|статус бс|состояние бс|статус сектора',
    basis: 'basis|legal basis|pamats|tiesiskais pamats|основание|правовое основание',
    reference: [
      'reference|coordination reference|atsauce|koordinācijas numurs|номер координации',
      ...REGISTERS.map(({ source }) => source.import),
    ].join('|'),
    conditions: 'conditions|nosacījumi|условия',
    original_id: 'original_id|sākotnējais id|исходный идентификатор',
    limit_eirp_dbm: 'limit_eirp_dbm|limit: e.i.r.p., dbm|ierobežojums: e.i.r.p., dbm|ограничение: э.и.и.м., дбм',
    limit_antenna_height_m:
      'limit_antenna_height_m|limit: antenna height, m|ierobežojums: antenas augstums, m|ограничение: высота антенны, м',
    limit_effective_height_m:
      'limit_effective_height_m|limit: effective height, m|ierobežojums: efektīvais augstums, m|ограничение: эффективная высота, м',
    limit_service_radius_km:
      'limit_service_radius_km|limit: service radius, km|ierobežojums: apkalpošanas rādiuss, km|ограничение: радиус обслуживания, км',
    limit_bandwidth_mhz:
      'limit_bandwidth_mhz|limit: bandwidth, mhz|ierobežojums: joslas platums, mhz|ограничение: ширина полосы, мгц',
    limit_beamwidth_deg:
      'limit_beamwidth_deg|limit: beamwidth, °|ierobežojums: stara platums, °|ограничение: ширина луча, °',
    their_id: 'their_id|other party’s number|otras puses numurs|номер другой стороны',
  },
  keyOf,
);

const STATUSES = new Map<string, Status>([
  ...ownNames([enProcedure, lvProcedure, ruProcedure].map(({ procedure }) => procedure.status)).map(
    ([name, code]): [string, Status] => [name, code === 'withdrawn' ? 'no-basis' : 'in-request'],
  ),
  ...ownNames(REGISTERS.map(({ state }) => state)).map(([name, code]): [string, Status] => [
    name,
    code === 'fallen-away' ? 'no-basis' : code,
  ]),
  // Whole values only: "not in use" and "to be dismantled" each hold a word of the opposite state.
  ...lookUp<Status>(
    {
      'in-use':
        'active|in service|in operation|operating|operational|on air|live|existing|working|commissioned|' +
        'ekspluatācijā|darbojas|darbībā|strādā|aktīva|aktīvs|esoša|esošs|ēterā|nodota ekspluatācijā|' +
        'действующая|действующий|действующее|в эксплуатации|эксплуатируется|работает|в работе|активна|активная|' +
        'активен|в эфире|используется|введена в эксплуатацию',
      planned:
        'plan|proposed|projected|under construction|plānots|plānotā|projektēta|projektā|būvniecībā|' +
        'планируемая|планируемый|планируемое|запланирована|план|проект|проектируемая|проектируется|строится',
      ceased: [
        'dismantled|decommissioned|removed|closed|retired|discontinued|terminated|shut down|no longer in use|' +
          'demontēta|demontēts|likvidēta|likvidēts|slēgta|slēgts|izbeigta|izbeigts|noņemta|izņemta no ekspluatācijas|' +
          'демонтирована|демонтирован|демонтировано|ликвидирована|закрыта|списана|прекращена|выведена|' +
          'выведена из эксплуатации|выведен из эксплуатации|выведено из эксплуатации|снята с эксплуатации',
        ...REGISTERS.map(({ superseded }) => superseded),
      ].join('|'),
    },
    keyOf,
  ),
]);

const BASES = new Map<string, Basis>([
  ...ownNames(REGISTERS.map(({ basis }) => basis)),
  ...lookUp<Basis>(
    {
      'in-use-before': '1.4|item 1.4|1.4. punkts|1.4. p.|пункт 1.4|п. 1.4',
      'coordinated-earlier':
        '1.7|item 1.7|1.7. punkts|1.7. p.|пункт 1.7|п. 1.7|previously coordinated|koordinēta agrāk|agrāk koordinēta|' +
        'agrāk koordinēts|ранее скоординирована|скоординировано ранее|ранее скоординировано',
    },
    keyOf,
  ),
]);

export const registerColumnOf = (heading: string): RegisterColumn | undefined => HEADINGS.get(keyOf(heading));
export const statusOf = (text: string): Status | undefined => STATUSES.get(keyOf(text));
export const basisOf = (text: string): Basis | undefined => BASES.get(keyOf(text));

/** Whether a heading is one of the `further` columns that a caller reads beside the stations. */
export function isFurtherColumn(heading: string, further: readonly string[]): boolean {
  return further.length > 0 && further.includes(registerColumnOf(heading) ?? heading.trim().toLowerCase());
}

/** The key in a record and the place in a row of each such column. A second one for the same thing keeps a key of its own. */
export function furtherPlaces(headings: readonly string[], further: readonly string[]): [key: string, place: number][] {
  const keys = new Set<string>();
  return headings.flatMap((heading, place): [string, number][] => {
    if (!isFurtherColumn(heading, further)) return [];
    let key: string = registerColumnOf(heading) ?? heading.trim().toLowerCase();
    while (keys.has(key)) key += '+';
    keys.add(key);
    return [[key, place]];
  });
}
