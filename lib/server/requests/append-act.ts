import { otherParty } from '@/lib/arrangement/party';
import { hashAct, linkAfter } from '@/lib/exchange/dossier/chain';
import { Refusal } from '@/lib/i18n/problem';
import { currentState, type Act } from '@/lib/procedure';
import { now } from '../clock';
import { inTransaction } from '../database/client';
import { toJson } from '../database/json';
import { exchangeFileOf } from '../exchange/outgoing';
import { describeFile, storeFiles, type NewFile } from '../files/blobs';
import { hostedParties } from '../installation/hosted-parties';
import { queueMail } from '../mail/queue-mail';
import { noticeAct } from '../notices/notice-act';
import { checkOfAct, isMailed, lettersOfAct } from './act-papers';
import { project, storeProjection } from './projection';
import type { StoredRequest } from './stored-request';

export interface Extras {
  /** Absent for the worker. */
  authorName?: string;
  paragraph?: string;
  attachments?: NewFile[];
  /** It happened on paper, so it has no letter and nobody is mailed, whatever its day. */
  silent?: boolean;
}

export function fileChanged(): Refusal {
  return new Refusal('conflict', { code: 'file-changed' });
}

/** Stores an act with its frozen check, letters, projection and mail: all or none, and only onto the version that was read. */
export async function appendAct(request: StoredRequest, act: Act, extras: Extras = {}): Promise<void> {
  const { id: requestId, reference, file } = request;
  const { authorName, silent, attachments: uploads = [] } = extras;
  const recordedAt = now();
  const check = await checkOfAct(request, act);
  const attachments = uploads.map(describeFile);
  const entry = { act, authorName: authorName ?? null, recordedAt: recordedAt.toISOString(), check, attachments };
  const hash = hashAct(linkAfter({ ...file, reference }, request.chain.at(-1)), entry);
  const composed = await lettersOfAct(request, act, { ...extras, check, chainHash: hash });
  composed[0]?.files.push(await exchangeFileOf(request, act, hash));
  const letters = composed.map((letter) => ({ ...letter, files: letter.files.map(describeFile) }));
  const projection = project(request, { ...file, acts: [...file.acts, act] });
  const hosted = await hostedParties();

  await inTransaction(async (tx) => {
    if (!(await storeProjection(tx, request, projection, { version: { increment: 1 }, sweepAt: recordedAt })))
      throw fileChanged();
    await storeFiles(tx, [...uploads, ...composed.flatMap(({ files }) => files)]);
    await tx.act.create({
      select: { id: true },
      data: {
        requestId,
        number: act.number,
        body: toJson(act),
        authorName,
        recordedAt,
        check: check ? toJson(check) : undefined,
        letters: toJson(letters),
        attachments: toJson(attachments),
        hash,
      },
    });
    const [letter] = letters;
    if (letter && isMailed(act)) {
      const { subject, text, html, files } = letter;
      const route = { party: act.party, toParty: otherParty(act.party), requestId, actNumber: act.number };
      await queueMail(tx, { kind: 'letter', ...route, subject, text, html, enclosures: [...files, ...attachments] });
    }
    const before = currentState(file, recordedAt);
    await noticeAct(tx, { request, act, before, after: projection.state, hostedParties: hosted, authorName, silent });
  });
}
