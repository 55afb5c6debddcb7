import { z } from 'zod';
import type { Problem } from '@/lib/i18n/problem';
import { digestOf, hashAct, linkAfter, type ChainedAct } from '@/lib/record/chain';
import type { Manifest } from './format';

const digests = z.array(z.object({ name: z.string(), sha256: z.string() }));
/** Only the frame. What an act says is vouched for by its hash, whichever version wrote it. */
const frameSchema = z.object({
  act: z.object({ number: z.int().min(1), type: z.string(), on: z.iso.date() }),
  check: z.object({ stations: z.array(z.object({ id: z.string() })) }).nullable(),
  attachments: digests,
  staffOnly: z.object({ attachments: digests.optional() }).optional(),
  hash: z.string(),
  letters: z.array(z.object({ text: z.string(), html: z.string(), files: digests })),
});

export function isChainedAct(value: unknown): value is ChainedAct {
  return frameSchema.safeParse(value).success;
}

/** Names each act that is not as it was chained. One fault is not blamed on the acts after it. */
export function followChain(manifest: Manifest, chain: ChainedAct[]): Problem[] {
  const listed = new Map(manifest.acts.map((each) => [each.number, each]));
  const present = new Map<number, ChainedAct>();
  const findings: Problem[] = [];
  const find = (what: 'added' | 'removed' | 'changed' | 'moved', number: number): void =>
    void findings.push({ code: `dossier-act-${what}`, values: { number } });
  let latest = 0;
  for (const entry of chain) {
    const { number } = entry.act;
    if (present.has(number) || !listed.has(number)) find('added', number);
    else if (number < latest) find('moved', number);
    if (!present.has(number)) present.set(number, entry);
    if (listed.has(number)) latest = number;
  }
  const expected = new Set([...listed.keys(), ...[...listed.keys()].map((number) => number - 1)]);
  for (const number of expected) if (number > 0 && !present.has(number)) find('removed', number);
  for (const [number, entry] of present) {
    const own = listed.get(number);
    const link = number === 1 ? linkAfter(manifest, undefined) : listed.get(number - 1)?.link;
    const { hash, staffOnly, staffOnlySha256 } = entry;
    const check: { surroundings?: unknown; surroundingsSha256?: unknown } | null = entry.check;
    const isIntact =
      (link === undefined || hashAct(link, entry) === hash) &&
      own?.hash === hash &&
      (!staffOnly || digestOf(staffOnly) === staffOnlySha256) &&
      own.link === linkAfter(manifest, entry) &&
      (!check?.surroundings || digestOf(check.surroundings) === check.surroundingsSha256);
    if (own && !isIntact) find('changed', number);
  }
  return findings;
}
