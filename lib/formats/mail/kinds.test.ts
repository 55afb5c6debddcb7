import { describe, expect, it } from 'vitest';
import { readMessage } from '.';
import { mail, multipart, part } from './testing/compose';

const read = (source: string) => readMessage(Buffer.from(source));
const DAEMON = { From: 'MAILER-DAEMON@mx.ru.example' };
const POSTMASTER = { From: 'postmaster@ru.example' };
const GENERATED = { 'Auto-Submitted': 'auto-generated' };
const NO_RETURN = { 'Return-Path': '<>' };
const ANNEX = part({ 'Content-Type': 'application/pdf; name=annex.pdf' }, '%PDF');
const REFUSED = 'Your message could not be delivered.\n\n<anna@ru.example>: 550 5.1.1 User unknown\n';
const status = (fields: string) => part({ 'Content-Type': 'message/delivery-status' }, fields);
const FAILED = status('Final-Recipient: rfc822; anna@ru.example\nAction: failed\nStatus: 5.1.1\n');
const report = (...parts: string[]) => multipart(POSTMASTER, parts, 'report; report-type=delivery-status');

describe('notices in words', () => {
  it.each([
    [
      'bounce',
      DAEMON,
      'failure notice',
      "I wasn't able to deliver it. I've given up.\n\n<anna@ru.example>:\nNo mailbox.",
    ],
    ['bounce', DAEMON, 'Kézbesítés', 'anna@ru.example\n\nReceived: by mx\nSubject: The answer will be delayed'],
    ['bounce', POSTMASTER, 'Не удается доставить: Запрос', 'Не удалось выполнить доставку:\n\nanna@ru.example'],
    ['bounce', POSTMASTER, 'Nepiegādājams: Pieprasījums', 'Ziņojumu neizdevās piegādāt:\nanna@ru.example'],
    ['bounce', POSTMASTER, 'Re: Request', '550 - no such user\nRCPT TO: anna@ru.example'],
    ['bounce', DAEMON, 'Undeliverable: Delivery delayed', `${REFUSED}\n--- Original message ---\nWe will retry.`],
    ['delay', DAEMON, 'Delivery status notification', 'A message is delayed for:\nanna@ru.example\nNo need to act.'],
    ['delay', DAEMON, 'Уведомление', 'Письмо для anna@ru.example пока не доставлено. Попытки будут продолжены.'],
    ['delay', POSTMASTER, 'Piegāde aizkavēta: Pieprasījums', 'Vēl nav piegādāts:\nanna@ru.example'],
    [
      'delivered',
      POSTMASTER,
      'Delivered: Request',
      'It has been delivered to the following recipients:\nanna@ru.example',
    ],
    ['delivered', DAEMON, 'Уведомление о доставке', 'Ваше письмо успешно доставлено: anna@ru.example'],
  ])('%s: %j %s', async (kind, headers, Subject, body) => {
    const message = await read(mail({ ...headers, Subject }, body));
    expect(message.kind).toBe(kind);
    expect(message.recipients.map(({ address }) => address)).toEqual(['anna@ru.example']);
  });

  it.each([
    ['auto-reply', { 'Auto-Submitted': 'auto-replied' }, 'Re: Request', 'Ваше письмо получено.'],
    ['auto-reply', {}, 'Автоматический ответ: Запрос', 'Вернусь 5 мая.'],
    ['auto-reply', {}, 'Automātiskā atbilde: Pieprasījums', 'Būšu 5. maijā.'],
    ['auto-reply', {}, 'AUTO: Anna is out of the office', 'Back on Monday.'],
    ['auto-reply', GENERATED, 'Re: Запрос', 'Добрый день! Я в отпуске до 5 мая.'],
    ['auto-reply', NO_RETURN, 'Re: Pieprasījums', 'Labdien! Esmu atvaļinājumā.'],
    ['read-receipt', {}, 'Прочитано: Запрос', 'Ваше сообщение было прочитано 5 мая.'],
    ['read-receipt', {}, 'Izlasīts: Pieprasījums', 'Jūsu ziņojums tika izlasīts 5. maijā.'],
  ])('%s: %j %s', async (kind, headers, Subject, body) => {
    expect(await read(mail({ ...headers, Subject }, body))).toMatchObject({ kind, recipients: [] });
  });
});

