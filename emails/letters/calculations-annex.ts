import { figureOf } from '@/lib/arrangement/edition-stamp';
import { groupBy } from '@/lib/compliance/register';
import { describeFinding, describeNote } from '@/lib/wording/check';
import type { StationResult } from '@/lib/compliance/result';
import { MARK, type Annex, type Block, type Cell } from '@/lib/documents/pdf/document';
import { picturesAnnexes } from '@/lib/documents/pictures/annex';
import type { Act } from '@/lib/procedures/request';
import type { LetterKey, Occasion } from './occasion';

/** 4.3 and 4.5 require calculations of proposals and of a refusal. Elsewhere they can be left out. */
export function printsCalculations({ type, withoutCalculations }: Act): boolean {
  return !withoutCalculations || type === 'propose' || type === 'object';
}

/** Each text once, with the assignments that it is given for. */
function rowCalculations({ act, t, words }: Occasion): Block[] {
  const named = new Set(act.assignments);
  const rows = act.particulars?.filter(({ id, calculations }) => calculations && named.has(id)) ?? [];
  return [...groupBy(rows, ({ calculations }) => calculations!)].flatMap(([text, alike]): Block[] => [
    {
      type: 'paragraph',
      style: 'strong',
      text: t('asRegards', { count: alike.length, ids: words.list(alike.map(({ id }) => id)) }),
    },
    { type: 'quotation', text, fixedWidth: true },
  ]);
}

/** The officer's own calculations and the check against Article 2. None where the act carries neither. */
export function calculationsAnnexes(occasion: Occasion): Annex[] {
  const { act, t, results = [], refusedResults = [] } = occasion;
  if (!printsCalculations(act)) return [];
  const named = new Set(act.assignments);
  const checked = results.filter(({ id }) => named.has(id));
  const isRefusal = act.type === 'object';
  const checks: [LetterKey, StationResult[]][] = [
    ['annex.checkOfRefused', refusedResults],
    [isRefusal ? 'annex.checkOfCounterProposal' : 'annex.check', checked],
  ];
  const blocks = rowCalculations(occasion);
  if (act.calculations?.trim()) blocks.unshift({ type: 'quotation', text: act.calculations, fixedWidth: true });
  if (checked.length > 0) {
    const countsDensity = isRefusal && checked.some(({ findings }) => findings.some(({ rule }) => rule === 'density'));
    const heightM = figureOf(checked[0]?.edition, 'receiverHeight');
    const method = [t('annex.method', { mark: MARK, heightM }), ...(countsDensity ? [t('annex.densityKnown')] : [])];
    blocks.push({ type: 'paragraph', style: 'small', text: method.join(' ') });
  }
  for (const [heading, shown] of checks.filter(([, each]) => each.length > 0))
    blocks.push({ type: 'heading', text: t(heading) }, findings(occasion, shown), ...assumptions(occasion, shown));
  if (blocks.length === 0) return [];
  const pictures = picturesAnnexes(occasion.gallery, occasion.words).map((annex) =>
    refusedResults.length > 0 ? { ...annex, title: t('annex.ofRefused', { title: annex.title }) } : annex,
  );
  return [{ title: t('annex.calculations'), landscape: checked.length > 0, blocks }, ...pictures];
}

function findings({ t, words }: Occasion, results: StationResult[]): Block {
  const rows = results.flatMap(({ id, findings, verdict }): Cell[][] => {
    if (findings.length === 0) return [[id, '', '', '', '', '', words.t(`check.verdict.${verdict}`)]];
    return findings.map((finding) => {
      const { item, rule, band, value, limit, result, missing } = describeFinding(finding, words);
      return [id, item, band, rule, value || missing, limit, { text: result, marked: finding.result === 'fail' }];
    });
  });
  return {
    type: 'table',
    columns: [
      { heading: t('assignment') },
      { heading: words.t('check.table.item') },
      { heading: t('annex.band') },
      { heading: words.t('check.table.condition') },
      { heading: words.t('check.table.value'), align: 'right' },
      { heading: words.t('check.table.limit'), align: 'right' },
      { heading: words.t('check.table.result') },
    ],
    rows,
  };
}

/** Each assumption once, with the assignments that rest on it. */
function assumptions({ t, words }: Occasion, results: StationResult[]): Block[] {
  const resting = new Map<string, string[]>();
  for (const { id, assumptions: notes } of results) {
    for (const text of new Set(notes.map((note) => describeNote(note, words)))) {
      const ids = resting.get(text) ?? [];
      ids.push(id);
      resting.set(text, ids);
    }
  }
  if (resting.size === 0) return [];
  const whose = (ids: string[]): string =>
    ids.length > 1 && ids.length === results.length ? t('annex.all') : ids.join(', ');
  return [
    {
      type: 'table',
      columns: [{ heading: t('annex.assumption') }, { heading: t('annex.appliesTo') }],
      rows: [...resting].map(([text, ids]) => [text, whose(ids)]),
    },
  ];
}
