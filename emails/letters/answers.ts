import { isSameAssignment } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import type { Annex, Block, Cell } from '@/lib/documents/pdf/document';
import { groupBy } from '@/lib/compliance/register';
import { saidOf } from '@/lib/procedures/request';
import { describeLimits } from '@/lib/wording/limits';
import { characteristicHeading, characteristicValue } from '@/lib/wording/station';
import { isBound } from './agreement';
import { calculationsAnnexes } from './calculations-annex';
import { changesAnnexes, currentCharacteristics } from './characteristics-annex';
import { withOurFile } from './citation';
import { frame, references } from './frame';
import type { DraftLetter, LetterInput } from './letter';
import { proposedAnnexes } from './objection';
import { occasionOf, type Concerned, type Occasion } from './occasion';
import { about } from './passages';
import { shortenForMail } from './shorten';

/** The entry on one request that keeps the letter. */
export interface AnsweredRequest {
  reference: string;
  number: number;
  hash: string;
}

/** One letter with a result table, for the agreements and refusals of one or more requests. With no `marks` it is a preview. */
export function draftAnswers(inputs: LetterInput[], marks: AnsweredRequest[]): DraftLetter {
  const occasions = inputs.map(occasionOf);
  const requests = [...groupBy(occasions, ({ reference }) => reference).values()];
  const first = { ...occasions[0]!, chainHash: marks[0]?.hash };
  const { t, words, say } = first;
  const isSeveral = requests.length > 1;
  const named = (occasion: Occasion, annex: Annex): Annex =>
    isSeveral ? { ...annex, title: `${annex.title}. ${headingOf(occasion)}` } : annex;
  const ours = requests.map(([occasion]) => occasion!.reference).join(', ');
  const cited = [...new Set(requests.map(([occasion]) => occasion!.name.phrase))].join(', ');
  const has = (type: string): boolean => occasions.some(({ act }) => act.type === type);
  const hashes = marks.map((mark) => t('footer', { ...mark }));

  const document = frame(
    first,
    {
      title: '',
      blocks: [
        ...requests.flatMap((each): Block[] => [
          ...(isSeveral ? [{ type: 'paragraph', style: 'strong', text: headingOf(each[0]!) } as const] : []),
          ...summary(each),
        ]),
        { type: 'paragraph', text: words.t('answerLetter.table') },
        ...(has('agree') ? [{ type: 'paragraph', text: words.t('answerLetter.scope') } as const] : []),
        ...(has('object')
          ? [{ type: 'paragraph', text: words.t('answerLetter.refused') } as const, say('object.next')]
          : []),
      ],
      annexes: [
        {
          title: words.t('answerLetter.results'),
          landscape: true,
          blocks: requests.flatMap((each) => results(each, isSeveral)),
        },
        ...occasions.flatMap((occasion) => annexesOf(occasion).map((annex) => named(occasion, annex))),
      ],
    },
    occasions,
  );
  const title = words.t('answerLetter.title', { requests: requests.length, cited });
  const numbers = requests.map(([occasion]) => occasion!.name.number).join(', ');
  document.title = withOurFile(words, title, numbers, ours);
  // Each request is named, with its letters, in a paragraph of its own.
  if (isSeveral) {
    const shared = [t('date'), t('ourReference'), t('sentBy')];
    document.references = references(first).filter(({ label }) => shared.includes(label));
    document.blocks.push(...hashes.map((text): Block => ({ type: 'paragraph', style: 'small', isHash: true, text })));
  }
  document.footer = hashes.length === 0 ? t('previewFooter', { reference: ours }) : hashes[0];
  const name = `${first.reference}-${marks[0]?.number ?? first.act.number}-answer${marks.length > 0 ? '' : '-preview'}`;
  return { kind: 'answers', name, document, inMail: shortenForMail(document, first) };
}

/** One letter of theirs may have made several requests here, so its number alone does not tell them apart. */
function headingOf({ t, words, name, reference }: Occasion): string {
  return withOurFile(words, `${t('request')} ${name.phrase}`, name.number, reference);
}

