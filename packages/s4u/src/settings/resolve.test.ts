import { parseConfig, resolveSettings } from './resolve.js';

const inFile = (key, value) => ({ key, value, place: { file: 'p.xml', line: 3 } });

test("the user's settings win over the platform's, whatever their spelling", () => {
  const { values } = resolveSettings({ TCP_gamma: 5, 'network/crosstraffic': 'OFF' }, [
    inFile('network/TCP-gamma', '9'),
    inFile('smpi/bw_factor', '100:0.5;0:0.9'),
    inFile('workstation/model', 'compound'),
    inFile('contexts/stack-size', '8'),
  ]);
  expect(values).toMatchObject({
    'network/TCP-gamma': 5,
    'network/crosstraffic': false,
    'host/model': 'default',
    'network/bandwidth-factor': [
      { above: 0, factor: 0.9 },
      { above: 100, factor: 0.5 },
    ],
  });
});

test("a platform's settings for features that we leave out earn a warning", () => {
  expect(resolveSettings({}, [inFile('smpi/host-speed', '1')]).warnings).toEqual([
    { message: expect.stringContaining('smpi/host-speed'), place: { file: 'p.xml', line: 3 } },
  ]);
});

test('all errors come together, each with its place and its fix', () => {
  const config = { 'network/model': 'cm02', 'network/loopback-bw': '1GBps', 'network/bandwidth-factor': 0 };
  expect(() => resolveSettings(config, [inFile('network/modle', 'CM02')])).toThrow(
    /"cm02".*Did you mean "CM02"\?\n.*"1GBps".*no unit.\n.*above 0.*\np.xml:3: .*Did you mean "network\/model"/,
  );
});

test('--cfg values split at commas and spaces, but only before a key', () => {
  expect(parseConfig(['a/b:1,c:0:2;5:3 d:x', 'tracing/comment:one, two', 'd:y'])).toEqual({
    'a/b': '1',
    c: '0:2;5:3',
    d: 'y',
    'tracing/comment': 'one, two',
  });
  expect(() => parseConfig('network/model=CM02')).toThrow(/key:value/);
});
