import { advise, leastChanges, type Change, type Means } from '../advice';
import { checkStations } from '../check';
import type { CheckContext } from '../context';
import type { Finding, StationResult } from '../result';
import type { Station } from '../station';
import { fieldsAt, type Prediction, type Receiver } from './field-at';

/** What a station is held to. The Arrangement sets no protection level, so the officer states one. */
export type Criterion =
  | { basis: 'border-field' | 'article-2' }
  | { basis: 'protection'; levelDbuvM: number; receiversOf: (station: Station) => Receiver[] };

export interface Study {
  station: Station;
  /** `unknown` where an input is missing or there is nothing to compare with. */
  outcome: 'meets' | 'exceeds' | 'unknown';
  findings: Finding[];
  predictions: Prediction[];
  /** The one that keeps most of the request's purpose (4.5) comes first. */
  changes: Change[];
}

/** Tilt keeps the power and the site; less power keeps the site and the direction; a move keeps nothing built. */
const KEEPING_MOST: Change['means'][] = [
  'tilt',
  'power',
  'height',
  'service-radius',
  'azimuth',
  'emission',
  'combination',
  'place',
];
/** Less power always lowers a field, so these are enough, and no site need move. */
const LOWERING_A_FIELD: Means[] = ['tilt', 'power', 'height', 'azimuth'];

/** Sets each station beside a criterion, and finds the least changes that would meet it. */
export function study(stations: readonly Station[], criterion: Criterion, context: CheckContext = {}): Study[] {
  const results = criterion.basis === 'protection' ? [] : checkStations(stations, context);
  return stations.map((station, index) => {
    const found =
      criterion.basis === 'protection'
        ? atReceivers(station, criterion.receiversOf(station), criterion.levelDbuvM, context)
        : criterion.basis === 'border-field'
          ? atBorder(station, results[index]!, context)
          : byArticle2(station, results[index]!, stations, context);
    const { changes = [] } = found;
    const rank = ({ means }: Change): number => KEEPING_MOST.indexOf(means);
    return { station, findings: [], predictions: [], ...found, changes: changes.toSorted((a, b) => rank(a) - rank(b)) };
  });
}

type Found = Pick<Study, 'outcome'> & Partial<Study>;

function atReceivers(station: Station, receivers: Receiver[], levelDbuvM: number, context: CheckContext): Found {
  const predictions = fieldsAt(station, receivers, context);
  if (!predictions?.[0]) return { outcome: 'unknown' };
  if (predictions[0].fieldDbuvM <= levelDbuvM) return { outcome: 'meets', predictions };
  const passes = (tried: Station): boolean =>
    (fieldsAt(tried, receivers, context)?.[0]?.fieldDbuvM ?? Infinity) <= levelDbuvM;
  return { outcome: 'exceeds', predictions, changes: leastChanges(station, passes, LOWERING_A_FIELD) };
}

function fieldFindings({ findings }: StationResult): Finding[] {
  return findings.filter(({ rule, result }) => rule.startsWith('field-') && result !== 'informative');
}

function outcomeOf(findings: Finding[]): Study['outcome'] {
  if (findings.some(({ result }) => result === 'fail')) return 'exceeds';
  return findings.length > 0 && findings.every(({ result }) => result === 'pass') ? 'meets' : 'unknown';
}

function atBorder(station: Station, result: StationResult, context: CheckContext): Found {
  const findings = fieldFindings(result);
  const outcome = outcomeOf(findings);
  const alone = { ...context, register: [] };
  const passes = (tried: Station): boolean => outcomeOf(fieldFindings(checkStations([tried], alone)[0]!)) === 'meets';
  return { outcome, findings, changes: outcome === 'exceeds' ? leastChanges(station, passes, LOWERING_A_FIELD) : [] };
}

function byArticle2(
  station: Station,
  result: StationResult,
  neighbours: readonly Station[],
  context: CheckContext,
): Found {
  const findings = result.findings.filter((finding) => finding.result !== 'informative');
  const outcome = outcomeOf(findings);
  return { outcome, findings, changes: outcome === 'exceeds' ? advise(station, neighbours, context).options : [] };
}
