/** Thrown in place of an operation's result when its letter waits. No case has changed, and the waiting letter is stored. */
export class LetterWaits extends Error {
  constructor(readonly approval: string) {
    super('The letter waits for approval or a signature.');
    this.name = 'LetterWaits';
  }
}

/** By name, as a refusal is. */
export function isWaiting(error: unknown): error is LetterWaits {
  return error instanceof Error && error.name === 'LetterWaits';
}
