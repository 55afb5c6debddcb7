import type { Mail } from '../database/generated/client';
import type { Outgoing } from './outgoing';
import { packingOf } from './packing';

const asHtml = (text: string): string =>
  `<p style="white-space:pre-wrap">${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</p>`;

/** The messages that carry a mail: one, unless it was too large. The first has the letter, and the others follow it. */
export function partsOf(mail: Mail & Outgoing): Outgoing[] {
  const { messageId, references = [] } = mail;
  return (
    packingOf(mail)?.parts.map(({ subject, note, pieces }, index): Outgoing => {
      const part = { ...mail, subject, pieces };
      if (index === 0) {
        const html = mail.html.replace(/^(?:[^]*?<body[^>]*>)?/i, (head) => head + asHtml(note));
        return { ...part, text: `${note}\n\n${mail.text}`, html };
      }
      const thread = { inReplyTo: messageId, references: [...references, messageId] };
      return { ...part, ...thread, text: note, html: asHtml(note), messageId: mail.partIds[index - 1]! };
    }) ?? [mail]
  );
}
