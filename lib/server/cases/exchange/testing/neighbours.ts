import { afterAll, beforeAll, vi } from 'vitest';
import { otherParty } from '@/lib/arrangement/party';
import { noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo } from '../../../platform/clock';
import { db, disconnect } from '../../../database/client';
import { addActor } from '../../../jobs/testing/office';
import { createRequest } from '../../requests/create-request';
import { recordAct } from '../../requests/record-act';
import { createDatabase } from '../../../testing/database';
import { previewExchangeFile, recordExchangeFile } from '../incoming';
import { getExchangeFile } from '../outgoing';

const RADIO = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };

/** An installation for each Party, each with a database of its own. */
export function openNeighbours() {
  const sites = {};
  /** Works in one of them, as its officer. */
  function inside(party, work) {
    globalThis.borderbandDatabase = sites[party].client;
    vi.stubEnv('BORDERBAND_PARTIES', party);
    return work(sites[party].officer);
  }
  beforeAll(async () => {
    moveClockTo(noon(0));
    for (const party of ['LVA', 'RUS']) {
      delete globalThis.borderbandDatabase;
      vi.stubEnv('DATABASE_URL', await createDatabase());
      sites[party] = { client: db() };
      sites[party].officer = await inside(party, () => addActor(party, 'officer'));
    }
  });
  afterAll(async () => {
    for (const party of ['LVA', 'RUS']) await inside(party, disconnect);
    vi.unstubAllEnvs();
  });

  const upload = (party, content) =>
    inside(party, async (officer) => {
      const base64 = Buffer.from(content).toString('base64');
      const { reviewed } = await previewExchangeFile(officer, { base64 });
      return recordExchangeFile(officer, { base64, reviewed });
    });

  /** Russia's request for A and B, as a draft. */
  async function newCase() {
    const stations = ['A', 'B'].map((id) => ({ id, ...RADIO, latitude: 56.4, longitude: 28.4, service_radius_km: 5 }));
    const { reference } = await inside('RUS', (officer) =>
      createRequest(officer, { requestingParty: 'RUS', stations }),
    );
    const references = { RUS: reference };
    return {
      references,
      /** Makes an act, and returns the means of handing its file to the other side. */
      async make(party, input) {
        const { number } = await inside(party, (officer) => recordAct(officer, references[party], input));
        const { content } = await inside(party, (officer) => getExchangeFile(officer, references[party], number));
        const to = otherParty(party);
        const deliver = async (bytes = content) => {
          const recorded = await upload(to, bytes);
          references[to] ??= recorded.reference;
          return recorded;
        };
        return { number, content, to, deliver };
      },
    };
  }
  return { inside, newCase };
}
