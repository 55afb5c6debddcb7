// Times the reading of 5,000 and 50,000 stations, as the best of three runs.
import { readStationFile } from '@/lib/formats/read-file';
import { workbook } from '@/lib/formats/table/testing/workbook';

const HEADER = 'id,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m'.split(',');

for (const count of [5000, 50_000]) {
  const rows = [
    HEADER,
    ...Array.from({ length: count }, (_, n) => [
      `S${n}`,
      'LVA',
      'base',
      (56_500_000 + n * 7) / 1e6,
      27.25,
      796,
      10,
      52.5,
      40,
    ]),
  ];
  const files = { CSV: new TextEncoder().encode(rows.join('\n')), XLSX: workbook({ Stations: rows }) };
  for (const [format, bytes] of Object.entries(files)) {
    let bestMs = Infinity;
    for (let run = 0; run < 3; run++) {
      const start = process.cpuUsage();
      const { stations } = await readStationFile(bytes, format);
      const { user, system } = process.cpuUsage(start);
      if (stations.length !== count) throw new Error(`Only ${stations.length} of ${count} stations were read.`);
      bestMs = Math.min(bestMs, (user + system) / 1000);
    }
    console.log(
      `${format}, ${count} rows: ${bestMs.toFixed(0)} ms of CPU; peak so far ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    );
  }
}
