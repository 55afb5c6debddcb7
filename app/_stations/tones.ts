import type { Tone } from '@/app/_ui/tone';
import type { FindingResult, Verdict } from '@/lib/compliance/result';

export const VERDICT_TONES: Record<Verdict, Tone> = {
  'coordination-required': 'bad',
  incomplete: 'warn',
  'radio-regulations': 'info',
  'outside-arrangement': 'neutral',
  exempt: 'good',
};

export const FINDING_TONES: Record<FindingResult, Tone> = {
  pass: 'good',
  fail: 'bad',
  unknown: 'warn',
  informative: 'neutral',
};
