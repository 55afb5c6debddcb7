import { attachmentsOf, type ChainedAct, type FileDigest } from '@/lib/record/chain';
import { jsonBytes, sha256Of } from './format';

/** A file that the chain vouches for. Without `content`, it is a stored file, found by its digest. */
export interface Content {
  path: string;
  sha256: string;
  content?: Uint8Array;
}

const LONGEST_STEM = 50;

/** Safe to unpack anywhere once a number stands before it, and readable in any script. */
export function safeName(name: string): string {
  const plain = name.normalize('NFC').replace(/[\p{Cc}\p{Cf}\p{Cs}\\/:*?"<>|]/gu, '_');
  const extension = /\.\w{1,8}$/.exec(plain)?.[0] ?? '';
  const stem = [...plain.slice(0, plain.length - extension.length)].slice(0, LONGEST_STEM).join('');
  return (stem.replace(/\.{2,}/g, '_').replace(/^[. ]+|[. ]+$/g, '') || 'file') + extension;
}

/** The files of an act. Their paths follow from the act alone, so that no manifest can vouch for another file. */
export function contentsOf(entry: ChainedAct): Content[] {
  const { act, check, letters } = entry;
  const folder = `acts/${String(act.number).padStart(3, '0')}-${act.type}`;
  const made = (name: string, content: Uint8Array): Content => ({
    path: `${folder}/${name}`,
    sha256: sha256Of(content),
    content,
  });
  const stored = (prefix: string, files: FileDigest[]): Content[] =>
    files.map(({ name, sha256 }, index) => ({ path: `${folder}/${prefix}-${index + 1}-${safeName(name)}`, sha256 }));
  return [
    ...letters.flatMap(({ text, html, files }, index) => [
      ...stored(`letter-${index + 1}`, files),
      made(`letter-${index + 1}.txt`, Buffer.from(text)),
      made(`letter-${index + 1}.html`, Buffer.from(html)),
    ]),
    ...stored('attachment', attachmentsOf(entry)),
    ...(check ? [made('check.json', jsonBytes(check))] : []),
  ];
}
