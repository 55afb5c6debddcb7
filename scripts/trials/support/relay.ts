import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** A fixed loopback port in front of another, which can fall silent or keep back one kind of answer. */
export async function startRelay(targetPort: () => number) {
  const sockets = new Set<Socket>();
  let withheld: RegExp | undefined;
  let waiting: (() => void)[] = [];

  const server = createServer((client) => {
    const target = connect(targetPort(), '127.0.0.1');
    for (const socket of [client, target]) {
      sockets.add(socket);
      socket.on('error', () => undefined);
      socket.on('close', () => {
        sockets.delete(socket);
        client.end();
        target.end();
      });
    }
    client.pipe(target);
    target.on('data', (answer) => {
      if (withheld?.test(String(answer))) waiting.push(() => client.write(answer));
      else client.write(answer);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: server.address().port as number,
    withhold(answers: RegExp) {
      withheld = answers;
    },
    withheldCount: () => waiting.length,
    release() {
      for (const send of waiting) send();
      withheld = undefined;
      waiting = [];
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
