import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../platform/free-port';

/** Its configuration is written for Dovecot 2.3. */
export const hasDovecot = /^2\.3\./.test(spawnSync('/usr/sbin/dovecot', ['--version']).stdout?.toString() ?? '');
export const NO_DOVECOT = 'Skipped: the tests of the mailbox need Dovecot 2.3 (the Debian package dovecot-imapd).';

function greets(port: number): Promise<boolean> {
  return new Promise((answer) => {
    const socket = connect(port, '127.0.0.1');
    socket.once('data', () => (answer(true), socket.destroy()));
    socket.on('error', () => answer(false)).on('close', () => answer(false));
  });
}

/** Debian's Dovecot on loopback, with one empty mailbox. */
export async function startImap() {
  // Not the system's folder for such files: the path of a Unix socket must be short.
  const folder = mkdtempSync('/tmp/imap-');
  const box = join(folder, 'mail/desk');
  const [port, tlsPort] = [await freePort(), await freePort()];
  let server;
  let delivered = 0;

  const imap = {
    url: `imap://desk:secret@127.0.0.1:${port}/INBOX`,
    tlsUrl: `imaps://desk:secret@localhost:${tlsPort}/INBOX`,
    caFile: join(folder, 'cert.pem'),
    deliver(message: string | Uint8Array) {
      const name = `${Math.floor(Date.now() / 1000)}.M${String(++delivered).padStart(6, '0')}.test`;
      writeFileSync(join(box, 'tmp', name), message, { mode: 0o644 });
      renameSync(join(box, 'tmp', name), join(box, 'new', name));
    },
    /** A Maildir keeps each message's flags in its name, and moves it out of `new` once a client has selected it. */
    files: () => ['new', 'cur'].flatMap((each) => readdirSync(join(box, each)).map((name) => `${each}/${name}`)).sort(),
    log: () => readFileSync(join(folder, 'log'), 'utf8'),
    /** Gives a new UIDVALIDITY. Nobody may be logged in. */
    renumber() {
      for (const name of readdirSync(box))
        if (name.startsWith('dovecot') && !name.startsWith('dovecot-uidvalidity')) rmSync(join(box, name));
    },
    async resume() {
      const script = resolve('lib/server/testing/dovecot.sh');
      server = spawn('bash', [script, folder, String(port), String(tlsPort)], { stdio: 'ignore', detached: true });
      while (!(await greets(port))) {
        if (server.exitCode !== null) throw new Error(`Dovecot ended with ${server.exitCode}`);
        await sleep(50);
      }
    },
    /** With its sessions, which would otherwise outlive it. */
    async halt() {
      if (server.exitCode !== null || server.signalCode) return;
      process.kill(-server.pid, 'SIGKILL');
      await once(server, 'exit');
      rmSync(join(folder, 'run/master.pid'), { force: true });
    },
    async stop() {
      await imap.halt();
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  await imap.resume();
  return imap;
}
