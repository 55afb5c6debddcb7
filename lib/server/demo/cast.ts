import type { Party } from '@/lib/arrangement/party';
import { findActor, type Actor, type Role } from '../accounts/actor';
import { createUser } from '../accounts/users';
import { inTransaction } from '../database/client';
import { storeContact } from '../installation/contacts';

export interface DemoUser {
  name: string;
  email: string;
  party: Party;
  role: Role;
  operator?: string;
}

export const OPERATORS = { dzintars: 'Dzintars Mobile', ezeri: 'Ezeru Sakari', velikaya: 'Великая Телеком' };

/** Invented people. Nobody can own an address under `.example` (RFC 2606). */
export const USERS = {
  latvianOfficer: { name: 'Ilze Kalniņa', email: 'ilze@latvia.example', party: 'LVA', role: 'officer' },
  latvianAdmin: { name: 'Māris Ozols', email: 'maris@latvia.example', party: 'LVA', role: 'admin' },
  latvianViewer: { name: 'Dace Liepa', email: 'dace@latvia.example', party: 'LVA', role: 'viewer' },
  dzintarsPlanner: {
    name: 'Jānis Vītols',
    email: 'janis@dzintars.example',
    party: 'LVA',
    role: 'operator',
    operator: OPERATORS.dzintars,
  },
  ezeriPlanner: {
    name: 'Līga Zariņa',
    email: 'liga@ezeri.example',
    party: 'LVA',
    role: 'operator',
    operator: OPERATORS.ezeri,
  },
  russianOfficer: { name: 'Ольга Соколова', email: 'olga@russia.example', party: 'RUS', role: 'officer' },
  russianAdmin: { name: 'Андрей Волков', email: 'andrei@russia.example', party: 'RUS', role: 'admin' },
  russianViewer: { name: 'Ирина Лебедева', email: 'irina@russia.example', party: 'RUS', role: 'viewer' },
  velikayaPlanner: {
    name: 'Павел Морозов',
    email: 'pavel@velikaya.example',
    party: 'RUS',
    role: 'operator',
    operator: OPERATORS.velikaya,
  },
} satisfies Record<string, DemoUser>;

export async function addCast(): Promise<void> {
  await inTransaction(async (tx) => {
    for (const user of Object.values(USERS)) await createUser(tx, user);
    await storeContact(tx, 'LVA', {
      email: 'coordination@latvia.example',
      fax: '+371 0000 0000',
      postalAddress: 'Parauga iela 1\nRīga',
    });
    await storeContact(tx, 'RUS', {
      email: 'coordination@russia.example',
      fax: '+7 000 000 00 00',
      postalAddress: 'Примерная улица, 1\nМосква',
    });
  });
}

export async function actorOf({ email }: DemoUser): Promise<Actor> {
  const actor = await findActor({ email });
  if (!actor) throw new Error(`The demo has no user ${email}`);
  return actor;
}

export function officerOf(party: Party): Promise<Actor> {
  return actorOf(party === 'LVA' ? USERS.latvianOfficer : USERS.russianOfficer);
}
