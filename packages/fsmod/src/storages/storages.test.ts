import { JbodStorage, OneDiskStorage, RemoteDiskStorage, Storage } from '../index.js';
import { codeOf, failureOf, lab, mounted, runOnClient } from '../testing/lab.js';

function raid(level, count = 4) {
  const machines = lab();
  const storage = new JbodStorage(machines.engine, 'array', machines.disks.slice(0, count), { raid: level });
  const fs = mounted(storage);
  fs.createFile('/a/f', 0);
  return { ...machines, storage, fs, file: fs.open('/a/f', 'r+') };
}

// 12 MB cross the network in 0.1 s. A disk's share is written at 1 MB/s and read at 2; parity goes at 200 Mflop/s.
test.each([
  [0, 0.1 + 3, 1.5 + 0.1],
  [1, 0.1 + 12, 6 + 0.1],
  [4, 0.1 + 0.02 + 4, 2 + 0.1],
  [5, 0.1 + 0.02 + 4, 2 + 0.1],
  [6, 0.1 + 0.06 + 6, 3 + 0.1],
])('RAID %d on four disks writes 12 MB in %d s, and reads them in %d s', (level, write, read) => {
  const { engine, file } = raid(level);
  const time = runOnClient(engine, function* () {
    yield* file.write('12MB');
    expect(engine.now).toBeCloseTo(write, 6);
    file.seek(0);
    yield* file.read('12MB');
  });
  expect(time).toBeCloseTo(write + read, 6);
});

test('parity goes round three disks, and only simulated writes that are accepted move it', () => {
  const { engine, file, disks } = raid(5, 3);
  const idle = [];
  runOnClient(engine, function* () {
    for (let round = 0; round < 4; round++) {
      file.writeUnsimulated(1000);
      yield* failureOf(file.write('1TB'));
      yield* file.writeAsync(0).wait();
      file.seek(0);
      const read = file.readAsync(1000);
      idle.push(disks.findIndex((disk) => disk.load === 0));
      yield* read.wait();
      yield* file.write(1000);
    }
  });
  expect(idle).toEqual([0, 2, 1, 0]);
});

test.each([2, 3, 7, '5'])('RAID %p is refused', (level) => expect(codeOf(() => raid(level))).toBe('InvalidArgument'));

test.each([
  ['a disk', 2, ({ disks }) => disks[1], 'StorageFailure'],
  ['the front host, during the transfer', 0.05, ({ server }) => server, 'StorageFailure'],
  ['the front host, during the parity', 0.11, ({ server }) => server, 'StorageFailure'],
  ['the link', 0.05, ({ engine }) => engine.link('wire'), 'NetworkFailure'],
])('a write that loses %s stops at once, and changes nothing', (_, date, victim, code) => {
  const setUp = raid(5);
  const { engine, file, fs } = setUp;
  engine.at(date, () => victim(setUp).turnOff());
  const time = runOnClient(engine, function* () {
    expect(yield* failureOf(file.write('12MB'))).toBe(code);
  });
  expect([time, fs.fileSize('/a/f'), fs.freeSpace('/a')]).toEqual([date, 0, 100e6]);
});

test("losing the controller's host fails a write that has reached the disks, and later ones", () => {
  const { engine, file, storage, head } = raid(0);
  expect(storage.startController(head).name).toBe('array_controller');
  engine.at(1, () => head.turnOff());
  const time = runOnClient(engine, function* () {
    expect(yield* failureOf(file.write('12MB'))).toBe('StorageFailure');
    expect(yield* failureOf(file.write('12MB'))).toBe('StorageFailure');
  });
  expect(time).toBe(1);
});

test.each([OneDiskStorage, RemoteDiskStorage])('%p fails with its disk, and works once it is back', (Kind) => {
  const { engine, disks } = lab();
  const file = mounted(new Kind(engine, 's', disks[0])).open('/a/f', 'w');
  engine.at(1, () => disks[0].turnOff());
  const time = runOnClient(engine, function* () {
    expect(yield* failureOf(file.write('2MB'))).toBe('StorageFailure');
    expect(yield* failureOf(file.write('2MB'))).toBe('StorageFailure');
    disks[0].turnOn();
    yield* file.write('2MB');
  });
  expect(time).toBeCloseTo(3);
});

test('cancelling a write stops its stage, and starts no other', () => {
  const { engine, file, client } = raid(5);
  const write = file.writeAsync('12MB', { client });
  engine.at(0.05, () => write.cancel());
  expect(engine.run().time).toBe(0.05);
});

test('a missing route reaches the reader, though it shows only in the last stage', () => {
  const { engine, file } = raid(0);
  file.writeUnsimulated(10);
  file.seek(0);
  function* reader() {
    expect(yield* failureOf(file.read(10))).toBe('NoRouteError');
  }
  runOnClient(engine, reader, 'head');
});

test('a storage of your own gives its stages', () => {
  class Compressing extends Storage {
    readStages() {
      return [() => this.disks[0].read(1)];
    }
    writeStages(bytes, client) {
      return [() => client.executeAsync(bytes * 100), () => this.disks.map((disk) => disk.writeAsync(bytes / 4))];
    }
  }
  const { engine, disks } = lab();
  const fs = mounted(new Compressing(engine, 'zip', disks));
  const time = runOnClient(engine, function* () {
    yield* fs.open('/a/f', 'w').write('8MB');
    expect(yield* failureOf(fs.open('/a/f', 'r').read(1))).toBe('UsageError');
  });
  expect(time).toBeCloseTo(0.8 + 2);
});
