import type { Party } from '@/lib/arrangement/party';
import type { Prisma } from '../database/generated/client';
import { db } from '../database/client';
import { hostedParties } from '../installation/hosted-parties';
import { asOwner, type Owner } from './operator-names';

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
  operator: (Owner & { id: string }) | null;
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
  if (!user || !hosted.includes(user.party)) return null;
  const operator = user.operator && (await asOwner(db(), user.party, user.operator));
  return { ...user, operator, hostedParties: hosted };
}
