import { InputError, type Engine } from '@sim/s4u';
import * as z from 'zod';
import { Peer } from './peer.js';

const Params = z.strictObject({
  peers: z.int().min(2).optional(),
  pieces: z.int().positive().default(100),
  pieceBytes: z.number().positive().default(4e6),
  contacts: z.int().positive().default(8),
  slots: z.int().positive().default(4),
});

/** The first host has a file, and the others get it from it and from one another, as in BitTorrent. */
export default function swarm(engine: Engine, params: unknown): () => object {
  const { platform, random } = engine;
  const { peers: count = Math.min(platform.hostCount, 50), contacts, ...torrent } = Params.parse(params);
  if (count < 2) throw new InputError('A swarm needs two peers or more: give more hosts, or --param peers=2.');
  const completions = engine.semaphore(0);
  const dates: number[] = [];
  const peers: Peer[] = [];

  function onComplete(): void {
    dates.push(engine.now);
    completions.release();
  }

  for (let index = 0; index < count; index++) {
    const peer = new Peer(engine, engine.host(platform.hostById(index % platform.hostCount).name), torrent);
    // What a tracker does: it names a few of those who came before, so every peer has a path to the seeder.
    const known = new Set<Peer>();
    while (known.size < Math.min(contacts, index)) known.add(random.pick(peers));
    peer.host.spawn(`peer-${index}`, (self) => peer.run(self, [...known], onComplete), { daemon: true });
    peers.push(peer);
  }
  const [seeder] = peers;
  for (let piece = 0; piece < torrent.pieces; piece++) seeder.pieces.add(piece);

  // Peers are daemons, which go on sharing until this actor has seen the last download end.
  seeder.host.spawn('observer', function* () {
    for (let left = count - 1; left > 0; left--) yield* completions.acquire();
  });

  return () => ({
    downloads: dates.length,
    meanDownloadTime: dates.reduce((sum, date) => sum + date, 0) / dates.length,
    lastDownloadTime: dates.at(-1),
    copiesFromSeeder: seeder.uploaded / torrent.pieces,
    copiesInAll: peers.reduce((sum, { uploaded }) => sum + uploaded, 0) / torrent.pieces,
  });
}
