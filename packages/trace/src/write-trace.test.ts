import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { parsePlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import { readResourceUsage, summarizeRun, traceFromConfig, writeTrace } from './index.js';
import { cellsOf, describeWithPjDump, dump, engineOn, example, exampleEngine } from './testing/helpers.js';
import { integralOf, scratch, statesOf } from './testing/helpers.js';

function traced(engine, options = {}) {
  const file = scratch();
  writeTrace(engine, file, options);
  engine.run();
  return dump(file);
}

/** Each host sends to a later one, which then computes. */
function ring(engine, size = 6) {
  const hosts = engine.hosts.slice(-size);
  for (const [i, host] of hosts.entries()) {
    host.spawn('peer', function* (self) {
      const send = engine.mailbox(`${(i + 1) % hosts.length}`).putAsync(0, { bytes: 1e7 * (i + 1), category: 'data' });
      yield* engine.mailbox(`${i}`).get();
      yield* self.execute(1e9, { category: 'work' });
      yield* send.wait();
    });
  }
  return engine;
}

describeWithPjDump('a Paje trace, as pj_dump reads it', () => {
  const comparable = (rows) =>
    rows
      .filter((row) => row[0] !== 'Variable' || Number(row[5]) > 0)
      .map((row) => (row[0] === 'Link' ? [row[1], ...row.slice(3, 7), ...row.slice(7, 9).sort()] : row).join())
      .sort();

  test.each([false, true])("gives SimGrid's rows (basic: %s)", (basic) => {
    const file = scratch();
    const parts = { 'tracing/uncategorized': 'yes', 'tracing/actor': 'yes', 'tracing/basic': basic };
    const engine = exampleEngine({ tracing: 'yes', 'tracing/filename': file, ...parts });
    traceFromConfig(engine);
    engine.run();
    const expected = cellsOf(readFileSync(example('example.rows.csv'), 'utf8'));
    expect(comparable(dump(file, ...(basic ? ['--no-strict'] : [])))).toEqual(comparable(expected));
  });

  test('draws a cluster as a star, and its use adds up to the work done', () => {
    const engine = engineOn('cluster');
    for (const i of [1, 2]) {
      engine.host('node-0').spawn('a', function* (self) {
        yield* self.execute(i * 1e9, { category: i === 1 ? 'small' : undefined });
        yield* self.host.sendTo(engine.host(`node-${i}`), 1e8, { category: 'data' });
      });
    }
    const rows = traced(engine);
    const wires = rows.filter((row) => row[6] === 'topology').map((row) => `${row[7]} ${row[8]}`);
    expect(wires).toHaveLength(16 * 4 + 2);
    expect(wires).toEqual(expect.arrayContaining(['node-3 cluster_link_3_UP', 'cluster_link_3_UP cluster']));
    expect(integralOf(rows, 'node-0', 'speed_used')).toBeCloseTo(3e9, -4);
    expect(integralOf(rows, 'node-0', 'psmall')).toBeCloseTo(1e9, -4);
    expect(integralOf(rows, 'cluster_link_0_UP', 'bdata')).toBeCloseTo(2e8, -3);
    // Acknowledgements take 5 % on the way back, which crosses the backbone too.
    expect(integralOf(rows, 'cluster_link_0_DOWN', 'bandwidth_used')).toBeCloseTo(1e7, -3);
    expect(integralOf(rows, 'cluster_backbone', 'bandwidth_used')).toBeCloseTo(2.1e8, -3);
  });

  test.each(['cabinets', 'dragonfly', 'fat-tree', 'grid', 'ring', 'small', 'torus', 'vivaldi'])('of %s', (name) => {
    const engine = ring(engineOn(name));
    const rows = traced(engine);
    const hosts = engine.hosts.slice(-6);
    for (const { name: host, zone } of hosts) {
      expect(rows.find((row) => row[0] === 'Container' && row[6] === host).slice(1, 3)).toEqual([zone.name, 'HOST']);
      expect(integralOf(rows, host, 'pwork')).toBeCloseTo(1e9, -6);
      expect(rows.some((row) => row[6] === 'topology' && row.slice(7, 9).includes(host))).toBe(true);
    }
    expect(rows.filter((row) => row[2] === 'MESSAGE')).toHaveLength(hosts.length);
  });

  test('keeps sibling zones side by side', () => {
    const zones = traced(engineOn('grid')).filter((row) => row[0] === 'Container' && /^L\d$/.test(row[2]));
    expect(zones.map((row) => `${row[1]}/${row[6]} ${row[2]}`).sort()).toEqual([
      '0/grid L1',
      'grid/east L2',
      'grid/vault L2',
      'grid/west L2',
    ]);
  });

  test('follows failures and migration between depths', () => {
    const engine = new Engine(
      parsePlatform(`<platform version="4.1"><zone id="top" routing="Full">
        <cluster id="c" prefix="n" suffix="" radical="0-1" speed="1Gf" bw="1MBps" lat="0" router_id="gate"/>
        <zone id="far" routing="Full"><zone id="deep" routing="Full"><host id="1" speed="2Gf"/></zone></zone>
      </zone></platform>`),
    );
    const mover = engine.host('n0').spawn('mover', function* (self) {
      self.executeAsync(1e9, { host: engine.host('n1') }).cancel();
      yield* self.execute(3e9);
    });
    engine.host('n1').spawn('victim', function* () {
      yield* engine.mailbox('m').get();
    });
    engine.host('n0').spawn('sender', function* () {
      engine.mailbox('m').putAsync(0, { bytes: 1e9 }).detach();
    });
    engine.at(1, () => mover.migrate(engine.host('1')));
    engine.at(1.5, () => engine.host('n1').turnOff());
    const rows = traced(engine);
    expect(statesOf(rows, 'mover-1')).toEqual([
      ['execute', 0, 1],
      ['execute', 1, 2],
    ]);
    expect(statesOf(rows, 'victim-2')).toEqual([['receive', 0, 1.5]]);
    expect(statesOf(rows, 'n1')).toEqual([['off', 1.5, 2]]);
    expect(rows.find((row) => row[2] === 'ACTOR_LINK').slice(6, 9)).toEqual(['M', 'mover-1', 'mover-1']);
    expect([integralOf(rows, 'n0', 'speed_used'), integralOf(rows, '1', 'speed_used')]).toEqual([1e9, 2e9]);
  });

  test('shows a virtual machine, and its use on each physical host', () => {
    const engine = engineOn('cluster');
    const vm = engine.createVm('vm', engine.host('node-0'));
    vm.start();
    vm.spawn('guest', (self) => self.execute(3e9));
    engine.at(1, () => vm.moveTo(engine.host('node-1')));
    engine.at(2, () => vm.suspend());
    engine.at(4, () => vm.resume());
    engine.at(6, () => vm.destroy());
    const rows = traced(engine);
    expect(['node-0', 'node-1', 'vm'].map((name) => integralOf(rows, name, 'speed_used'))).toEqual([1e9, 2e9, 3e9]);
    expect(statesOf(rows, 'vm')).toEqual([['suspend', 2, 4]]);
    expect(rows.filter((row) => row[2] === 'VM_LINK')).toHaveLength(1);
  });

  test('shows disks, named states and waits only where asked', () => {
    const play = (options) => {
      const engine = engineOn('small');
      const barrier = engine.barrier(2);
      engine.host('alice').spawn('a', function* (self) {
        const leave = self.enterState('transaction', 'dtl');
        yield* self.host.disk('ssd').write(4e8);
        leave();
        yield* barrier.wait();
      });
      engine.host('bob').spawn('b', () => barrier.wait());
      return traced(engine, { actors: true, use: true, ...options });
    };
    expect(play({}).filter((row) => row[0] === 'State' || row[2] === 'DISK')).toEqual([]);
    const rows = play({ disks: true, states: true });
    expect(statesOf(rows, 'a-1').sort()).toEqual([
      ['transaction', 0, 1],
      ['write', 0, 1],
    ]);
    expect(statesOf(rows, 'b-2')).toEqual([['wait', 0, 1]]);
    expect(integralOf(rows, 'ssd', 'write_used')).toBe(4e8);
  });

  test('puts the tasks of no actor on their hosts', () => {
    const engine = engineOn('cluster', { 'host/model': 'ptask_L07' });
    const [a, b] = [engine.host('node-0'), engine.host('node-1')];
    const task = engine.createParallelExec({ hosts: [a, b], flops: [2e9, 1e9] });
    const transfer = engine.createTransfer(125e6, { from: a, to: b });
    task.addSuccessor(transfer).start();
    transfer.start();
    const rows = traced(engine);
    expect(statesOf(rows, 'node-0').map(([state]) => state)).toEqual(['execute', 'send']);
    expect(statesOf(rows, 'node-1').map(([state]) => state)).toEqual(['execute', 'receive']);
    expect([integralOf(rows, 'node-0', 'speed_used'), integralOf(rows, 'node-1', 'speed_used')]).toEqual([2e9, 1e9]);
  });

  test('ends the states of detached activities, and of many at once', () => {
    const engine = engineOn('cluster');
    engine.host('node-0').spawn('a', function* (self) {
      self.executeAsync(1e9).detach();
      yield* engine
        .host('node-1')
        .spawn('b', function* (other) {
          for (let i = 0; i < 40; i++) other.executeAsync(5e7);
          yield* engine
            .host('node-2')
            .spawn('c', (last) => last.sleep(3))
            .join();
        })
        .join();
    });
    const rows = traced(engine, { actors: true });
    expect(statesOf(rows, 'a-1')).toEqual([['execute', 0, 1]]);
    expect(statesOf(rows, 'b-2')).toEqual(Array(40).fill(['execute', 0, 2]));
  });

  test('is whole after a pause, in the middle of a message', () => {
    const [engine, file] = [exampleEngine(), scratch()];
    const trace = writeTrace(engine, file);
    engine.run({ until: 3 });
    trace.close();
    engine.run();
    expect(statesOf(dump(file), 'receiver-2')).toEqual([['receive', 0, 3]]);
  });

  test('is whole when an error ends the process', () => {
    const file = scratch();
    const script = `
      import { loadPlatform } from '@sim/platform'; import { Engine } from '@sim/s4u'; import { writeTrace } from '@sim/trace';
      const engine = new Engine(loadPlatform(${JSON.stringify(example('example.xml'))}));
      writeTrace(engine, ${JSON.stringify(file)});
      engine.host('bob').spawn('b', (self) => self.sleep(9));
      engine.host('alice').spawn('a', function* (self) { yield* self.sleep(2); throw new Error('oops'); });
      engine.run();`;
    expect(() => execFileSync('node', ['--input-type=module', '-e', script], { stdio: 'pipe' })).toThrow('oops');
    expect(statesOf(dump(file), 'b-1')).toEqual([['sleep', 0, 2]]);
  });

  test('goes on when a run that has ended gets more to do', () => {
    const [engine, file] = [engineOn('cluster'), scratch()];
    writeTrace(engine, file);
    for (const name of ['a', 'b']) {
      engine.host('node-0').spawn(name, (self) => self.execute(1e9));
      engine.run();
    }
    expect(integralOf(dump(file), 'node-0', 'speed_used')).toBe(2e9);
  });

  test('keeps odd names on their line', () => {
    const engine = engineOn('cluster');
    for (const name of ['</script>', 'say "hi"', 'two\nlines', '# é', '']) {
      engine.host('node-0').spawn(name, function* (self) {
        self.enterState(name, name);
        yield* self.execute(1e9, { category: name });
      });
    }
    const actors = traced(engine, { comments: ['one\n7 0 1 1'] }).filter((row) => row[2] === 'ACTOR');
    expect(actors.map((row) => row[6]).sort()).toEqual(['# é-4', '-5', '</script>-1', 'say ＂hi＂-2', 'two␊lines-3']);
  });
});

describe('the tracing settings', () => {
  function events(config) {
    const file = scratch();
    const engine = exampleEngine({ tracing: true, 'tracing/filename': file, ...config });
    traceFromConfig(engine);
    engine.run();
    return readFileSync(file, 'utf8').replace(/^%.*\n/gm, '');
  }

  test('write nothing while tracing is off', () => {
    const file = scratch();
    expect(traceFromConfig(exampleEngine({ 'tracing/filename': file }))).toBeUndefined();
    expect(existsSync(file)).toBe(false);
  });

  test('give comments and a header with the master switch alone', () => {
    const notes = scratch('txt');
    writeFileSync(notes, 'b\r\nc\r\n');
    const lines = events({ 'tracing/comment': 'a', 'tracing/comment-file': notes }).split('\n');
    expect(lines.slice(2)).toEqual(['# a', '# b', '# c', '']);
  });

  test.each([
    ['tracing/disable_power', true, / core_count /],
    ['tracing/disable_link', true, / latency /],
    ['tracing/disable-destroy', true, /^7 /m],
    ['tracing/platform/topology', false, / topology /],
    ['tracing/precision', 2, / 0\.000000 /],
  ])('%s:%s leaves out %s', (key, value, pattern) => {
    expect(events({ 'tracing/platform': true })).toMatch(pattern);
    expect(events({ 'tracing/platform': true, [key]: value })).not.toMatch(pattern);
  });
});

test('tracing changes no date', () => {
  const dates = (observe) => {
    const engine = engineOn('fat-tree');
    const ends = [];
    observe(engine);
    ring(engine, 16).on('activityEnded', () => ends.push(engine.now));
    engine.run();
    return ends;
  };
  expect(dates((engine) => [writeTrace(engine, scratch()), summarizeRun(engine)])).toEqual(dates(() => {}));
});

test('a trace reaches its file during the run', () => {
  const [engine, file] = [engineOn('cluster'), scratch()];
  writeTrace(engine, file);
  let written = 0;
  engine.host('node-0').spawn('a', function* (self) {
    for (let i = 0; i < 10_000; i++) yield* self.execute(1e6);
    written = statSync(file).size;
  });
  engine.run();
  expect(written).toBeGreaterThan(200_000);
  expect(readResourceUsage(file)[0].amount).toBeCloseTo(1e10, -4);
});

test('a bad file or option is named', () => {
  expect(() => writeTrace(exampleEngine(), `${scratch()}/a`)).toThrow('its folder does not exist');
  expect(() => writeTrace(exampleEngine(), scratch(), { actor: true })).toThrow('"actors"');
});

test('an earlier file stays until the clock moves, and then leaves nothing behind', () => {
  const [engine, file, fresh] = [exampleEngine(), scratch(), scratch()];
  const earlier = 'x'.repeat(1e6);
  writeFileSync(file, earlier);
  // The comment is longer than the buffer.
  for (const name of [file, fresh]) writeTrace(engine, name, { comments: ['c'.repeat(500_000)] });
  expect(readFileSync(file, 'utf8') === earlier).toBe(true);
  engine.run();
  expect(readFileSync(file).equals(readFileSync(fresh))).toBe(true);
});
