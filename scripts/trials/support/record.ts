import { attachment, stationsOf, type ApiClient } from '../../../e2e/support/api';
import type { Installation } from '../../../e2e/support/installation';
import { expect } from '../../../e2e/support/test';
import { hashAct, linkAfter } from '@/lib/record/chain';

export const RUSSIA = 'letters@rus.example';
export const SEND = { type: 'send', channel: 'email' };

/** For each reference, the types of the acts that were answered with 201. */
export type Acknowledged = Map<string, string[]>;

/** Gives Russia an address and Latvia an officer, whose token it returns. */
export async function staff(site: Installation): Promise<string> {
  expect(await site.cli('party', 'set', 'RUS', '--email', RUSSIA)).toMatchObject({ status: 0 });
  return (await site.addUser({ party: 'LVA', role: 'officer' })).token;
}

/** Files and sends requests until told to stop or until a call fails. Returns the status of a failed call. */
export async function keepWriting(api: ApiClient, acknowledged: Acknowledged, goOn: () => boolean) {
  const post = (path, body) => api.post(path, body).catch(() => ({ status: 0, body: {} }));
  while (goOn()) {
    const draft = await post('/requests', { requestingParty: 'LVA', stations: stationsOf('LVA') });
    if (draft.status !== 201) return draft.status;
    const { reference } = draft.body;
    expect(acknowledged.has(reference), `${reference} was given twice`).toBe(false);
    acknowledged.set(reference, []);
    for (const act of [SEND, { type: 'receipt', attachments: [attachment(Buffer.from(reference))] }]) {
      const { status } = await post(`/requests/${reference}/acts`, act);
      if (status !== 201) return status;
      acknowledged.get(reference).push(act.type);
    }
  }
}

// One statement, so one snapshot.
const EVERYTHING = `
  SELECT r.*,
    (SELECT status FROM "Standing" WHERE "requestId" = r.id AND "from" IS NULL) AS status,
    (SELECT coalesce(json_agg(a ORDER BY number), '[]') FROM "Act" a WHERE "caseId" = r.id) AS acts,
    ARRAY(SELECT "actNumber" FROM "Mail" WHERE "caseId" = r.id AND kind = 'letter' ORDER BY 1) AS mailed,
    EXISTS(SELECT 1 FROM "Task" WHERE "caseId" = r.id) AS "hasSteps"
  FROM "Request" r`;

/** Every acknowledged act is stored, and every stored one has its link in the chain, its projection, files and letter. */
export async function expectWholeRecord(site: Installation, acknowledged: Acknowledged) {
  const requests = await site.sql(EVERYTHING);
  const blobs = new Set((await site.sql('SELECT sha256 FROM "Blob"')).map(({ sha256 }) => sha256));
  const stored = new Map(requests.map(({ reference, acts }) => [reference, acts.map(({ body }) => body.type)]));
  for (const [reference, types] of acknowledged)
    expect(stored.get(reference)?.slice(0, types.length), reference).toEqual(types);

  for (const request of requests) {
    const { reference, acts } = request;
    const mailed = acts.filter(({ body }) => body.channel === 'email').map(({ number }) => number);
    expect(request, reference).toMatchObject({ version: acts.length, sent: acts.length > 0, hasSteps: true, mailed });
    acts.forEach((row, index) => {
      const entry = { ...row, act: row.body, recordedAt: new Date(row.recordedAt).toISOString() };
      expect(row.hash, reference).toBe(hashAct(linkAfter(request, acts[index - 1]), entry));
      const files = [...row.attachments, ...row.letters.flatMap((letter) => letter.files)];
      expect(files.filter(({ sha256 }) => !blobs.has(sha256))).toEqual([]);
    });
  }
  return requests;
}

/** Waits until no letter is left. Each arrived, and under no other Message-ID than its own. */
export async function expectLettersOut(site: Installation) {
  const letters = () => site.sql(`SELECT "messageId", subject, state, obstacle FROM "Mail" WHERE kind = 'letter'`);
  await expect.poll(async () => (await letters()).filter(({ state }) => state !== 'accepted')).toEqual([]);
  const arrived = site.mails.filter(({ recipients }) => recipients.includes(RUSSIA));
  const names = (mails) => new Set(mails.map(({ messageId, subject }) => `${messageId} ${subject}`));
  const due = names(await letters());
  expect(names(arrived)).toEqual(due);
  return { letters: due.size, repeats: arrived.length - due.size };
}
