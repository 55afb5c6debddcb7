import { createTransport } from 'nodemailer';
import { expect, it, onTestFinished } from 'vitest';
import { startSmtp } from './smtp';

it('refuses, goes down and comes back on the same port', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const send = () =>
    createTransport(smtp.url).sendMail({ from: 'a@example.org', to: 'b@example.org', subject: 'Rīga' });

  smtp.refuse(550);
  await expect(send()).rejects.toMatchObject({ responseCode: 550 });
  smtp.accept();
  await smtp.stop();
  await expect(send()).rejects.toThrow('ECONNREFUSED');
  await smtp.start();
  await send();
  expect(smtp.mails).toMatchObject([{ subject: 'Rīga', recipients: ['b@example.org'] }]);
});
