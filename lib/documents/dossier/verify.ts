import type { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import { STANDINGS, type Standing } from '@/lib/procedures/standings';
import { digestOf, linkAfter, type ChainedAct } from '@/lib/record/chain';
import { contentsOf } from './contents';
import { followChain, isChainedAct } from './follow-chain';
import {
  ACTS,
  FORMAT,
  FORMAT_VERSION,
  jsonBytes,
  linkOfSummary,
  MANIFEST,
  manifestSchema,
  RULES_VERSION,
  sealOf,
  sha256Of,
  SUMMARY,
  type Manifest,
} from './format';
import { unpack, type Unpacked } from './unpack';
import { signerOfDossier } from './signature';

export interface Verdict {
  /** Empty if the dossier is unaltered. */
  findings: Problem[];
  /** Where today's rules and those of the dossier part. That is no alteration. */
  notes: Problem[];
  manifest?: Manifest;
  chain: ChainedAct[];
  /** Derived again from the acts, for the dossier's day. */
  standings?: Standing[];
  /** Whose key signed it. Whether that certificate deserves trust is not judged here. */
  signer?: X509Certificate;
}

const newerSchema = z.object({ format: z.literal(FORMAT), version: z.int().gt(FORMAT_VERSION) });

function aboutFile(what: 'added' | 'removed' | 'changed' | 'repeated', path: string): Problem {
  return { code: `dossier-file-${what}`, values: { path } };
}

/** Throws a Refusal if the bytes are no dossier that this version can read. */
export function verifyDossier(zip: Uint8Array): Verdict {
  const { files, repeated } = unpack(zip);
  const written = readJson(files.get(MANIFEST));
  const newer = newerSchema.safeParse(written).data;
  if (newer) throw new Refusal('invalid', { code: 'dossier-newer', values: { version: newer.version } });
  const manifest = manifestSchema.safeParse(written).data;
  if (!manifest) {
    if (!files.has(ACTS)) throw new Refusal('invalid', { code: 'dossier-not-dossier' });
    return { findings: [aboutFile(files.has(MANIFEST) ? 'changed' : 'removed', MANIFEST)], notes: [], chain: [] };
  }

  const acts = readJson(files.get(ACTS));
  const chain = Array.isArray(acts) ? acts.filter(isChainedAct) : [];
  const isSealed = sealOf(manifest) === manifest.seal && jsonBytes(manifest).equals(files.get(MANIFEST) ?? Buffer.of());
  const standings = derive(manifest, chain);
  const differences: Problem[] = standings
    ? compareStandings(manifest, standings)
    : [{ code: 'dossier-no-status' } as const];
  const excused = differences.filter(({ values }) => rulesMayDiffer(manifest.rules, chain, values?.id));
  const signed = signerOfDossier(manifest, files.get(SUMMARY) ?? Buffer.of());
  const findings = [
    ...repeated.map((path) => aboutFile('repeated', path)),
    ...(isSealed ? [] : [aboutFile('changed', MANIFEST)]),
    ...compareFiles(manifest, chain, files),
    ...followChain(manifest, chain),
    ...compareSummary(manifest, files.get(SUMMARY)),
    ...(signed === 'broken' ? [{ code: 'dossier-signature-broken' } as const] : []),
    ...differences.filter((each) => !excused.includes(each)),
  ];
  const notes: Problem[] = excused.length > 0 ? [{ code: 'dossier-other-rules' }, ...excused] : [];
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  const signer = typeof signed === 'string' ? undefined : signed;
  return { findings: [...distinct.values()], notes, manifest, chain, standings, signer };
}

/** Rules 1 took proposals and counter-proposals that changed nothing, and let a later entry alter a consent. */
function rulesMayDiffer(rules: number, chain: ChainedAct[], id: unknown): boolean {
  if (rules !== 1) return rules !== RULES_VERSION;
  return chain.some(
    ({ act }) =>
      ['propose', 'accept-counter-proposal'].includes(act.type) &&
      'assignments' in act &&
      Array.isArray(act.assignments) &&
      act.assignments.includes(id),
  );
}

function readJson(bytes: Uint8Array | undefined): unknown {
  try {
    const value: unknown = bytes && JSON.parse(Buffer.from(bytes).toString());
    // JSON can be nested too deeply to hash, and is then none of ours.
    digestOf(value);
    return value;
  } catch {
    return undefined;
  }
}

/** Altered acts may be such that no rule applies to them. */
function derive(manifest: Manifest, chain: ChainedAct[]): Standing[] | undefined {
  try {
    const standings = STANDINGS[manifest.kind ?? 'request'](manifest, chain, manifest.day);
    return manifestSchema.shape.assignments.safeParse(standings).success ? standings : undefined;
  } catch {
    return undefined;
  }
}

/** Each file must match both the manifest and the chain, so that rewriting the manifest hides nothing. */
function compareFiles(manifest: Manifest, chain: ChainedAct[], files: Unpacked['files']): Problem[] {
  const chained = chain.flatMap(contentsOf);
  const vouched = new Set([MANIFEST, ACTS, SUMMARY, ...chained.map(({ path }) => path)]);
  const digests = new Map([...files].map(([path, content]) => [path, sha256Of(content)]));
  const expected = [...manifest.files, ...chained];
  return [
    ...[...vouched, ...expected.map(({ path }) => path)]
      .filter((path) => !files.has(path))
      .map((path) => aboutFile('removed', path)),
    ...expected
      .filter(({ path, sha256 }) => (digests.get(path) ?? sha256) !== sha256)
      .map(({ path }) => aboutFile('changed', path)),
    ...[...files.keys()].filter((path) => !vouched.has(path)).map((path) => aboutFile('added', path)),
  ];
}

function compareSummary(manifest: Manifest, summary: Uint8Array | undefined): Problem[] {
  if (!summary) return [];
  const link = linkOfSummary(summary);
  if (!link) return [aboutFile('changed', SUMMARY)];
  const last = manifest.acts.at(-1);
  if (link === (last?.link ?? linkAfter(manifest, undefined))) return [];
  return [{ code: 'dossier-other-end', values: { number: last?.number ?? 0 } }];
}

function compareStandings(manifest: Manifest, standings: Standing[]): Problem[] {
  const stated = new Map(manifest.assignments.map((each) => [each.id, digestOf(each)]));
  const derived = new Map(standings.map(({ label, ...each }) => [each.id, digestOf(each)]));
  return [...new Set([...stated.keys(), ...derived.keys()])]
    .filter((id) => stated.get(id) !== derived.get(id))
    .map((id) => ({ code: 'dossier-other-status', values: { id: String(id) } }));
}
