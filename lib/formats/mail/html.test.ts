import { describe, expect, it } from 'vitest';
import { readMessage } from '.';
import { mail } from './testing/compose';

const read = (html: string) => readMessage(Buffer.from(mail({ 'Content-Type': 'text/html' }, html)));

describe('HTML', () => {
  it.each([
    '<script>alert(1)</script><style>@import url(//x.example)</style>',
    '<img src="https://x.example/a" onerror="alert(1)"><video poster=//x.example></video>',
    '<link rel=stylesheet href=//x.example><base href=//x.example><meta http-equiv=refresh content="0;//x.example">',
    '<form action=//x.example><input name=a></form><iframe srcdoc="<b>a</b>"></iframe><object data=//x.example></object>',
    '<svg><style><img src=x onerror=alert(1)></style><use href=//x.example /></svg><!--[if mso]><img src=x><![endif]-->',
  ])('drops %s', async (html) => {
    expect(await read(`${html}<p style="background:url(//x.example)" id=a onclick=a()>Yes</p>`)).toMatchObject({
      html: '<p>Yes</p>',
      text: 'Yes',
    });
  });

  it.each([
    'javascript:a()',
    ' jav&#9;ascript:a()',
    'data:text/html,a',
    '//x.example',
    '/logout',
    '\\\\host\\a',
    'cid:a',
  ])('does not link to %s', async (href) => {
    expect((await read(`<a href="${href}">a</a>`)).html).toBe('<a>a</a>');
  });

  it('keeps links and tables, and gives their text row by row', async () => {
    const table =
      '<table><tr><td colspan="2"><p>Псков 1</p></td><td>&lt;да&gt;</td></tr><tr><td>B</td><td>нет</td></tr></table>';
    const message = await read(`${table}<a href="https://x.example">https://x.example</a>`);
    expect(message.html).toContain(`${table}<a href="https://x.example" rel="noopener noreferrer"`);
    expect(message.text).toBe('Псков 1\t<да>\nB\tнет\n\nhttps://x.example');
  });

  it('gives only the text of what is nested too deeply', async () => {
    const message = await read(`${'<div>'.repeat(50_000)}We object`);
    expect(message).toMatchObject({ html: undefined, remarks: [{ code: 'message-html-not-shown' }] });
    expect(message.text.trim()).toBe('We object');
  });
});
