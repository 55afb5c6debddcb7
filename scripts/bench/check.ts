// Measures `borderband check FILE --json` against a plain scan of the border. Usage: npm run bench [-- ROUNDS]
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BORDER } from '@/lib/geo/border';
import { baselineUs } from './baseline';
import { network } from './networks';
import { least, type Cost } from './cost';

const ROUNDS = Number(process.argv[2] ?? 5);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1)
  throw new RangeError('The number of rounds must be a whole number from 1.');
const [FEW, MANY, MOST, REPLACING] = [2100, 21_000, 50_000, 9000];
const REPORT_USAGE = `data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,JSON.stringify(process.resourceUsage())))`;
const folder = mkdtempSync(join(tmpdir(), 'borderband-bench-'));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** One run of the built command, printing into a file. */
function check(...inputs: string[]): Cost & { peakMb: number } {
  const printed = openSync(join(folder, 'report.json'), 'w');
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_USAGE, 'dist/cli/borderband.js', 'check', ...inputs, '--json'],
    { stdio: ['ignore', printed, 'inherit', 'pipe'] },
  );
  const wall = 1000 * (performance.now() - start);
  closeSync(printed);
  if (status !== 0) throw new Error(`The check of ${inputs[0]} ended with status ${status}.`);
  const usage = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  return { wall, cpu: usage.userCPUTime + usage.systemCPUTime, peakMb: usage.maxRSS / 1024 };
}

function row(label: string, figure: (clock: keyof Cost) => number, decimals: number, more = ''): void {
  const [wall, cpu] = (['wall', 'cpu'] as const).map((clock) => figure(clock).toFixed(decimals).padStart(9));
  console.log(`${label.padEnd(54)}${wall}${cpu}  ${more}`.trimEnd());
}

function whole(label: string, ...inputs: string[]): void {
  const cost = check(...inputs);
  row(`${label}, s`, (clock) => cost[clock] / 1e6, 2, `peak ${cost.peakMb.toFixed(0)} MB`);
}

try {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, load ${loadavg()[0]!.toFixed(1)}, Node ${process.version}`);
  console.log(`${`Best of ${ROUNDS}`.padEnd(54)}     wall      CPU`);
  const [fewFile, manyFile] = [FEW, MANY].map((count) => file(`${count}.csv`, network('scattered', count)));
  // In turns, so that a busy spell of the machine falls on all three alike.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    scan: baselineUs(),
    few: check(fewFile!),
    many: check(manyFile!),
  }));
  const best = (name: 'scan' | 'few' | 'many'): Cost => least(rounds.map((round) => round[name]));
  const [scan, few, many] = [best('scan'), best('few'), best('many')];
  const furtherUs = (clock: keyof Cost): number => (many[clock] - few[clock]) / (MANY - FEW);
  row('Baseline, µs a prediction', (clock) => scan[clock] / BORDER.length, 3);
  row(`Baseline, µs a station (${BORDER.length} predictions)`, (clock) => scan[clock], 0);
  row('Borderband, µs for each further station', furtherUs, 1);
  row('Times faster than the baseline', (clock) => scan[clock] / furtherUs(clock), 1);
  row(`Time for ${MANY} stations over time for ${FEW}`, (clock) => many[clock] / few[clock], 1);
  console.log('One run each');
  whole(`${MOST} scattered`, file('most.csv', network('scattered', MOST)));
  whole(`${MOST} crowded into Latvia's strips`, file('crowded.csv', network('crowded', MOST)));
  whole(
    `${REPLACING} crowded, each replacing a register entry`,
    file('replacing.csv', network('crowded', REPLACING, 2, 1)),
    '--register',
    file('register.csv', network('crowded', REPLACING, 1)),
  );
} finally {
  rmSync(folder, { recursive: true });
}
