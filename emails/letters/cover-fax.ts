import type { Content, Occasion } from './occasion';
import { PERIODS } from './passages';

/** 4.1: the letter that must follow a request sent by e-mail. */
export function coverFax({ contacts, recipient, t, say }: Occasion): Content {
  const { email } = contacts[recipient];
  return {
    title: t('coverFax.title'),
    blocks: [
      email ? say('coverFax.leadTo', { email }) : say('coverFax.lead'),
      say('coverFax.confirm'),
      say('coverFax.answer', PERIODS),
    ],
    annexes: [],
  };
}
