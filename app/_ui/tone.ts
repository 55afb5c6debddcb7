/** Colour only ever repeats what the words say. */
export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

export const TONE_CLASSES: Record<Tone, string> = {
  neutral: 'bg-paper text-muted border-edge',
  info: 'bg-accent-soft text-accent border-accent',
  good: 'bg-good-soft text-good border-good',
  warn: 'bg-warn-soft text-warn border-warn',
  bad: 'bg-bad-soft text-bad border-bad',
};
