import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import { fileDigestsSchema } from '@/lib/record/chain';
import { applyCorrections } from '@/lib/record/corrections';
import { readStored } from '@/lib/record/stored';
import type { Transaction } from '../../database/client';
import {
  anyActSchema,
  namedStationSchema,
  textOfStation,
  textsOf,
  textsOfAct,
  wordedSchema,
  type Text,
} from './act-texts';
import { AUDIENCE, type Piece } from './rows';

type Act = z.infer<typeof anyActSchema>;

export function piecesOfFiles(stored: unknown, audience: string[]): Piece[] {
  const files = readStored(fileDigestsSchema, stored ?? []);
  return files.map(({ name, sha256 }) => ({ field: 'fileName', text: name, unread: sha256, audience }));
}

const told = (audience: string[], texts: Text[]): Piece[] => texts.map((text) => ({ ...text, audience }));

interface Circle {
  reference: string;
  staff: string[];
  operators: string[];
  /** What the case says outside its acts. */
  own: Piece[];
}

/** Who may see the case. It follows the access rule of each kind, and a test holds the two together. */
async function circleOf(tx: Transaction, id: string, acts: Act[]): Promise<Circle> {
  const { kind, reference, request, preliminary, application } = await tx.case.findUniqueOrThrow({
    where: { id },
    include: {
      request: { select: { enteredBy: true, stations: true, ownNumber: true, undone: true } },
      preliminary: true,
      application: true,
    },
  });
  const both = [...PARTIES];
  // An import that was undone is in no list.
  if (request?.undone) return { reference, staff: [], operators: [], own: [] };
  if (request) {
    const sent = new Set(acts.flatMap(({ assignments = [] }) => assignments));
    const own = readStored(z.array(namedStationSchema), request.stations).map((station) => ({
      ...textOfStation(station),
      audience: sent.has(station.id) ? both : [request.enteredBy],
    }));
    const staff = acts.length > 0 ? both : [request.enteredBy];
    return {
      reference,
      staff,
      operators: [],
      own: [...own, ...told(staff, textsOf('ownNumber', [request.ownNumber]))],
    };
  }
  if (preliminary) {
    const operators = [preliminary.proposerId, preliminary.counterpartId].map(AUDIENCE.operatorWithId);
    const names = textsOf('operator', [preliminary.proposerName, preliminary.counterpartName]);
    return { reference, staff: both, operators, own: told([...both, ...operators], names) };
  }
  if (kind === 'application' && acts[0]) {
    // Its first act is stored before its own row.
    const { party } = application ?? acts[0];
    const operator = application?.operator ?? readStored(wordedSchema, acts[0]).stations?.[0]?.operator;
    const operators = operator ? [AUDIENCE.operatorNamed(party, operator)] : [];
    return { reference, staff: [party], operators, own: told([party, ...operators], textsOf('operator', [operator])) };
  }
  return { reference, staff: kind === 'interference' ? both : [], operators: [], own: [] };
}

/** All that a case's record says, as corrected, each piece with those who may read it. */
export async function piecesOfCase(tx: Transaction, caseId: string): Promise<{ reference: string; pieces: Piece[] }> {
  const rows = await tx.$queryRaw<{ body: unknown; files: unknown; staffFiles: unknown }[]>`
    SELECT body - 'results' AS body, attachments AS files, "staffOnly" -> 'attachments' AS "staffFiles"
    FROM "Act" WHERE "caseId" = ${caseId} ORDER BY number`;
  const acts = rows.map(({ body }) => readStored(anyActSchema, body));
  const { reference, staff, operators, own } = await circleOf(tx, caseId, acts);
  const everyone = [...staff, ...operators];
  const letters = await tx.letter.findMany({ where: { caseId, voided: false } });
  const theirs = await tx.exchangedAct.findMany({ where: { reference }, select: { theirReference: true } });

  const ofActs = applyCorrections(acts).flatMap((act) => {
    if (act.voided) return [];
    const { files, staffFiles } = rows[act.number - 1]!;
    const letterId = letters.find(({ acts }) => acts.includes(act.number))?.id;
    const texts = told(everyone, textsOfAct(readStored(wordedSchema, act)));
    return [...texts, ...piecesOfFiles(files, everyone), ...piecesOfFiles(staffFiles, staff)].map((piece) => ({
      ...piece,
      letterId,
    }));
  });
  const ofLetters = letters.flatMap(({ id, subject, types }) => {
    const heading = types.includes('letter') ? [] : textsOf('heading', [subject]);
    return told(staff, [...heading, ...textsOf('case', [reference])]).map((piece) => ({ ...piece, letterId: id }));
  });
  const theirReferences = theirs.map(({ theirReference }) => theirReference);
  const pieces = [
    ...told(everyone, textsOf('reference', [reference])),
    ...told(staff, textsOf('theirReference', theirReferences)),
    ...own,
    ...ofActs,
    ...ofLetters,
  ];
  return { reference, pieces };
}