describe('reports', () => {
  it('give each recipient its own result, and the Message-ID of the returned message alone', async () => {
    const fields = [
      'Original-Recipient: rfc822;Anna@ru.example\nFinal-Recipient: rfc822;box7@in.example\nAction: failed\nStatus: 4.4.1',
      'Diagnostic-Code: smtp; no answer\n from host\nFinal-Recipient: rfc822;boris@ru.example\nAction: delayed\n',
      'Final-Recipient: rfc822;vera@ru.example\nAction: relayed\nStatus: 2.0.0',
    ];
    const returned = part({ 'Content-Type': 'text/rfc822-headers' }, 'Message-ID:\n <two@lv>\nReferences: <one@lv>');
    const message = await read(report(status(fields.join('\n')), returned));
    expect(message).toMatchObject({ kind: 'bounce', quotedMessageIds: ['<two@lv>'] });
    expect(message.recipients).toEqual([
      { address: 'anna@ru.example', action: 'failed', status: '4.4.1', diagnostic: 'no answer from host' },
      { address: 'boris@ru.example', action: 'delayed' },
      { address: 'vera@ru.example', action: 'delivered', status: '2.0.0' },
    ]);
  });

  it('tell of reading', async () => {
    const fields = part({ 'Content-Type': 'message/disposition-notification' }, 'Original-Message-ID: <one@lv>');
    const message = await read(multipart({}, [fields], 'report; report-type=disposition-notification'));
    expect(message).toMatchObject({ kind: 'read-receipt', quotedMessageIds: ['<one@lv>'] });
  });

  it('are read though their parts are broken, wrapped by a gateway, or in JSON', async () => {
    const json = '{"bounce":{"bouncedRecipients":[{"emailAddress":"anna@ru.example","status":"5.1.1"}]}}';
    for (const source of [
      report(FAILED).replace('boundary=edge', 'boundary=other'),
      multipart(DAEMON, [part({ 'Content-Type': 'message/rfc822' }, report(FAILED).replaceAll('edge', 'inner'))]),
      mail({ From: 'no-reply@sns.example', 'X-Amz-Sns-Message-Id': '1' }, json),
    ])
      expect(await read(source)).toMatchObject({
        kind: 'bounce',
        recipients: [{ address: 'anna@ru.example', status: '5.1.1' }],
      });
  });
});

describe('a letter stays a letter', () => {
  const bounce = part({ 'Content-Type': 'message/rfc822' }, report(FAILED).replaceAll('edge', 'inner'));
  it.each(
    Object.entries({
      'with the subject of a bounce': mail({ Subject: 'Undelivered mail' }, REFUSED),
      'with the subject of a Russian bounce': mail({ Subject: 'Не доставлено письмо' }, 'Письмо не доставлено.'),
      'with a bounce attached': multipart({ Subject: 'Undeliverable: Request' }, [part({}, 'See this.'), bounce]),
      'with the parts of a bounce': multipart({ Subject: 'Undelivered mail' }, [part({}, REFUSED), FAILED]),
      'from a registry, with an annex': multipart({ ...GENERATED, ...NO_RETURN }, [
        part({}, 'Не доставлено ранее.'),
        ANNEX,
      ]),
      'from a registry that replies with an annex': multipart({ 'Auto-Submitted': 'auto-replied' }, [ANNEX]),
      'from a registry, citing an item': mail(
        { ...GENERATED, ...NO_RETURN, From: 'noreply@ru.example' },
        'Under 4.2.1:\n450 m',
      ),
      'from a registry, on an absence': mail(
        { ...GENERATED, Subject: 'Возражения отсутствуют' },
        'Возражения отсутствуют. Мария в отпуске.',
      ),
      'from the postmaster': mail(
        { ...POSTMASTER, Subject: 'Undelivered mail' },
        'Mail was not delivered. Use new@ru.example.',
      ),
      'from the postmaster, quoting': mail(
        { ...POSTMASTER, Subject: 'Undelivered mail' },
        `Dear colleagues,\n${REFUSED}`,
      ),
      'from the postmaster, forwarding': multipart({ ...POSTMASTER, Subject: 'Fwd: Undeliverable' }, [
        part({}, REFUSED),
        bounce,
      ]),
      'that answers an automatic reply': mail(
        { Subject: 'RE: Automatic reply: Request' },
        'I am out of office, but we agree.',
      ),
      'on an absence': mail({ Subject: 'Out of office next week' }, 'I will be away, so we ask for more time.'),
      'that asks to be read': mail(
        { Subject: 'Read: our objection', 'Disposition-Notification-To': 'a@b.c' },
        'We object.',
      ),
    }),
  )('%s', async (_, source) => {
    expect(await read(source)).toMatchObject({ kind: 'letter', recipients: [] });
  });
});
