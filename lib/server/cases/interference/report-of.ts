import { otherParty, type Party } from '@/lib/arrangement/party';
import { assessMeasurements, type MeasurementPoint } from '@/lib/compliance/measurements';
import { shortfallProblem } from '@/lib/documents/measurements';
import { BorderView } from '@/lib/geo/border-view';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import type { Report } from '@/lib/procedures/interference';
import type { Actor } from '../../accounts/actor';
import { checkContext } from '../../checks/check-context';
import { editionInForce } from '../../editions/in-force';
import { now } from '../../platform/clock';
import { readingsOf, type ReportInput } from './input';
import { suspectedStation } from './suspected-station';

/** Only to tell swapped coordinates: the text does not say how near the border a point must be. */
const BORDER_REGION_KM = 200;

/** Our own report must meet item 3.5. One that was received is taken as it came, and its shortfall is shown. */
export async function reportOf(given: ReportInput, reportingParty: Party, actor: Actor): Promise<Report> {
  const { items, frequencyMhz, bandwidthMhz, bandwidthBasis, measuringBandwidthMhz } = given;
  const responsibleParty = otherParty(reportingParty);
  const station = await suspectedStation(given, responsibleParty, actor);
  const signal = { frequencyMhz, bandwidthMhz, measuringBandwidthMhz, station };
  const points = given.points.map(readPoint);
  const edition = await editionInForce(given.on);
  const context = await checkContext(responsibleParty, station ? [station] : [], { reader: actor, edition });
  const assessment = assessMeasurements(points, { ...signal, responsibleParty }, context);
  const report = { ...signal, items, bandwidthBasis, assessment };
  const [first, ...rest] = reportingParty === actor.party ? lacksOfOwn(report) : lacksOfReceived(given);
  if (first) throw new Refusal('invalid', first, ...rest);
  return report;
}

function readPoint(given: ReportInput['points'][number], index: number): MeasurementPoint {
  const { latitude, longitude, heightM, measuredAt, readings } = given;
  const isInRegion = (latitudeDeg: number, longitudeDeg: number): boolean =>
    new BorderView({ latitudeDeg, longitudeDeg }).nearest.distanceKm < BORDER_REGION_KM;
  if (Math.abs(longitude) <= 90 && !isInRegion(latitude, longitude) && isInRegion(longitude, latitude))
    throw new Refusal('invalid', { code: 'point-swapped', field: `points.${index}.latitude` });
  if (measuredAt && new Date(`${measuredAt}Z`) > now())
    throw new Refusal('invalid', { code: 'measured-in-future', field: `points.${index}.measuredAt` });
  const readingsDb = readingsOf(readings, `points.${index}.readings`);
  return { latitudeDeg: latitude, longitudeDeg: longitude, heightM, measuredAt, readingsDb };
}

function lacksOfOwn({ items, frequencyMhz, measuringBandwidthMhz, assessment }: Report): Problem[] {
  const needed: [field: string, value: unknown][] = [
    ['frequencyMhz', frequencyMhz],
    ['measuringBandwidthMhz', measuringBandwidthMhz],
    ...assessment.points.flatMap(({ heightM, measuredAt }, index): [string, unknown][] => [
      [`points.${index}.heightM`, heightM],
      [`points.${index}.measuredAt`, measuredAt],
    ]),
    ['items.u', items.u],
    ['items.x', items.x],
  ];
  const missing = needed.filter(([, value]) => value === undefined);
  const shortfall = shortfallProblem(assessment);
  return [...missing.map(([field]): Problem => ({ code: 'required', field })), ...(shortfall ? [shortfall] : [])];
}

function lacksOfReceived({ items, points, attachments }: ReportInput): Problem[] {
  const isEmpty = Object.keys(items).length + points.length + attachments.length === 0;
  return isEmpty ? [{ code: 'report-empty', field: 'items.u' }] : [];
}
