import { waitAny } from '@sim/s4u';
import { codeOf, failureOf, oneDisk, runOnClient } from './testing/lab.js';

test('writes move the position, and r+ reads them back', () => {
  const { engine, fs } = oneDisk();
  fs.createFile('/a/f', 0);
  const time = runOnClient(engine, function* () {
    const file = fs.open('/a/f', 'r+');
    yield* file.write('1MB');
    yield* file.write('2MB');
    file.seek(-2e6, 'current');
    expect(yield* file.read('5MB')).toBe(2e6);
    file.seek(10, 'end');
    expect([yield* file.read(5), file.tell()]).toEqual([0, 3e6 + 10]);
  });
  expect(time).toBeCloseTo(3 + 1);
});

test('a write that nobody waits for takes effect when it ends, and a short append does not hide a long one', () => {
  const { engine, fs } = oneDisk();
  runOnClient(engine, function* (self) {
    const file = fs.open('/a/f', 'a');
    const [long, short] = [file.writeAsync('4MB'), file.writeAsync('1MB')];
    yield* self.sleep(1);
    expect([file.stat().size, fs.freeSpace('/a')]).toEqual([0, 95e6]);
    expect(long.remaining).toBeCloseTo(3.5e6);
    expect(yield* waitAny([long, short])).toBe(short);
    yield* self.sleep(10);
    expect(file.stat()).toEqual({ size: 5e6, accessed: 5, modified: 5, handles: 1 });
    expect(yield* long.wait()).toBe(4e6);
  });
});

test('a cancelled write gives back its space, but not that of a later one', () => {
  const { engine, fs } = oneDisk();
  runOnClient(engine, function* () {
    const file = fs.open('/a/f', 'a');
    const writes = [file.writeAsync('1MB'), file.writeAsync('2MB'), file.writeAsync('4MB')];
    writes[1].cancel();
    expect(fs.freeSpace('/a')).toBe(93e6);
    writes[2].cancel();
    expect(fs.freeSpace('/a')).toBe(99e6);
    expect(yield* failureOf(writes[2].wait())).toBe('Canceled');
    yield* writes[0].wait();
    expect([engine.now, fs.fileSize('/a/f')]).toEqual([1, 1e6]);
  });
});

test('a write that times out changes nothing, so it can be tried again', () => {
  const { engine, fs } = oneDisk();
  const time = runOnClient(engine, function* () {
    const file = fs.open('/a/f', 'w');
    expect(yield* failureOf(file.write('3MB', { timeout: 1 }))).toBe('Timeout');
    expect([file.tell(), file.stat().size, fs.freeSpace('/a')]).toEqual([0, 0, 100e6]);
    yield* file.write('3MB', { timeout: 3 });
    expect(file.stat().size).toBe(3e6);
  });
  expect(time).toBe(4);
});

test("a killed actor's write stops, unless it was detached, and its handles stay open", () => {
  const { engine, client, fs } = oneDisk();
  function* writer() {
    fs.open('/a/kept', 'w').writeAsync('3MB').detach();
    yield* fs.open('/a/lost', 'w').write('3MB');
  }
  client.spawn('writer', writer, { killTime: 2 });
  expect(engine.run().time).toBeCloseTo(4);
  expect([fs.fileSize('/a/kept'), fs.fileSize('/a/lost'), fs.freeSpace('/a'), fs.openFiles]).toEqual([3e6, 0, 97e6, 2]);
});

test('a write is frozen with its actor', () => {
  const { engine, client, fs } = oneDisk();
  const writer = client.spawn('writer', () => fs.open('/a/f', 'w').write('3MB'));
  engine.at(1, () => writer.suspend());
  engine.at(11, () => writer.resume());
  expect(engine.run().time).toBeCloseTo(13);
});

test('space stays right when a file is emptied or unlinked under a write', () => {
  const { engine, fs } = oneDisk('100MB', 'lru');
  fs.createFile('/a/emptied', '50MB');
  const [emptied, gone] = [fs.open('/a/emptied', 'r+'), fs.open('/a/gone', 'w')];
  emptied.writeAsync('1MB');
  gone.writeAsync('2MB');
  gone.close();
  fs.unlink('/a/gone');
  fs.open('/a/emptied', 'w');
  expect(fs.freeSpace('/a')).toBe(99e6);
  engine.run();
  expect([fs.listFiles('/a'), fs.fileSize('/a/emptied'), fs.freeSpace('/a')]).toEqual([['emptied'], 1e6, 99e6]);
  expect(codeOf(() => fs.createFile('/a/big', '100MB'))).toBe('NotEnoughSpace');
});

test('a closed handle refuses everything but another close', () => {
  const { fs } = oneDisk();
  const [file, other] = [fs.open('/a/f', 'w'), fs.open('/a/f', 'r')];
  file.close();
  file.close();
  expect([fs.openFiles, other.stat().handles]).toEqual([1, 1]);
  for (const use of [() => file.writeAsync(1), () => file.seek(0), () => file.tell(), () => file.stat()]) {
    expect(codeOf(use)).toBe('InvalidArgument');
  }
});

test('a write without yield* is an error that names it', () => {
  const { engine, client, fs } = oneDisk();
  client.spawn('forgetful', function* () {
    fs.open('/a/f', 'w').write(1);
  });
  expect(() => engine.run()).toThrow('write() was called but never yielded');
});
