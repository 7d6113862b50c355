import { Protocol, z } from '@sim/gras';

const protocol = new Protocol();
const Ping = protocol.message('ping', { payload: z.int() });
const Pong = protocol.message('pong', { payload: z.int() });
const Bye = protocol.message('bye');

/** Answers each ping with its square, until the client leaves. Argument: the port. */
export const server = protocol.process(function* (self, [, port]) {
  let isDone = false;
  yield* self.listen(Number(port));
  self.on(Ping, function* ({ payload, socket }) {
    yield* socket.send(Pong, payload ** 2);
  });
  self.on(Bye, () => {
    isDone = true;
  });
  while (!isDone) yield* self.handle({ timeout: 60 });
});

/** Arguments: the server's host and port, and the number of rounds. */
export const client = protocol.process(function* (self, [, host, port, rounds]) {
  const socket = yield* self.connect(host, Number(port));
  for (let round = 1; round <= Number(rounds); round++) {
    yield* socket.send(Ping, round);
    const pong = yield* self.wait(Pong, { timeout: 60 });
    self.log.info(`ping ${round}, pong ${pong.payload} from ${pong.socket.peerHost}`);
  }
  yield* socket.send(Bye);
});
