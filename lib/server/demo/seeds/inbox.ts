import MailComposer from 'nodemailer/lib/mail-composer';
import { addDays, type Day } from '@/lib/arrangement/day';
import { wordsFor } from '@/lib/i18n/words';
import { takeIn } from '../../cases/inbox';
import { db } from '../../database/client';
import { now } from '../../platform/clock';
import { officerOf } from '../cast';
import type { Scene } from '../scene';
import { STATIONS } from './stations';

/** Russia answers by mail, in Russian and with a table. It waits in Latvia's inbox. */
export function seedInbox(today: Day): Scene[] {
  const { t } = wordsFor('ru');
  const { id = '', name = '' } = STATIONS.vecumi;
  async function play(): Promise<void> {
    const mail = new MailComposer({
      from: 'coordination@russia.example',
      to: 'coordination@latvia.example',
      date: now(),
      subject: t('inboxPage.demo.subject', { name }),
      text: t('inboxPage.demo.text', { on: addDays(today, -1).split('-').reverse().join('.') }),
      attachments: [{ filename: 'answer.csv', content: t('inboxPage.demo.table', { id, name }) }],
    });
    await takeIn(await officerOf('LVA'), { base64: (await mail.compile().build()).toString('base64') });
    // Like the notices, the first day's chase would only bury the letters in the demo's mailbox.
    await db().inboxChase.createMany({ data: { party: 'LVA', sentOn: today }, skipDuplicates: true });
  }
  return [{ daysAgo: 1, play }];
}
