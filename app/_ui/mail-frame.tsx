import type { ReactNode } from 'react';

// The sandbox stops scripts, and this stops whatever the message would fetch.
const FETCH_NOTHING = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`;

export function MailFrame({ title, html }: { title: string; html: string }): ReactNode {
  return (
    <iframe
      sandbox=""
      title={title}
      srcDoc={FETCH_NOTHING + html}
      className="border-line h-[70dvh] w-full rounded border"
    />
  );
}
