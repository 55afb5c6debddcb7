import type { Party } from '@/lib/arrangement/party';
import type { Prisma } from '../database/generated/client';
import { db } from '../database/client';
import { hostedParties } from '../installation/hosted-parties';

export const ROLES = ['admin', 'officer', 'viewer', 'operator'] as const;
export type Role = (typeof ROLES)[number];

/** The user on whose behalf an operation runs. Every operation takes one first, and builds their access into its queries. */
export interface Actor {
  id: string;
  name: string;
  email: string;
  party: Party;
  role: Role;
  /** Set for the role `operator` alone. */
  operator: { id: string; name: string } | null;
  locale: string | null;
  localeChosen: boolean;
  hostedParties: Party[];
}

/** Nobody acts while deactivated, or for a Party that this installation does not host. */
export async function findActor(where: Prisma.UserWhereInput): Promise<Actor | null> {
  const [user, hosted] = await Promise.all([
    db().user.findFirst({
      where: { AND: [where, { active: true }] },
      select: {
        id: true,
        name: true,
        email: true,
        party: true,
        role: true,
        locale: true,
        localeChosen: true,
        operator: { select: { id: true, name: true } },
      },
    }),
    hostedParties(),
  ]);
  return user && hosted.includes(user.party) ? { ...user, hostedParties: hosted } : null;
}
