import { describeAct, describeStatus } from '@/lib/procedure';
import type { Content, Occasion } from './occasion';
import { deadline, forEachCase, quoted } from './passages';

/** Tells the other Party that our record has changed, and where that leaves the assignments. */
export function correction(occasion: Occasion): Content {
  const { act, file, words, t, say } = occasion;
  const corrected = file.acts.find(({ number }) => number === act.corrects);
  if (!corrected) throw new Error(`Entry ${act.number} corrects no entry of its file`);
  const entry = { number: corrected.number, dated: { day: corrected.on }, fact: describeAct(words, corrected) };
  return {
    title: t('correct.title'),
    blocks: [
      say(act.voids ? 'correct.voids' : 'correct.amends', entry),
      ...(act.replacement?.on ? [say('correct.day', { day: { day: act.replacement.on } })] : []),
      ...quoted(occasion, 'reason', act.reason),
      ...forEachCase(occasion, ({ status, dueOn, dueOnWhy }) => [
        say('correct.status', { status: describeStatus(words, status) }),
        ...deadline(occasion, 'finalDay', dueOn, dueOnWhy),
      ]),
    ],
    annexes: [],
  };
}
