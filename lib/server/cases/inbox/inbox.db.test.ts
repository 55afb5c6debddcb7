import { strToU8, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { MOST_MESSAGE_BYTES, readMessage } from '@/lib/formats/mail';
import { day } from '@/lib/procedures/request/testing/files';
import { db } from '../../database/client';
import { storeContact } from '../../installation/contacts';
import { addActor, OFFICER, openOffice, RUSSIA } from '../../jobs/testing/office';
import { queueMail } from '../../mail/queue-mail';
import { recordAnswers } from '../answers';
import { listTasks } from '../tasks/list-tasks';
import { assignMessage, getMessage, getMessageFile, listInbox, settleMessage, takeIn, waitingMailOf } from '.';
import { addresseeOf } from './addressee';
import * as match from './match';
import { openMessage } from './open-message';
import { compose, report } from './testing/messages';

const office = openOffice();
const upload = (bytes, by = office.officer) => takeIn(by, { base64: Buffer.from(bytes).toString('base64') });
const take = async (options, by?) => upload(await compose(options), by);
const why = ({ matches }) => matches.flatMap(({ reasons }) => reasons.map(({ by }) => by));
const said = ({ answers }) => answers.map(({ id, outcome }) => `${id} ${outcome}`);
const sent = (letter = '4.1-2/77') => office.file('LVA', { type: 'send', channel: 'email', letter });
const ourLetter = () => db().mail.findFirstOrThrow({ where: { kind: 'letter' } });
const TABLE = 'id;decision\nA;agreed\nB;not agreed\n';

test('a message is kept whole and once, whatever its line endings, and records nothing', async () => {
  const reference = await sent();
  const bytes = await compose({ subject: reference, attachments: [{ filename: 'a.csv', content: TABLE }] });
  const [first, second] = await Promise.all([upload(bytes), upload(bytes)]);
  const third = await upload(bytes.toString().replaceAll('\r\n', '\n'));
  expect([second.id, third.id]).toEqual([first.id, first.id]);
  expect([first, second, third].filter(({ isNew }) => isNew)).toHaveLength(1);
  expect((await getMessageFile(office.officer, first.id, 'original')).content).toEqual(bytes);
  expect((await getMessageFile(office.officer, first.id, 0)).content.toString()).toBe(TABLE);
  await expect(getMessageFile(office.officer, first.id, 1)).rejects.toThrow('not-found');
  expect([await db().act.count(), await db().mail.count({ where: { kind: 'letter' } })]).toEqual([1, 1]);

  const answers = first.answers.filter(({ outcome }) => outcome === 'agree');
  expect(answers).toEqual([{ reference, id: 'A', outcome: 'agree' }]);
  await recordAnswers(office.officer, { party: 'RUS', letter: '9', channel: 'email', answers: first.answers });
  expect(await db().act.count()).toBeGreaterThan(1);
});

test('what cannot be read is listed with the cause', async () => {
  const junk = await upload('%PDF-1.7\0\0');
  expect(junk).toMatchObject({ kind: 'letter', state: 'unread', cause: { code: 'message-not-mail' } });
  expect((await upload('%PDF-1.7\0\0')).id).toBe(junk.id);
  await expect(takeIn(office.officer, { base64: '%%' })).rejects.toThrow('not-base64');
  const large = await openMessage(Buffer.concat([await compose(), Buffer.alloc(MOST_MESSAGE_BYTES, 'a')]));
  expect(large).toMatchObject({ cause: { code: 'inbox-too-large' }, message: { from: { address: RUSSIA } } });
  const scan = await take({ text: 'a\0b', attachments: [{ filename: 'scan.pdf', content: '%PDF-1.7' }] });
  expect(scan.remarks).toEqual([{ code: 'inbox-file-not-read', values: { name: 'scan.pdf' } }]);
});

test('a fault of ours loses no message', async () => {
  vi.spyOn(match, 'matchMessage').mockRejectedValueOnce(new Error('Broken'));
  expect((await take()).remarks).toEqual([{ code: 'inbox-unmatched' }]);
  vi.spyOn(await import('@/lib/formats/mail'), 'readMessage').mockRejectedValueOnce(new Error('Broken'));
  expect(await take()).toMatchObject({ subject: 'A letter', cause: { code: 'inbox-unreadable' } });
  vi.restoreAllMocks();
});

test('the sender is known by the address alone', async () => {
  const known = async (from) => (await take({ from, replyTo: RUSSIA })).senderKnown;
  expect(await known('Anybody <LETTERS@rus.example>')).toBe(true);
  expect(await known({ name: RUSSIA, address: 'x@elsewhere.example' })).toBe(false);
  expect(await known('other@rus.example')).toBe(false);
  await storeContact(db(), 'RUS', { alsoTo: ['other@rus.example'] });
  expect((await listInbox(office.officer, { q: 'other@' })).items).toMatchObject([{ senderKnown: true }]);
});

test('each sign leads to the case, and says so', async () => {
  const reference = await sent();
  await office.enter(reference, { type: 'receipt', letter: '12' });
  const theirs = { theirHash: 'h', theirReference: 'LVA-2020-0099', theirNumber: 1, reference, number: 1 };
  await db().exchangedAct.create({ data: theirs });
  const reply = await take({ inReplyTo: (await ourLetter()).messageId });
  expect([reply.references, why(reply)]).toEqual([[reference], ['thread']]);
  for (const [options, expected] of [
    [{ references: reply.messageId }, ['earlier-message']],
    [{ subject: `Re: ${reference.toLowerCase().replaceAll('-', '–')}` }, ['reference']],
    [{ attachments: [{ filename: `answer_${reference}.pdf`, content: '%PDF' }] }, ['reference']],
    [{ attachments: [{ filename: 'a.csv', content: `case;note\n${reference};x` }] }, ['reference']],
    [{ text: 'On LVA-2020-0099.' }, ['their-reference']],
    [{ text: 'На Ваш № 4.1-2/77 сообщаем' }, ['our-letter']],
    [{ text: 'Further to our letter No. 12, please' }, ['their-letter']],
    [{ text: 'Станция Зилупе' }, ['station']],
    [{ text: `12 stations, No. 120, 14.1-2/77, 4.1-2/771, HI-${reference}, ${reference}1, Zilupeski` }, []],
  ])
    expect(why(await take(options)), JSON.stringify(options)).toEqual(expected);
});

test.for([
  ['a plain table', { text: 'Dear colleagues,\n\nid | decision\n---|---\nA | agreed\nB | not agreed\n\nRegards' }],
  ['a CSV among prose', { text: `Dear colleagues,\nhere is our answer.\nThank you.\n\n${TABLE}\nRegards,\nIvan` }],
  ['lines', { text: 'Dear colleagues,\nour answer is below.\n\nA - agreed\nB: not agreed\n\nRegards,\nIvan' }],
  [
    'an HTML table',
    {
      html: `<p>Dear colleagues,</p><table><tr><td>${TABLE.trim().replaceAll(';', '<td>').replaceAll('\n', '<tr><td>')}</table>`,
    },
  ],
  [
    'an .edoc',
    {
      attachments: [
        { filename: 'a.edoc', content: Buffer.from(zipSync({ mimetype: strToU8('x'), 'a.csv': strToU8(TABLE) })) },
      ],
    },
  ],
])('answers are read from %s', async ([, options]) => {
  const reference = await sent();
  const message = await take(options);
  expect([message.references, said(message)]).toEqual([[reference], ['A agree', 'B object']]);
});

test('what is quoted, doubtful or contradicted answers nothing', async () => {
  await sent();
  const attachments = [{ filename: 'a.csv', content: TABLE }];
  expect(said(await take({ text: 'We will write.\n\n> A | agreed\n> B | agreed' }))).toEqual([]);
  expect(said(await take({ text: `Soon.\n-----Original Message-----\n${TABLE}` }))).toEqual([]);
  expect(said(await take({ html: '<blockquote><table><tr><td>A<td>agreed</table></blockquote>' }))).toEqual([]);
  expect(said(await take({ text: 'id;decision\nA;under study\nB;agreed' }))).toEqual(['B agree']);
  expect(said(await take({ text: 'A - not agreed', attachments }))).toEqual(['B object']);
});

test('where requests share ids, the answers belong to the one that is named, by the letter or by an officer', async () => {
  const [one, two] = [await sent('1'), await sent('2')];
  const named = await take({ subject: two, text: `Zilupe\n\n${TABLE}` });
  expect([named.references, named.answers.map(({ reference }) => reference)]).toEqual([[two], [two, two]]);
  const { id, answers } = await take({ text: TABLE });
  expect(answers).toEqual([]);
  await assignMessage(office.officer, id, [one]);
  const assigned = await getMessage(office.officer, id);
  expect([assigned.answers.map(({ reference }) => reference), why(assigned)]).toEqual([[one, one], ['officer']]);
});

test("with both Parties hosted, a message is one Party's, and never matches the other's draft", async () => {
  const draft = await office.file('LVA');
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  await storeContact(db(), 'LVA', { email: 'desk@lva.example' });
  const russian = await addActor('RUS', 'officer');
  const bytes = await compose({ subject: `${draft} Zilupe` });
  const theirs = await upload(bytes, russian);
  expect(theirs).toMatchObject({ references: [], senderKnown: false });
  await expect(assignMessage(russian, theirs.id, [draft])).rejects.toThrow('not-found');
  expect((await listInbox(office.officer)).total).toBe(0);
  expect(await upload(bytes)).toMatchObject({ isNew: true, references: [draft] });

  const whose = async (from, to) => addresseeOf(await readMessage(await compose({ from, to })), ['LVA', 'RUS']);
  expect(await whose('x@else.example', RUSSIA)).toBe('RUS');
  expect(await whose('desk@lva.example', 'shared@host.example')).toBe('RUS');
  expect(await whose(RUSSIA, [RUSSIA, 'desk@lva.example'])).toBe('LVA');
});

test('a bounce marks its mail, a delay does not, and neither is a receipt or an answer', async () => {
  const reference = await sent();
  await office.work(-2);
  const { id: mailId, messageId } = await ourLetter();
  const delay = await upload(report(messageId, RUSSIA, 'delayed'));
  expect(delay).toMatchObject({ kind: 'delay', mailId, references: [reference], answers: [] });
  expect(await ourLetter()).toMatchObject({ bouncedAt: null });
  expect(await upload(report(messageId, RUSSIA))).toMatchObject({ kind: 'bounce', mailId, answers: [] });
  expect(await ourLetter()).toMatchObject({ bouncedAt: expect.any(Date), receivedOn: null });
  expect(await db().act.count()).toBe(1);
});

test('a returned link that sets a password is for administrators alone', async () => {
  const id = await queueMail(db(), {
    kind: 'account',
    party: 'LVA',
    address: OFFICER,
    subject: 's',
    text: '',
    html: '',
  });
  await upload(report((await db().mail.findUnique({ where: { id } })).messageId, OFFICER));
  expect((await listInbox(office.officer)).total).toBe(0);
  expect((await listInbox(await addActor('LVA', 'admin'))).total).toBe(1);
});

test('unread mail is a task, and is chased once a day until it is settled', async () => {
  const { id } = await take();
  const chased = async (on) => (await office.work(on)).filter(({ recipients }) => recipients.includes(OFFICER)).length;
  expect((await listTasks(office.officer)).items).toMatchObject([{ code: 'read-mail', path: `/inbox/${id}` }]);
  expect([await chased(0), await chased(0), await chased(1)]).toEqual([1, 0, 1]);
  await settleMessage(office.officer, id, { as: 'no-action' });
  expect([await chased(2), (await listTasks(office.officer)).total]).toEqual([0, 0]);
});

test("only the other Party's unread letter holds the urgent reminder, which goes once that is settled", async () => {
  const [held, free] = [await office.received(), await office.received()];
  const { id } = await take({ subject: held });
  await take({ subject: free, from: 'x@elsewhere.example' });
  await take({ subject: `Automatic reply: ${free}`, headers: { 'Auto-Submitted': 'auto-replied' } });
  const reminded = async () =>
    (await db().act.findMany({ where: { body: { path: ['type'], equals: 'remind' } }, include: { case: true } }))
      .map((act) => [act.case.reference, act.body.on])
      .sort();
  await office.work(71);
  expect(await reminded()).toEqual([[free, day(71)]]);
  expect(await db().notice.count({ where: { body: { path: ['hold'], equals: 'mail-waiting' } } })).toBe(1);
  expect(await waitingMailOf(office.officer, held)).toMatchObject([{ id, senderKnown: true }]);
  await settleMessage(office.officer, id, { as: 'recorded', reference: held });
  await office.work(72);
  expect(await reminded()).toEqual([
    [held, day(72)],
    [free, day(71)],
  ]);
});
