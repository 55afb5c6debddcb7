import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The shell is the same engine without the window, which costs processor time in every context.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));

const args = ['--disable-background-networking', '--disable-component-update', '--disable-gpu', '--no-pings'];

/** Launch options for the browser in `BORDERBAND_TEST_BROWSER`, or one that is installed, or else the packaged one. */
export async function findBrowser() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  const installed = process.env.BORDERBAND_TEST_BROWSER || [...onPath, MAC_CHROME].find((path) => existsSync(path));
  if (installed) return { executablePath: installed, args };

  const { version } = JSON.parse(readFileSync(join(MODULES, '@sparticuz/chromium/package.json'), 'utf8'));
  const folder = join(MODULES, '.cache', `chromium-${version}`);
  if (!existsSync(folder)) await unpack(folder);
  // The package's own arguments are left out: they run the browser as one process, which dies with its first context.
  return { executablePath: join(folder, 'chromium'), args, env: { ...process.env, FONTCONFIG_PATH: folder } };
}

/** The package unpacks into TMPDIR. It gets one of its own, which is moved into place once it is complete. */
async function unpack(folder: string) {
  mkdirSync(join(MODULES, '.cache'), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const { TMPDIR } = process.env;
  process.env.TMPDIR = draft;
  try {
    await (await import('@sparticuz/chromium')).default.executablePath();
    // The packaged font settings name folders under /tmp, and with no font at all the browser draws no text.
    writeFileSync(
      join(draft, 'fonts.conf'),
      `<fontconfig><dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
    );
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    rmSync(draft, { recursive: true, force: true });
  }
}
