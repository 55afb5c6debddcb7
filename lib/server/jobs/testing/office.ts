import { afterEach, beforeEach, vi } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { findActor } from '../../accounts/actor';
import { createUser } from '../../accounts/users';
import { moveClockTo, now } from '../../platform/clock';
import { db } from '../../database/client';
import { storeContact } from '../../installation/contacts';
import { deliverMail } from '../deliver';
import { createRequest } from '../../cases/requests/create-request';
import { recordAct } from '../../cases/requests/record-act';
import { resetDatabase } from '../../testing/database';
import { startSmtp } from '../../testing/smtp';
import { sweep } from '../sweep';

export const RUSSIA = 'letters@rus.example';
export const OFFICER = 'officer@lva.example';

const SITES = { LVA: { latitude: 56.4, longitude: 28.05 }, RUS: { latitude: 56.4, longitude: 28.4 } };

export async function addActor(party, role, operator = undefined) {
  const email = `${operator ?? role}@${party}.example`.toLowerCase();
  return findActor({ id: await createUser(db(), { email, name: `${party} ${role}`, party, role, operator }) });
}

/** For each test: a clean installation that hosts Latvia, with an officer and a mail server, three days before R. */
export function openOffice() {
  const office = {
    /** Files a request for A and B, each of another operator, and enters the acts. */
    async file(requestingParty, ...acts) {
      const radio = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
      const site = { ...SITES[requestingParty], ...radio, service_radius_km: 5 };
      const stations = [
        { id: 'A', name: 'Zilupe', operator: 'Alfa', ...site },
        { id: 'B', name: 'Pasiene', operator: 'Beta', ...site },
      ];
      const { reference } = await createRequest(office.officer, { requestingParty, stations });
      for (const act of acts) await office.enter(reference, act);
      return reference;
    },
    enter: (reference, act) => recordAct(office.officer, reference, act),
    /** A request that was received on day 0, and entered on that day. */
    async received(requestingParty = 'LVA') {
      if (noon(0) > now()) moveClockTo(noon(0));
      return office.file(
        requestingParty,
        { type: 'send', channel: 'fax', on: day(-3), letter: '1' },
        { type: 'receipt' },
      );
    },
    /** The worker's minute, at noon of a day counted from R or at an instant. Returns what arrived. */
    async work(when) {
      const instant = typeof when === 'number' ? noon(when) : when;
      // The clock runs on, so a second call for one noon must not set it back.
      if (instant > now()) moveClockTo(instant);
      const before = office.smtp.mails.length;
      await sweep();
      await deliverMail();
      return office.smtp.mails.slice(before);
    },
    mailsTo: (address) => office.smtp.mails.filter(({ recipients }) => recipients.includes(address)),
  };
  beforeEach(async () => {
    await resetDatabase();
    moveClockTo(noon(-3));
    office.smtp = await startSmtp();
    vi.stubEnv('SMTP_URL', office.smtp.url);
    vi.stubEnv('BORDERBAND_PARTIES', 'LVA');
    office.officer = await addActor('LVA', 'officer');
    await storeContact(db(), 'RUS', { email: RUSSIA });
  });
  afterEach(async () => {
    await office.smtp.stop();
    vi.unstubAllEnvs();
  });
  return office;
}
