import { wordsFor } from '@/lib/i18n/words';
import { unzipSync } from 'fflate';
import { chooseLanguage, followBrowserLanguage } from '../../accounts/language';
import { createToken, listTokens, revokeToken } from '../../accounts/own-tokens';
import { calendarAddressMadeOn, renewCalendarAddress, revokeCalendarAddress } from '../../cases/calendar/address';
import { calendarFeed } from '../../cases/calendar/feed';
import { todayIn } from '../../platform/clock';
import { firstSteps } from '../../installation/first-steps';
import { enterPaperFile, previewPaperFile } from '../../cases/paper/enter-paper-file';
import { planPaperFile } from '../../cases/paper/plan-paper-file';
import { getDossier } from '../../cases/dossier';
import { world } from './requests';
import { ADMINS, EVERYBODY, LVA_OFFICERS, row, STAFF, stationOf } from './table';

export const secrets = { 'secret-token-label': ['LVA officer'] };

let token;

export async function prepare(users) {
  token = await createToken(users['LVA officer'], { label: 'secret-token-label' });
}

const paper = () => ({
  requestingParty: 'LVA',
  stations: [stationOf('LVA')],
  acts: [{ type: 'send', channel: 'fax', on: todayIn('LVA') }],
});

async function readDossier(user, reference) {
  const { content } = await getDossier(user, reference, wordsFor());
  return Object.values(unzipSync(content)).map((bytes) => Buffer.from(bytes).toString());
}

const readFeed = async (user) => calendarFeed(/([^/]+)\.ics$/.exec(await renewCalendarAddress(user))[1]);

export const rows = [
  row(firstSteps, 'own', firstSteps, ADMINS),
  row(chooseLanguage, 'own', (user) => chooseLanguage(user, 'lv'), EVERYBODY),
  row(followBrowserLanguage, 'own', (user) => followBrowserLanguage(user, 'ru'), EVERYBODY),
  row(listTokens, 'own', listTokens, EVERYBODY),
  row(createToken, 'own', (user) => createToken(user, { label: 'x' }), EVERYBODY),
  row(revokeToken, "an officer's", (user) => revokeToken(user, token.id), ['LVA officer'], ['LVA officer']),
  row(calendarAddressMadeOn, 'own', calendarAddressMadeOn, EVERYBODY),
  row(renewCalendarAddress, 'and reading its feed', readFeed, EVERYBODY),
  row(revokeCalendarAddress, 'own', revokeCalendarAddress, EVERYBODY),
  row(previewPaperFile, "Latvia's", async (user) => previewPaperFile(user, paper()), LVA_OFFICERS),
  row(planPaperFile, "Latvia's", (user) => planPaperFile(user, paper()), LVA_OFFICERS),
  row(enterPaperFile, "Latvia's", (user) => enterPaperFile(user, paper()), LVA_OFFICERS),
  row(getDossier, 'of a sent request', (user) => readDossier(user, world.sent), STAFF, STAFF),
];
