export interface ImapAccount {
  /** What may be shown, and what the place in the mailbox is kept under. It holds no password. */
  name: string;
  host: string;
  port: number;
  user: string;
  password: string;
  folder: string;
  encryption: 'tls' | 'starttls' | 'none';
  /** A PEM file with the certificates to trust. */
  caFile: string | undefined;
}

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|::1)$/;

/** False for anything that it does not know, so that a misspelt option cannot pass for one that holds. */
export function parseImapUrl(text: string): ImapAccount | false {
  if (!/^imaps?:\/\/[^/]/.test(text) || !URL.canParse(text)) return false;
  const { protocol, hostname, port, username, password, pathname, searchParams, hash } = new URL(text);
  const isKnown = ([key, value]: [string, string]): boolean =>
    (key === 'ca' && value !== '') || (key === 'requireTLS' && value === 'true');
  if (!username || !password || hash || ![...searchParams].every(isKnown)) return false;
  const host = hostname.replace(/^\[|\]$/g, '').toLowerCase();
  const isPlain = LOOPBACK.test(host) && !searchParams.has('requireTLS');
  try {
    const [user, folder] = [decodeURIComponent(username), decodeURIComponent(pathname.slice(1)) || 'INBOX'];
    return {
      ...{ name: `${user}@${host}/${folder}`, host, user, folder, password: decodeURIComponent(password) },
      port: Number(port) || (protocol === 'imaps:' ? 993 : 143),
      encryption: protocol === 'imaps:' ? 'tls' : isPlain ? 'none' : 'starttls',
      caFile: searchParams.get('ca') ?? undefined,
    };
  } catch {
    return false;
  }
}
