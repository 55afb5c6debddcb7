import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const EXECUTABLE = fileURLToPath(new URL('../../dist/cli/borderband.js', import.meta.url));
const SHIFT_CLOCK = new URL('shift-clock.mjs', import.meta.url).href;
const SETTING =
  /^(BORDERBAND_.*|NEXTAUTH_.*|DATABASE_URL|SMTP_URL|IMAP_URL|MAIL_FROM|MAIL_MAX_MB|HOST|PORT|FORCE_COLOR)$/;

export type Command = ReturnType<typeof launch>;

/** Runs the built `borderband` with these settings and none from the shell. */
export function launch(args: string[], env: Record<string, string>) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTING.test(name)));
  const preload = env.TEST_CLOCK_FILE ? ['--import', SHIFT_CLOCK] : [];
  const child = spawn(process.execPath, [...preload, EXECUTABLE, ...args], { env: { ...inherited, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  return {
    output,
    ended,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return ended;
    },
  };
}

export async function startWorker(env: Record<string, string>) {
  const worker = launch(['worker'], env);
  while (!worker.output.stdout) {
    if (!worker.isRunning()) throw new Error(`The worker did not start:\n${(await worker.ended).stderr}`);
    await sleep(100);
  }
  return worker;
}
