import { expect, test } from 'vitest';
import { act, attempt, enter, newFile, REFUSED } from './testing/files';

test.each(['propose', 'accept-counter-proposal'])(
  'a back-dated %s cannot change what the other hosted Party agreed to',
  (type) => {
    const refused = enter(newFile(), REFUSED);
    const agreed = enter(refused, [act('agree', 50)]);
    const stations = type === 'propose' ? [{ ...refused.stations[0], eirpDbm: 70 }] : undefined;
    const command = act(type, 40, { hasAttachment: true, stations });
    const both = { hostedParties: ['LVA', 'RUS'] };
    expect(attempt(refused, command, both)).toBe('recorded');
    expect(attempt(agreed, command, both)).toBe('conflict act-already-agreed');
  },
);
