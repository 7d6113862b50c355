import fc from 'fast-check';
import { scanWithXmldom } from './scan-with-xmldom.js';
import { scanXml } from './scan-xml.js';
import type { XmlListener } from './xml-listener.js';

const byXmldom = (text: string, listener: XmlListener) =>
  scanWithXmldom(text, listener, { offset: 0, line: 1, open: [], hasTag: false });

function events(scan: typeof scanXml, text: string) {
  const seen: unknown[] = [];
  const broken = new Error('broken');
  try {
    scan(text, {
      open: (name, attributes, line) => seen.push([line, name, ...attributes]),
      close: () => seen.push('close'),
      text: (content, line) => content.trim() && seen.push([line, content]),
      broken: () => {
        throw broken;
      },
    });
  } catch (error) {
    if (error !== broken) throw error;
    seen.push('broken');
  }
  return seen;
}

test("xmldom's private reader streams tags, text and lines", () => {
  expect(events(byXmldom, `<!DOCTYPE a>\n<a\n x='&lt;&#233;'>\n<b:c y="1"/><![CDATA[<hi>]]></a>`)).toEqual([
    [2, 'a', 'x', '<é'],
    [4, 'b:c', 'y', '1'],
    'close',
    [4, '<hi>'],
    'close',
  ]);
});

test('what the listener throws comes out unchanged', () => {
  const error = new RangeError('mine');
  const fail = () => {
    throw error;
  };
  expect(() => byXmldom('<a/>', { open: fail, close: fail, text: fail, broken: fail })).toThrow(error);
});

test('the short cut reads what xmldom reads, and no more', () => {
  const pieces = [
    '<a>',
    '</a>',
    '</a >',
    '<b x="1" y = \'2\'/>',
    '<b\nx="é">',
    '</b>',
    '\n',
    ' ',
    'text',
    '<!-- <c> -->',
  ];
  const rare = [
    ...`<>/&"'=\t`,
    '&amp;',
    '<b x="1" x="2"/>',
    '<b x="1"y="2"/>',
    '<b x="\n"/>',
    '<a1/>',
    '<!-- -- -->',
    '<!DOCTYPE a>',
    '<![CDATA[x]]>',
    '<?pi?>',
    '<b x',
  ];
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.constantFrom(...rare));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), fc.boolean(), (parts, wrap) => {
      const text = wrap ? `<root>${parts.join('')}</root>` : parts.join('');
      expect(events(scanXml, text)).toEqual(events(byXmldom, text));
    }),
    { seed: 6, numRuns: 4000 },
  );
});
