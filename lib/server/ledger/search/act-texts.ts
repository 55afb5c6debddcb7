import { z } from 'zod';
import { entrySchema } from '@/lib/record/entry';
import type { Piece } from './rows';

const text = z.string().optional();
export const namedStationSchema = z.object({ id: z.string(), name: text, operator: text });
const stations = z.array(namedStationSchema).optional();
const said = { conditions: text, calculations: text, counterProposal: text, text };
const comments = z.array(z.object({ id: z.string(), theirId: text, ...said })).optional();

/** What the search reads of an act of any kind of case, once it is corrected. */
export const wordedSchema = z.object({
  ...said,
  ...{ letter: text, subject: text, reason: text, comment: text },
  ...{ stations, comments, earlierComments: comments, particulars: comments },
  offer: z.object({ stations, terms: text }).optional(),
  report: z.object({ items: z.record(z.string(), text), station: namedStationSchema.optional() }).optional(),
});

export const anyActSchema = entrySchema.extend({ assignments: z.array(z.string()).optional() }).loose();

export type Text = Pick<Piece, 'field' | 'text' | 'label'>;

export function textsOf(field: Text['field'], texts: (string | null | undefined)[], label?: string): Text[] {
  return texts.flatMap((text) => (text?.trim() ? { field, text, label } : []));
}

export function textOfStation({ id, name, operator }: z.infer<typeof namedStationSchema>): Text {
  return { field: 'station', text: [...new Set([id, name, operator])].filter(Boolean).join(' · ') };
}

export function textsOfAct(act: z.infer<typeof wordedSchema>): Text[] {
  const { offer, report, particulars = [], comments = [], earlierComments = [] } = act;
  const perStation = [...particulars, ...comments, ...earlierComments];
  return [
    ...textsOf('letter', [act.letter]),
    ...textsOf('subject', [act.subject]),
    ...[...(act.stations ?? []), ...(offer?.stations ?? []), ...[report?.station ?? []].flat()].map(textOfStation),
    ...textsOf('conditions', [act.conditions, offer?.terms]),
    ...textsOf('text', [act.text, act.calculations, act.counterProposal, act.reason, act.comment]),
    ...textsOf('text', Object.values(report?.items ?? {})),
    ...perStation.flatMap((each) => [
      ...textsOf('theirId', [each.theirId], each.id),
      ...textsOf('conditions', [each.conditions], each.id),
      ...textsOf('text', [each.text, each.calculations, each.counterProposal], each.id),
    ]),
  ];
}
