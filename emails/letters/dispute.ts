import type { Content, Occasion } from './occasion';
import { quoted } from './passages';

/** 4.6. */
export function dispute(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  const blocks = [say('dispute.lead'), ...quoted(occasion, 'reason', act.reason), say('dispute.next')];
  return { title: t('dispute.title'), blocks, annexes: [] };
}

export function disputeClosed(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  const blocks = [say('closeDispute.lead'), ...quoted(occasion, 'reason', act.reason)];
  return { title: t('closeDispute.title'), blocks, annexes: [] };
}
