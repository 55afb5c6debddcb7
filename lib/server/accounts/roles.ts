import { Refusal } from '@/lib/i18n/problem';
import type { Role } from './actor';

interface WithRole {
  role: Role;
}

/** Works for the administration, and so may read what its Party may see. */
export function isStaff({ role }: WithRole): boolean {
  return role !== 'operator';
}

/** May act for the Party. */
export function isOfficer({ role }: WithRole): boolean {
  return role === 'officer' || role === 'admin';
}

export function isAdmin({ role }: WithRole): boolean {
  return role === 'admin';
}

export function isOperator({ role }: WithRole): boolean {
  return role === 'operator';
}

export function requireRole(user: WithRole, allowed: (user: WithRole) => boolean): void {
  if (!allowed(user)) throw new Refusal('forbidden', { code: 'role-forbids' });
}
