import { otherParty } from '@/lib/arrangement/party';
import { describeEdition, describeFinding, describeQuantity, describeVerdict } from '@/lib/wording/check';
import type { StationResult } from '@/lib/compliance/result';
import type { Annex, Block } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { changesBetween, type Act, type Operators, type State } from '@/lib/procedures/preliminary';
import { changesAnnexes, characteristicsAnnex, type Wording } from '../letters/characteristics-annex';

export interface WrittenAct extends Act {
  authorName: string;
  fromLetter: boolean;
  results?: StationResult[];
  /** Its letter was written here. */
  hasLetter?: boolean;
}

/** What the record, the letters and the notices are written from. */
export interface WrittenCase {
  reference: string;
  operators: Operators;
  acts: WrittenAct[];
  state: State;
}

export function caseFacts({ t }: Words, { reference, operators, state }: WrittenCase): Block {
  const side = (party: Act['party']): string =>
    t('preliminary.operatorOf', { operator: operators[party], party: { party } });
  return {
    type: 'facts',
    facts: [
      { label: t('preliminary.reference'), value: reference },
      { label: t('preliminary.proposer'), value: side(state.proposingParty) },
      { label: t('preliminary.counterpart'), value: side(otherParty(state.proposingParty)) },
      {
        label: t('preliminary.stations'),
        value: t('preliminary.extent', { count: state.offer.stations.length, version: state.version }),
      },
      { label: t('preliminary.status'), value: t(`preliminary.statuses.${state.status}`) },
    ],
  };
}

export function quoted(heading: string, text: string | undefined): Block[] {
  return text
    ? [
        { type: 'heading', text: heading },
        { type: 'quotation', text },
      ]
    : [];
}

function wordingOf(words: Words): Wording {
  return { words, t: (key, values) => words.t(`letter.${key}`, values) };
}

function checkAnnex(words: Words, results: StationResult[]): Annex {
  const { t } = words;
  const edition = results[0]?.edition;
  const rows = results.map(({ id, verdict, distanceKm, findings }) => [
    id,
    describeVerdict(verdict, words),
    describeQuantity(distanceKm, 'km', words),
    findings
      .filter(({ result }) => result === 'fail' || result === 'unknown')
      .map((finding) => describeFinding(finding, words))
      .map(({ item, rule, value, limit, missing }) => [item, rule, value, limit, missing].filter(Boolean).join(' · '))
      .join('\n'),
  ]);
  const columns = (['station', 'verdict', 'distance', 'unmet'] as const).map((name) => ({
    heading: t(`preliminary.${name}`),
  }));
  return {
    title: t('preliminary.check'),
    landscape: true,
    blocks: [
      ...(edition ? [{ type: 'paragraph', text: describeEdition(edition, words) } as const] : []),
      { type: 'paragraph', style: 'small', text: t('preliminary.checkHint') },
      { type: 'table', columns, rows },
    ],
  };
}

/** The present version: its stations, their frozen check, and how it differs from the one before. */
export function offerAnnexes(words: Words, { acts, state: { offer } }: WrittenCase): Annex[] {
  const [latest, earlier] = acts.filter((act) => act.offer).reverse();
  const wording = wordingOf(words);
  return [
    characteristicsAnnex(wording, 'annex.characteristics', offer.stations),
    checkAnnex(words, latest?.results ?? []),
    ...(earlier?.offer ? changesAnnexes(wording, changesBetween(earlier.offer, offer).changed, 'annex.proposed') : []),
  ];
}

/** Express approval by both Parties is the only outcome that coordinates. */
export function meaning({ t }: Words, { state }: WrittenCase): Block {
  return { type: 'paragraph', style: 'strong', text: t(`preliminary.meaning.${state.status}`) };
}
