import { getSeals, setKnownSeal } from '../../seal/known-seal';
import { removeSeal, setSeal } from '../../seal/set-seal';
import { makeSeal } from '../../seal/testing/seals';
import { ADMINS, row } from './table';

let made;
const alone = (user) => ({ ...user, hostedParties: [user.party] });

export const rows = [
  row(getSeals, 'of the own Party', getSeals, ADMINS),
  row(setSeal, 'of the own Party', async (user) => setSeal(user, await (made ??= makeSeal())), ADMINS),
  row(removeSeal, 'of the own Party', removeSeal, ADMINS),
  row(setKnownSeal, 'of a Party that is not here', (user) => setKnownSeal(alone(user), { certificate: null }), ADMINS),
  row(setKnownSeal, 'of a Party that is here', (user) => setKnownSeal(user, { certificate: null }), []),
];