function summary(occasions: Occasion[]): Block[] {
  const { words, name, file } = occasions[0]!;
  const all = occasions.flatMap(({ act, concerned }) => concerned.map((each) => ({ ...each, type: act.type })));
  const rounds = groupBy(all, ({ round }) => JSON.stringify(about(round)));
  const leads = [...rounds.values()].map((rows) => {
    const agreed = rows.filter(({ type }) => type === 'agree');
    const values = { ...about(rows[0]!.round), reference: name.number ? name.phrase : '', count: rows.length };
    return words
      .t('answerLetter.lead', {
        ...{ ...values, agreed: agreed.length, refused: rows.length - agreed.length },
        bound: agreed.filter(({ outcome }) => isBound(outcome)).length,
      })
      .replace(/ (?= )/g, '');
  });
  const sent = new Set(file.acts.flatMap(({ assignments }) => assignments));
  const text = [...leads, ...(all.length < sent.size ? [words.t('letter.othersUntouched')] : [])].join(' ');
  return [{ type: 'paragraph', text }];
}

function annexesOf(occasion: Occasion): Annex[] {
  if (occasion.act.type === 'object') return [...calculationsAnnexes(occasion), ...proposedAnnexes(occasion)];
  // The result table gives the limits, so a station that differs by them alone needs no page of its own.
  const pairs = occasion.concerned.map(({ requested, station, outcome }): [Station, Station] =>
    isSameAssignment(requested, outcome?.asked ?? station) ? [station, station] : [requested, station],
  );
  return [
    currentCharacteristics(occasion, 'annex.agreedCharacteristics'),
    ...changesAnnexes(occasion, pairs, 'annex.agreed'),
    ...calculationsAnnexes(occasion),
  ];
}

function results(occasions: Occasion[], isNamed: boolean): Block[] {
  const { t, words, file } = occasions[0]!;
  const places = new Map(file.stations.map(({ id }, index) => [id, index]));
  const rows = occasions
    .flatMap((occasion) =>
      occasion.concerned.map((each) => ({ place: places.get(each.id)!, cells: row(occasion, each) })),
    )
    .sort((a, b) => a.place - b.place)
    .map(({ cells }) => cells);
  const headings = [
    t('assignment'),
    words.t('characteristic.label.name'),
    characteristicHeading('frequencyMhz', words),
    ...(['outcome', 'limits', 'terms', 'ourNumber'] as const).map((key) => words.t(`answerLetter.column.${key}`)),
  ];
  const isUsed = headings.map((_, column) => rows.some((cells) => cells[column] !== ''));
  const used = <Item>(items: Item[]): Item[] => items.filter((_, column) => isUsed[column]);
  return [
    ...(isNamed ? [{ type: 'heading', text: headingOf(occasions[0]!) } as const] : []),
    { type: 'table', columns: used(headings).map((heading) => ({ heading })), rows: rows.map(used) },
  ];
}

function row({ act, t, words }: Occasion, { id, station, outcome, before }: Concerned): Cell[] {
  const { conditions, limits, counterProposal, theirId = '' } = saidOf(act, id);
  const site = [id, station.name ?? '', characteristicValue(station, 'frequencyMhz', words) ?? ''];
  if (act.type === 'object')
    return [
      ...site,
      { text: words.t('answerLetter.outcome.refused'), marked: true },
      '',
      counterProposal ?? '',
      theirId,
    ];
  const result = words.t(`answerLetter.outcome.${isBound(outcome) ? 'bound' : 'agreed'}`);
  const stated = [describeLimits(words, limits), conditions].filter(Boolean).join('; ');
  // Terms that come after consent was deemed do not bind.
  const terms = isBound(outcome) ? conditions : stated && `${t('agree.remarks')} ${stated}`;
  const lifts = before.status === 'objected' ? `. ${t('agree.lifts')}` : '';
  return [...site, result + lifts, describeLimits(words, outcome?.limits), terms ?? '', theirId];
}
