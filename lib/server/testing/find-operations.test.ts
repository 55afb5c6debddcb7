import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findOperations } from './find-operations';

const SOURCE = `
  export interface Actor { id: string; role: string }
  type Reader = Pick<Actor, 'role'>;
  declare function wrap<Run>(run: Run): Run;

  export async function plain(actor: Actor) {}
  export async function ofPart(reader: Reader) {}
  export async function ofMore(actor: Actor & { token: string }) {}
  export async function ofAnybody(actor?: Actor | null) {}
  export async function generic<Who extends Reader>(who: Who) {}
  export async function gathered(...given: [Actor, string]) {}
  export function promising({ id }: Actor) { return Promise.resolve(id); }
  export async function* streaming(actor: Actor) {}
  export const arrow = async (actor: Actor) => {};
  export const wrapped = wrap(arrow);
  async function hidden(actor: Actor) {}
  export { hidden as renamed };
  export default async function (actor: Actor) {}
  export const group = { inner: { async member(actor: Actor) {} } };
  export class Desk { static async open(actor: Actor) {} async close(actor: Actor) {} }

  export const isAdmin = (actor: Actor) => actor.role === 'admin';
  export async function ofInput(input: unknown) {}
  export async function ofQuery(where: { id?: string }) {}
  export async function ofNothing() {}
  // export async function commented(actor: Actor) {}
`;

test('an operation is found by its type, whatever the form of its export', () => {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-operations-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'source.ts');
  writeFileSync(file, SOURCE);
  const found = findOperations([file], file).map(({ path }) => path.join('.'));
  expect(found.sort().join(' ')).toBe(
    'Desk.open Desk.prototype.close arrow default gathered generic group.inner.member ofAnybody ofMore ofPart plain ' +
      'promising renamed streaming wrapped',
  );
});
