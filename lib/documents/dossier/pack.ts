import { zipSync } from 'fflate';
import type { Words } from '@/lib/i18n/words';
import { dayIn } from '@/lib/arrangement/day';
import { FIRST_EDITION } from '@/lib/arrangement/edition';
import { otherParty } from '@/lib/arrangement/party';
import { editionsOfChain, STANDINGS } from '@/lib/procedures/standings';
import { renderPdf, type Correspondent } from '../pdf';
import { linkAfter } from '@/lib/record/chain';
import { contentsOf } from './contents';
import {
  ACTS,
  FORMAT,
  FORMAT_VERSION,
  jsonBytes,
  MANIFEST,
  manifestSchema,
  RULES_VERSION,
  sealOf,
  sha256Of,
  stampSummary,
  SUMMARY,
  type Manifest,
} from './format';
import { summaryOf, type Subject } from './summary';
import type { Sealer } from '@/lib/formats/signature/signature';
import { signSummary } from './signature';

export interface DossierInput extends Subject {
  readStored: (sha256: string) => Promise<Uint8Array>;
  sealer?: Sealer;
  letterhead?: Correspondent;
}

export async function packDossier(input: DossierInput, words: Words): Promise<Buffer> {
  const { reference, kind, requestingParty, chain, madeAt, readStored, sealer } = input;
  const day = dayIn(requestingParty ? otherParty(requestingParty) : 'RUS', madeAt);
  const standings = STANDINGS[kind](input, chain, day);
  const pdf = await renderPdf(
    { ...summaryOf(input, day, standings, words), letterhead: input.letterhead },
    words,
    madeAt,
  );
  const link = linkAfter(input, chain.at(-1));
  const files: Record<string, Uint8Array> = {
    [SUMMARY]: stampSummary(pdf, link),
    [ACTS]: jsonBytes(chain),
  };
  for (const { path, sha256, content } of chain.flatMap(contentsOf))
    files[path] = content ?? (await readStored(sha256));
  const isRevised = kind === 'request' && editionsOfChain(input, chain).some(({ id }) => id !== FIRST_EDITION.id);
  const isAsReleased = kind === 'request' && !isRevised;
  const manifest: Omit<Manifest, 'seal'> = {
    format: FORMAT,
    version: isAsReleased ? 1 : FORMAT_VERSION,
    kind: isAsReleased ? undefined : kind,
    rules: RULES_VERSION,
    reference,
    requestingParty,
    madeAt: madeAt.toISOString(),
    day,
    // Through the schema, so that `verify` reads back the very bytes.
    editions: isRevised ? manifestSchema.shape.editions.parse(input.editions) : undefined,
    assignments: standings.map(({ label, ...standing }) => standing),
    acts: chain.map((entry) => ({ number: entry.act.number, hash: entry.hash, link: linkAfter(input, entry) })),
    files: Object.entries(files).map(([path, content]) => ({ path, sha256: sha256Of(content) })),
  };
  if (sealer) {
    const summary = (files[SUMMARY] = stampSummary(await signSummary(pdf, manifest, sealer), link));
    manifest.files = manifest.files.map((file) =>
      file.path === SUMMARY ? { ...file, sha256: sha256Of(summary) } : file,
    );
  }
  const sealed = jsonBytes({ ...manifest, seal: sealOf(manifest) });
  return Buffer.from(zipSync({ [MANIFEST]: sealed, ...files }, { level: 3, mtime: madeAt }));
}
