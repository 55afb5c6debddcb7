import { createHash, randomBytes } from 'node:crypto';
import { now } from '../platform/clock';
import type { Transaction } from '../database/client';
import type { Prisma, TokenKind } from '../database/generated/client';
import { findActor, type Actor } from './actor';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A fast hash is enough: unlike a password, 256 random bits cannot be guessed. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function issueToken(
  tx: Transaction,
  token: { userId: string; kind: TokenKind; label?: string; expiresAt?: Date },
): Promise<string> {
  // The prefix lets secret scanners know it, and keeps a leading "-" from being read as a flag.
  const secret = `bb_${newSecret()}`;
  await tx.token.create({ data: { ...token, hash: hashToken(secret), createdAt: now() } });
  return secret;
}

export function liveToken(kind: TokenKind, secret: string): Prisma.TokenWhereInput {
  return { kind, hash: hashToken(secret), OR: [{ expiresAt: null }, { expiresAt: { gt: now() } }] };
}

export function actorOfToken(kind: TokenKind, secret: string): Promise<Actor | null> {
  return findActor({ tokens: { some: liveToken(kind, secret) } });
}
