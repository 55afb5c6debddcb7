import type { Prisma } from './generated/client';

/** Prisma's JSON types refuse interfaces, although ours are plain data. */
export function toJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}
