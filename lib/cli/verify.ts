import { readFile, stat } from 'node:fs/promises';
import { deriveState } from '@/lib/procedures/request/derive-state';
import { saidIn } from '@/lib/documents/dossier/said';
import type { Manifest } from '@/lib/documents/dossier/format';
import { dossierTooLarge, LARGEST_DOSSIER_MB } from '@/lib/documents/dossier/unpack';
import { verifyDossier, type Verdict } from '@/lib/documents/dossier/verify';
import { isRefusal, Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import { editionsOfChain, fileOfChain } from '@/lib/procedures/standings';
import { nameEditionWithPeriods } from '@/lib/wording/edition';
import { factsOf, isVouchedFor, readCertificates } from '@/lib/formats/signature/certificate';
import { certificateLines, commandWords } from './words';

/** Exits with 0 if the dossier is unaltered, 1 if it was altered or `trust` did not seal it, and 2 if it cannot be read. */
export async function runVerify(path: string, { trust }: { trust?: string } = {}): Promise<number> {
  const words = commandWords();
  try {
    const trusted = trust === undefined ? undefined : readCertificates(await readWhole(trust, 'key-file-missing'));
    const verdict = verifyDossier(await readWhole(path, 'dossier-unreadable'));
    const isVouched = trusted && verdict.signer !== undefined && isVouchedFor(verdict.signer, trusted);
    // A name in the dossier must not steer the terminal, or pass for a line of ours.
    for (const line of report(verdict, isVouched, words))
      console.log(line.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd'));
    return verdict.findings.length > 0 || isVouched === false ? 1 : 0;
  } catch (error) {
    console.error(isRefusal(error) ? words.problem(error.problems[0]) : error);
    return 2;
  }
}

async function readWhole(path: string, code: 'dossier-unreadable' | 'key-file-missing'): Promise<Buffer> {
  const unreadable = (): never => {
    throw new Refusal('not-found', { code, values: { path } });
  };
  const file = await stat(path).catch(unreadable);
  if (!file.isFile()) unreadable();
  if (file.size > LARGEST_DOSSIER_MB * 2 ** 20) throw dossierTooLarge();
  return readFile(path).catch(unreadable);
}

/** No hash of the chain covers an edition, so the reader is told which periods the statuses rest on. */
function editionLines(manifest: Manifest, chain: Verdict['chain'], words: Words): string[] {
  if (!manifest.editions) return [];
  const named = editionsOfChain(manifest, chain).map((edition) => `  ${nameEditionWithPeriods(edition, words)}`);
  return ['', words.t('editions.verify'), ...named];
}

/** Derived from the chain, whose hashes cover them. */
function limitLines(manifest: Manifest, chain: Verdict['chain'], words: Words): string[] {
  if ((manifest.kind ?? 'request') !== 'request') return [];
  const { assignments } = deriveState(fileOfChain(manifest, chain), manifest.day);
  const lines = assignments.flatMap(({ id, outcome, theirId }) =>
    saidIn({ limits: outcome?.limits, theirId }, words).map(
      ({ label, value }) => `  ${id}  ${words.t('ui.fault', { label, message: value })}`,
    ),
  );
  return lines.length > 0 ? ['', ...lines] : [];
}

/** `isVouched` is absent where no certificate was given. */
function report(verdict: Verdict, isVouched: boolean | undefined, words: Words): string[] {
  const { findings, notes, manifest, chain, standings = [], signer } = verdict;
  const { t } = words;
  if (!manifest || findings.length > 0)
    return [t('dossier.verify.altered'), ...findings.map((finding) => `  ${words.problem(finding)}`)];
  const certificate = signer ? certificateLines(factsOf(signer), words) : [];
  if (isVouched === false) return [t(signer ? 'seal.verify.other' : 'seal.verify.missing'), ...certificate];
  return [
    t('dossier.verify.unaltered', { reference: manifest.reference, acts: chain.length, files: manifest.files.length }),
    t(!signer ? 'seal.verify.none' : isVouched ? 'seal.verify.trusted' : 'seal.verify.unchecked'),
    ...certificate,
    ...notes.map(words.problem),
    ...editionLines(manifest, chain, words),
    '',
    t('dossier.verify.statuses', { day: { day: manifest.day } }),
    ...standings.map(({ id, status, dueOn, label }) => {
      const values = { id, code: status, status: label(words) };
      return `  ${dueOn ? t('dossier.verify.statusDue', { ...values, dueOn: { day: dueOn } }) : t('dossier.verify.status', values)}`;
    }),
    ...(standings.length > 0 ? limitLines(manifest, chain, words) : []),
    '',
    t('dossier.verify.hashes'),
    ...chain.map(({ act, hash }) => `  ${String(act.number).padStart(3)}  ${act.on}  ${hash}  ${act.type}`),
    '',
    t('dossier.verify.seal', { seal: manifest.seal }),
  ];
}
