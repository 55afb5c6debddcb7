import type { Content, Occasion } from './occasion';
import { forEachCase, periodsOf } from './passages';

/** 4.1: the letter that must follow a request sent by e-mail. */
export function coverFax(occasion: Occasion): Content {
  const { contacts, recipient, t, say } = occasion;
  const { email } = contacts[recipient];
  return {
    title: t('coverFax.title'),
    blocks: [
      email ? say('coverFax.leadTo', { email }) : say('coverFax.lead'),
      say('coverFax.confirm'),
      ...forEachCase(occasion, ({ round }) => [say('coverFax.answer', periodsOf(round))]),
    ],
    annexes: [],
  };
}
