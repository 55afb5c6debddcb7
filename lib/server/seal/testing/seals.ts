import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const stamp = (day) => `${day.replaceAll('-', '')}120000Z`;
const config = (isCa) => `[ca]
default_ca = own
[own]
database = index
new_certs_dir = .
rand_serial = yes
default_md = sha256
policy = policy
x509_extensions = extensions
[policy]
commonName = supplied
[extensions]
basicConstraints = CA:${isCa}
`;

/** A fresh key and certificate from openssl, as `setSeal` takes them. `issuer` is another of these. */
export function makeSeal({
  name = 'Test seal',
  from = '2020-01-01',
  until = '2045-01-01',
  key: kind = ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'],
  issuer = undefined,
  isCa = false,
  flags = [],
} = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'borderband-seal-'));
  const openssl = (line, ...more) => execFileSync('openssl', [...line.split(' '), ...more], { cwd, stdio: 'pipe' });
  const write = (file, text) => writeFileSync(join(cwd, file), text);
  const password = 'slepenā parole';
  try {
    write('index', '');
    write('config', config(isCa));
    write('ca.key', issuer?.key ?? '');
    write('ca.pem', issuer?.pem ?? '');
    openssl('req -new -nodes -keyout key -out csr -subj', `/CN=${name}`, '-newkey', ...kind);
    const by = issuer ? '-cert ca.pem -keyfile ca.key' : '-selfsign -keyfile key';
    openssl(
      `ca -batch -notext -config config -in csr -out pem -startdate ${stamp(from)} -enddate ${stamp(until)} ${by}`,
    );
    const chain = issuer ? ['-certfile', 'ca.pem'] : [];
    const seal = openssl('pkcs12 -export -inkey key -in pem -passout', `pass:${password}`, ...chain, ...flags);
    const [key, pem] = ['key', 'pem'].map((file) => readFileSync(join(cwd, file), 'utf8'));
    return { seal, password, key, pem, certificate: new X509Certificate(pem) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
