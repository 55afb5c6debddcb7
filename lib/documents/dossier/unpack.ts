import { isUtf8 } from 'node:buffer';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import { MANIFEST } from './format';

export const LARGEST_DOSSIER_MB = 1024;
const MOST_ENTRIES = 65_535;

export interface Unpacked {
  files: Map<string, Uint8Array>;
  /** Paths with more than one entry: tools differ in which of them they show. */
  repeated: string[];
}

export function dossierTooLarge(): Refusal {
  return new Refusal('too-large', { code: 'dossier-too-large', values: { limitMb: LARGEST_DOSSIER_MB } });
}

/** Some tools write UTF-8 without saying so, decompose letters, or use the Windows separator. */
function plainPath(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  const text = bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
  return text.normalize('NFC').replaceAll('\\', '/').replace(/^\.\//, '');
}

/** Into memory only, and only after the sizes of all entries have been counted. */
export function unpack(zip: Uint8Array): Unpacked {
  const names: string[] = [];
  let [entryCount, sizeBytes] = [0, 0];
  const count = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    sizeBytes += Math.max(size, originalSize);
    if (sizeBytes > LARGEST_DOSSIER_MB * 2 ** 20 || ++entryCount > MOST_ENTRIES) throw dossierTooLarge();
    if (originalSize > 0 || !/[/\\]$/.test(name)) names.push(name);
    return false;
  };
  try {
    unzipSync(zip, { filter: count });
    const entries = unzipSync(zip);
    // Zipping the unpacked folder itself puts its name before every path.
    const folder = names
      .map(plainPath)
      .find((path) => path.endsWith(`/${MANIFEST}`))
      ?.slice(0, -MANIFEST.length);
    const prefix = folder && !names.map(plainPath).includes(MANIFEST) ? folder : '';
    const unpacked: Unpacked = { files: new Map(), repeated: [] };
    for (const name of names) {
      const whole = plainPath(name);
      const path = whole.startsWith(prefix) ? whole.slice(prefix.length) : whole;
      if (unpacked.files.has(path)) unpacked.repeated.push(path);
      unpacked.files.set(path, entries[name] ?? new Uint8Array());
    }
    return unpacked;
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal('invalid', { code: 'dossier-not-zip' });
  }
}
