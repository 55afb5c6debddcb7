import { addDays } from '@/lib/arrangement/day';
import { setUserActive } from '../../accounts/edit-user';
import { createUser } from '../../accounts/users';
import { recordEntry } from '../../arrangement/entries';
import { db } from '../../database/client';
import { actorOf, officerOf, USERS } from '../cast';
import type { Seed } from '../scene';

const note = 'Invented for the demo.';

/** Entries that change no verdict, and a user who has left. */
export const seedAdministration: Seed = (today) => [
  {
    daysAgo: 2,
    async play() {
      const [latvian, russian, admin] = [
        await officerOf('LVA'),
        await officerOf('RUS'),
        await actorOf(USERS.latvianAdmin),
      ];
      await recordEntry(russian, { kind: 'entry-into-force', datedOn: '2020-01-15', reference: 'DEMO-6.1', note });
      await recordEntry(latvian, {
        kind: 'television-left',
        datedOn: addDays(today, -400),
        reference: 'DEMO-TV',
        note,
      });
      const leaver = { name: 'Edgars Krūmiņš', email: 'edgars@latvia.example', party: 'LVA', role: 'officer' };
      await setUserActive(admin, await createUser(db(), leaver, { by: admin }), false);
    },
  },
];
