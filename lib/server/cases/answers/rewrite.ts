import { recordOfLetter } from '@/lib/procedures/request/letter-record';
import { attachmentsOf } from '@/lib/record/chain';
import type { Actor } from '../../accounts/actor';
import { exchangeFileOf } from '../exchange/outgoing';
import { actAnew, type Rewriter } from '../letters/rewriters';
import { isMailed } from '../requests/act-papers';
import { visibleLetter } from './get-answers';
import { basisOf, standingsOfActs } from './standing';
import { actsOfLetter } from './stored';
import { writeAnswers } from './write';

/** A letter of answers is written anew whole, from every row that is still needed. */
export async function answersRewriter(actor: Actor, id: string, basis: unknown): Promise<Rewriter> {
  const requests = await visibleLetter(actor, id);
  const owed = standingsOfActs(requests, id, basis).filter(({ needed }) => needed.length > 0);
  const rewritten = owed.map(({ request, number, needed }) => ({ request, ...actAnew(request, number, needed) }));
  const entries = requests.flatMap((request) =>
    actsOfLetter(request, id).map(({ number }) => request.chain[number - 1]!),
  );
  const marks = [...new Set(owed.map(({ request }) => request))].map((request) => {
    const { number } = actsOfLetter(request, id).at(-1)!;
    return { reference: request.reference, number, hash: request.chain[number - 1]!.hash };
  });
  return {
    cases: requests,
    version: requests.reduce((sum, { version }) => sum + version, 0),
    isMailed: owed.every(({ request, number }) => isMailed(recordOfLetter(request.file, number).act)),
    attachments: [...new Map(entries.flatMap(attachmentsOf).map((file) => [file.sha256, file])).values()],
    basis: basisOf(
      owed.map(({ request: { reference, chain, file }, number, needed }) => ({
        ...{ reference, act: number, assignments: needed },
        ...{ afterAct: chain.length, editions: file.editions?.length },
      })),
    ),
    async compose({ added, attachments, hash }) {
      const said = [];
      for (const { before, act, check } of rewritten) said.push({ before, act, check: await check() });
      const extras = { authorName: actor.name, paragraph: added.join('\n\n'), attachments };
      const letter = await writeAnswers(said, extras, hash ? marks : []);
      for (const { request, whole } of hash ? rewritten : [])
        letter.files.push(await exchangeFileOf(request, whole, request.chain[whole.number - 1]!.hash));
      return letter;
    },
  };
}
