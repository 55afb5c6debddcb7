import type { X509Certificate } from 'node:crypto';
import { signerOf, signStatement, type Sealer } from '@/lib/formats/signature/signature';
import { FORMAT, pdfOfSummary, sealOf, sha256Of, SUMMARY, type Manifest } from './format';

// The signature is a comment in summary.pdf. Earlier versions take any further file, or field of the manifest, for an
// alteration, and a ZIP's own comment is lost when the folder is zipped again.
const MARK = '\n%Borderband-signature ';

type Listing = Omit<Manifest, 'seal'>;

/** The whole manifest, and so every file. The summary stands in it as it was before it took the signature. */
function statementOf(manifest: Listing, barePdf: Uint8Array): string {
  const files = manifest.files.map((file) => (file.path === SUMMARY ? { ...file, sha256: sha256Of(barePdf) } : file));
  return `${FORMAT} ${sealOf({ ...manifest, files })}`;
}

/** A PDF reader looks for `startxref` near the end, so that is said again after the long comment. */
function withComment(pdf: Buffer, text: string): Buffer {
  return Buffer.concat([pdf, Buffer.from(`${MARK}${text}\n`), pdf.subarray(pdf.lastIndexOf('startxref'))]);
}

export async function signSummary(pdf: Uint8Array, manifest: Listing, sealer: Sealer): Promise<Buffer> {
  return withComment(Buffer.from(pdf), JSON.stringify(await signStatement(statementOf(manifest, pdf), sealer)));
}

/** Who signed this manifest. That the files fit the manifest is checked apart. */
export function signerOfDossier(manifest: Manifest, summary: Uint8Array): X509Certificate | 'none' | 'broken' {
  const signed = Buffer.from(pdfOfSummary(summary));
  const at = signed.lastIndexOf(MARK);
  if (at < 0) return 'none';
  const pdf = signed.subarray(0, at);
  const text = signed.toString('utf8', at + MARK.length, signed.indexOf('\n', at + 1));
  try {
    const signature: unknown = JSON.parse(text);
    // Whatever else followed the pages could redraw them.
    if (!withComment(pdf, JSON.stringify(signature)).equals(signed)) return 'broken';
    return signerOf(statementOf(manifest, pdf), signature) ?? 'broken';
  } catch {
    return 'broken';
  }
}
