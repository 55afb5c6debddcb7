import { zipSync } from 'fflate';
import type { Words } from '@/lib/i18n/words';
import { currentState } from '@/lib/procedure';
import { renderPdf } from '../document';
import { linkAfter, type ChainedAct, type ChainStart } from './chain';
import { contentsOf } from './contents';
import {
  ACTS,
  fileOfChain,
  FORMAT,
  FORMAT_VERSION,
  jsonBytes,
  MANIFEST,
  RULES_VERSION,
  sealOf,
  sha256Of,
  stampSummary,
  standingsOf,
  SUMMARY,
  type Manifest,
} from './format';
import { summaryOf } from './summary';

export interface DossierInput extends ChainStart {
  /** As its reader may see it. Nothing else of the request enters the dossier. */
  chain: ChainedAct[];
  madeAt: Date;
  readStored: (sha256: string) => Promise<Uint8Array>;
}

export async function packDossier(input: DossierInput, words: Words): Promise<Buffer> {
  const { reference, requestingParty, chain, madeAt, readStored } = input;
  const state = currentState(fileOfChain(input, chain), madeAt);
  const pdf = await renderPdf(summaryOf({ reference, chain, madeAt, state }, words), words, madeAt);
  const files: Record<string, Uint8Array> = {
    [SUMMARY]: stampSummary(pdf, linkAfter(input, chain.at(-1))),
    [ACTS]: jsonBytes(chain),
  };
  for (const { path, sha256, content } of chain.flatMap(contentsOf))
    files[path] = content ?? (await readStored(sha256));
  const manifest: Omit<Manifest, 'seal'> = {
    format: FORMAT,
    version: FORMAT_VERSION,
    rules: RULES_VERSION,
    reference,
    requestingParty,
    madeAt: madeAt.toISOString(),
    day: state.day,
    assignments: standingsOf(state),
    acts: chain.map((entry) => ({ number: entry.act.number, hash: entry.hash, link: linkAfter(input, entry) })),
    files: Object.entries(files).map(([path, content]) => ({ path, sha256: sha256Of(content) })),
  };
  const sealed = jsonBytes({ ...manifest, seal: sealOf(manifest) });
  return Buffer.from(zipSync({ [MANIFEST]: sealed, ...files }, { level: 3, mtime: madeAt }));
}
