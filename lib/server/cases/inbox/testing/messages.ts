import { randomUUID } from 'node:crypto';
import MailComposer from 'nodemailer/lib/mail-composer';

/** A message from the other Party, with nodemailer's options. */
export function compose(options = {}): Promise<Buffer> {
  const defaults = {
    from: 'letters@rus.example',
    to: 'desk@lva.example',
    subject: 'A letter',
    text: 'Dear colleagues',
  };
  return new MailComposer({ ...defaults, messageId: `<${randomUUID()}@rus.example>`, ...options }).compile().build();
}

/** A report under RFC 3464 about the mail with this Message-ID. */
export function report(messageId: string, address: string, action = 'failed'): Buffer {
  return Buffer.from(`From: MAILER-DAEMON@lva.example
To: desk@lva.example
Subject: Delivery status
Message-ID: <${randomUUID()}@lva.example>
Content-Type: multipart/report; report-type=delivery-status; boundary=b

--b
Content-Type: text/plain

A;agreed
B;agreed
--b
Content-Type: message/delivery-status

Reporting-MTA: dns; lva.example

Final-Recipient: rfc822; ${address}
Action: ${action}
Status: ${action === 'failed' ? '5.1.1' : '4.4.1'}

--b
Content-Type: text/rfc822-headers

Message-ID: ${messageId}

--b--
`);
}
