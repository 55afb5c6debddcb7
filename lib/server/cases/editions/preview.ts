import { editionOn, type Edition } from '@/lib/arrangement/edition';
import type { Move } from '@/lib/procedures/request/moved-dates';
import type { Actor } from '../../accounts/actor';
import { digestOfPlan } from './enter';
import { judgedOtherwise, type Rejudged } from './judged-otherwise';
import { planEdition } from './plan';

export interface EditionPreview {
  edition: Edition;
  /** What applies on its first day without it. */
  base: Edition;
  /** Editions of later days, which take over what it changes and they do not. */
  restated: Edition[];
  moves: (Move & { reference: string })[];
  rejudged: Rejudged[];
  /** For `enterEdition`. */
  digest: string;
}

/** All that an edition would change. Nothing is stored. */
export async function previewEdition(actor: Actor, input: unknown): Promise<EditionPreview> {
  const plan = await planEdition(actor, input);
  const [{ edition }, ...restated] = plan.added;
  return {
    edition,
    base: editionOn(plan.before, edition.inForceFrom),
    restated: restated.map((each) => each.edition),
    moves: plan.reached.flatMap(({ request: { reference }, moves }) => moves.map((move) => ({ ...move, reference }))),
    rejudged: await judgedOtherwise(actor, plan),
    digest: digestOfPlan(plan),
  };
}
