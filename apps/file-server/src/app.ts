import { FileSystem, FileSystemError, JbodStorage, OneDiskStorage, type FileHandle } from '@sim/fsmod';
import type { Engine, Mailbox, Op } from '@sim/s4u';
import * as z from 'zod';

const Params = z.strictObject({
  clients: z.int().positive().default(8),
  requests: z.int().positive().default(100),
  files: z.int().positive().default(200),
  fileBytes: z.int().positive().default(30e6),
  cache: z.union([z.number(), z.string()]).default('1GB'),
  eviction: z.enum(['none', 'fifo', 'lru']).default('lru'),
});

interface Request {
  readonly file: number;
  readonly replyTo: Mailbox;
}

/** Clients ask a server for files. It keeps copies on its own disk, and fetches the others from a distant RAID array. */
export default function fileServer(engine: Engine, params: unknown): () => object {
  const { clients, requests, files, fileBytes, cache, eviction } = Params.parse(params);
  const [office, server, archive] = ['office', 'server', 'archive'].map((name) => engine.host(name));
  const inbox = engine.mailbox<Request>('requests');
  const totals = { served: 0, hits: 0, seconds: 0 };

  const fs = new FileSystem(engine, 'files', { maxOpenFiles: Infinity });
  fs.mount('/archive', {
    storage: new JbodStorage(engine, 'array', archive.disks, { raid: 5 }),
    size: files * fileBytes,
  });
  fs.mount('/cache', { storage: new OneDiskStorage(engine, 'ssd', server.disk('ssd')), size: cache, eviction });
  for (let file = 0; file < files; file++) fs.createFile(`/archive/${file}`, fileBytes);
  const fetching = Array.from({ length: files }, () => engine.mutex());

  function* readAndClose(handle: FileHandle): Op<void> {
    yield* handle.read(fileBytes);
    handle.close();
  }

  /** Writing evicts other copies if need be. A copy is open while it is in use, which protects it. */
  function* keepCopy(path: string): Op<void> {
    const copy = fs.open(path, 'w');
    try {
      yield* copy.write(fileBytes);
      copy.close();
    } catch (error) {
      if (!(error instanceof FileSystemError && error.code === 'NotEnoughSpace')) throw error;
      copy.close();
      fs.unlink(path);
    }
  }

  function* serve({ file, replyTo }: Request): Op<void> {
    // Whoever asks for a file that is being fetched waits for that copy.
    yield* fetching[file].lock();
    const copy = fs.fileExists(`/cache/${file}`) ? fs.open(`/cache/${file}`, 'r') : undefined;
    if (!copy) {
      yield* readAndClose(fs.open(`/archive/${file}`, 'r'));
      yield* keepCopy(`/cache/${file}`);
    }
    fetching[file].unlock();
    if (copy) {
      totals.hits++;
      yield* readAndClose(copy);
    }
    yield* replyTo.put(file, { bytes: fileBytes });
  }

  function* listen(): Op<void> {
    for (;;) {
      const request = yield* inbox.get();
      server.spawn('handler', () => serve(request));
    }
  }
  server.spawn('listener', listen, { daemon: true });

  for (let client = 0; client < clients; client++) {
    office.spawn(`client-${client}`, function* (self) {
      const replyTo = engine.mailbox();
      for (let request = 0; request < requests; request++) {
        // Close to Zipf's law: the file of rank r is asked for in proportion to 1 / r.
        const file = Math.floor((files + 1) ** self.random.next()) - 1;
        const start = engine.now;
        yield* inbox.put({ file, replyTo }, { bytes: 200 });
        yield* replyTo.get();
        totals.served++;
        totals.seconds += engine.now - start;
      }
    });
  }

  return () => ({
    served: totals.served,
    hitRate: totals.hits / totals.served,
    meanResponseTime: totals.seconds / totals.served,
    cachedFiles: fs.listFiles('/cache').length,
  });
}
