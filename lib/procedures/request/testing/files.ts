import { addDays } from '@/lib/arrangement/day';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { decide, deriveState, type Command, type Context, type RequestFile } from '..';

/** Days are counted from R, the usual day of receipt. */
export const day = (offset: number) => addDays('2025-03-03', offset);
export const noon = (offset: number) => new Date(`${day(offset)}T10:00:00Z`);
export const LATVIA_ALONE: Context = { actingParty: 'LVA', hostedParties: ['LVA'], now: noon(500) };

export function newFile(requestingParty = 'LVA', ids = ['A', 'B']): RequestFile {
  const site = { kind: 'base', latitudeDeg: 56.5, longitudeDeg: 28, frequencyMhz: 806, bandwidthMhz: 10 };
  return { requestingParty, stations: ids.map((id) => ({ id, party: requestingParty, ...site })), acts: [] };
}

/** A complete command for a day. */
export function act(type: Command['type'], offset: number, fields: Partial<Command> = {}): Command {
  const texts = { calculations: '61 dB', ...(type === 'object' && { counterProposal: '6 dB less' }) };
  return { type, on: day(offset), letter: `${type} ${offset}`, channel: 'fax', ...texts, ...fields };
}

export function enter(file: RequestFile, commands: Command[], context: Partial<Context> = {}): RequestFile {
  return commands.reduce(
    (current, command) => ({
      ...current,
      acts: [...current.acts, decide(current, command, { ...LATVIA_ALONE, ...context })],
    }),
    file,
  );
}

/** "kind code" of the refusal, whose message must be whole; or "recorded". */
export function attempt(file: RequestFile, command: Command, context: Partial<Context> = {}): string {
  try {
    enter(file, [command], context);
    return 'recorded';
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const message = wordsFor().problem(error.problems[0]);
    if (/problems\.|[{}]/.test(message)) throw new Error(`Broken message: ${message}`, { cause: error });
    return `${error.kind} ${error.problems[0].code}`;
  }
}

export const stateOfA = (file: RequestFile, offset: number) => deriveState(file, day(offset)).assignments[0];

export const RECEIVED = [act('send', -3), act('receipt', 0)];
/** Q is day 74, and day 88 the last for an answer. */
export const REMINDED = [...RECEIVED, act('remind', 72), act('reminder-receipt', 74)];
export const REFUSED = [...RECEIVED, act('object', 30)];
