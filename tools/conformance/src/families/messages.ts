import type { Filter, Receive } from '@sim/s4u';
import { unlessNegative, type Waiting } from '../case.js';
import type { FamilySetUp } from '../family.js';

type OnMailbox = Waiting & { mailbox: string; rate?: number };
type OnQueue = Waiting & { queue: string };
type Sending = { bytes: number; payload?: unknown; detach?: boolean };
type Tagged = { tag: unknown };

const only = ({ tag }: Tagged): Filter => ({ accept: (other) => other === tag });

/** Steps on mailboxes and message queues. */
export const messages: FamilySetUp = ({ engine }) => ({
  steps: {
    put(step: OnMailbox & Sending, player) {
      const [mailbox, { payload, bytes }] = [engine.mailbox(step.mailbox), step];
      const options = { bytes, rate: unlessNegative(step.rate), timeout: unlessNegative(step.timeout) };
      if (step.detach) return void mailbox.putAsync(payload, options).detach();
      return player.start(
        step,
        () => mailbox.put(payload, options),
        () => mailbox.putAsync(payload, options),
      );
    },
    get(step: OnMailbox, player) {
      const mailbox = engine.mailbox(step.mailbox);
      const options = { rate: unlessNegative(step.rate), timeout: unlessNegative(step.timeout) };
      return player.start(
        step,
        () => mailbox.get(options),
        () => mailbox.getAsync(options),
      );
    },
    payload: ({ activity }: { activity: string }, player) => (player.activity(activity) as Receive<unknown>).payload,
    setReceiver: ({ mailbox }: OnMailbox, { self }) => engine.mailbox(mailbox).setReceiver(self),
    listen: ({ mailbox }: OnMailbox) => engine.mailbox(mailbox).listen(),
    ready: ({ mailbox }: OnMailbox) => engine.mailbox(mailbox).ready(),
    mailboxSize: ({ mailbox }: OnMailbox) => engine.mailbox(mailbox).size(),
    putTagged: ({ mailbox, payload, bytes, tag }: OnMailbox & Sending & Tagged) =>
      engine.mailbox(mailbox).put(payload, { bytes, tag }),
    getTagged: (step: OnMailbox & Tagged) => engine.mailbox(step.mailbox).get(only(step)),
    probeTagged: (step: OnMailbox & Tagged) => engine.mailbox(step.mailbox).probe(only(step)),

    queuePut(step: OnQueue & Sending, player) {
      const [queue, timeout] = [engine.messageQueue(step.queue), unlessNegative(step.timeout)];
      if (step.detach) return void queue.putAsync(step.payload).detach();
      return player.start(
        step,
        () => queue.put(step.payload, { timeout }),
        () => queue.putAsync(step.payload),
      );
    },
    queueGet(step: OnQueue, player) {
      const [queue, timeout] = [engine.messageQueue(step.queue), unlessNegative(step.timeout)];
      return player.start(
        step,
        () => queue.get({ timeout }),
        () => queue.getAsync(),
      );
    },
    queueSize: ({ queue }: OnQueue) => engine.messageQueue(queue).size(),
  },
});
