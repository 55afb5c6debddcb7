import { addDays, type Day } from '@/lib/arrangement/day';
import { type Party } from '@/lib/arrangement/party';
import { BorderView, borderPointAt } from '@/lib/geo/border-view';
import { destination } from '@/lib/geo/geodesy';
import { fileReport } from '../../cases/interference/file-report';
import { recordReportStep } from '../../cases/interference/record-step';
import { officerOf } from '../cast';
import type { Scene } from '../scene';
import { STATIONS, type StationRecord } from './stations';

const SCATTER_DB = [0.4, -1.1, 0, 0.9, -0.3, 1.6, -0.8];

/** Invented readings at three points that face the station across the border. */
async function report(party: Party, station: StationRecord, on: Day, levelDb: number, items: object): Promise<string> {
  const site = { latitudeDeg: Number(station.latitude), longitudeDeg: Number(station.longitude) };
  const { position, azimuthDeg } = new BorderView(site).nearest;
  const middle = destination(borderPointAt(position), azimuthDeg, 0.15);
  const points = [-1, 0, 1].map((step, index) => {
    const { latitudeDeg, longitudeDeg } = destination(middle, azimuthDeg + 90, step * 0.2);
    return {
      latitude: latitudeDeg.toFixed(5),
      longitude: longitudeDeg.toFixed(5),
      heightM: 10,
      measuredAt: `${on}T1${index}:20`,
      readings: SCATTER_DB.map((offsetDb) => (levelDb + step * 0.7 + offsetDb).toFixed(1)).join(' '),
    };
  });
  const signal = { frequencyMhz: station.frequency_mhz, bandwidthMhz: station.bandwidth_mhz, measuringBandwidthMhz: 1 };
  const input = { ...signal, bandwidthBasis: 'measured', station, points, items };
  return (await fileReport(await officerOf(party), input)).reference;
}

/** One report that Latvia must act on, and one of Latvia's own that is closed. */
export function seedInterference(today: Day): Scene[] {
  let closed = '';
  const step = (daysAgo: number, party: Party, type: string, text: string): Scene => ({
    daysAgo,
    play: async () => recordReportStep(await officerOf(party), closed, { type, text }),
  });
  const fromLatvia = {
    g: 'Base station, land mobile service',
    q: 'Terminals of Ezeru Sakari near Kārsava',
    u: 'Calls drop and data stalls along the road to Grebņeva, at all hours.',
    x: 'Reduce the power towards the border.',
  };
  const fromRussia = {
    f: 'Slant',
    g: 'Base station, land mobile service',
    q: 'Aeronautical radionavigation receiver near Sebezh',
    t: 'The bearing points to Pasiene.',
    u: 'Continuous wideband noise, which shortens the range to the west.',
    x: 'Switch off or turn away the sector that faces the border.',
  };
  return [
    {
      daysAgo: 40,
      play: async () => (closed = await report('LVA', STATIONS.gavry, addDays(today, -41), 68, fromLatvia)),
    },
    step(39, 'RUS', 'answer', 'The western sector was tilted down by 6° and its power lowered by 5 dB today.'),
    step(35, 'LVA', 'close', 'New measurements confirm that the interference has ended.'),
    { daysAgo: 1, play: () => report('RUS', STATIONS.pasiene, addDays(today, -2), 71, fromRussia) },
  ];
}
