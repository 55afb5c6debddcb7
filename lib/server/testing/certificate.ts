import { generate } from 'selfsigned';

/** A fresh self-signed certificate for 127.0.0.1. */
export async function makeCertificate() {
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'Borderband test' }], {
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - 60_000),
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  return { cert, key };
}
