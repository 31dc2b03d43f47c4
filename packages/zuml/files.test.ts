import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzing } from '../protocol/testing/fuzz.js';
import { decode, MarkupError, parseBundle, parsePage, Source } from './index.js';

const PAGE = '<?page title="Größe"?>\n<label value="5 €\u00a0net">\n</label>\n';
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;

function read(bytes) {
  const { directives, children } = parsePage(decode(bytes, 'a.zul'));
  return [directives[0].values.get('title').pattern, children[0].settings[0].value.pattern, children.length];
}

describe('a page as people save it', () => {
  test.each(
    Object.entries({
      clean: utf8(PAGE),
      'byte-order mark': utf8(`\ufeff${PAGE}`),
      'UTF-16': utf16(`\ufeff${PAGE}`),
      'UTF-16, big-endian': utf16(`\ufeff${PAGE}`).swap16(),
      'UTF-16 without a mark': utf16(PAGE),
      'UTF-16 that still declares UTF-8': utf16(`\ufeff${declaration('UTF-8')}${PAGE}`),
      'UTF-8 that still declares UTF-16': utf8(declaration('UTF-16') + PAGE),
      'a declared code page': windows1252(declaration('windows-1252') + PAGE),
      CRLF: utf8(PAGE.replaceAll('\n', '\r\n')),
      'blank lines before the declaration': utf8(`\n \n${declaration('UTF-8')}${PAGE}`),
      'entities of HTML': utf8(
        PAGE.replace('\u00a0', '&nbsp;').replace('€', '&euro;').replace('ö', '&#xF6;'),
      ),
      'a DOCTYPE': utf8(`<!DOCTYPE zk SYSTEM "zul.dtd">${PAGE}`),
      'Ctrl-Z': utf8(`${PAGE}\x1a`),
    }),
  )('%s', (_name, bytes) => expect(read(bytes)).toEqual(['Größe', '5 €\u00a0net', 1]));

  test.each([
    [windows1252(PAGE), 'a.zul:1:17: This is not valid UTF-8. Save the file as UTF-8, or name its encoding'],
    [utf8(declaration('ISO-8859-1') + PAGE), 'declares ISO-8859-1, but its bytes are UTF-8'],
    [utf8(declaration('klingon') + PAGE), 'The encoding "klingon" is not known'],
    [Buffer.from([0xff, 0xfe, 0, 0, 60, 0, 0, 0]), 'UTF-32'],
    [
      utf8('<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><label value="&e;"/>'),
      'Entities cannot be declared',
    ],
  ])('refusal %#', (bytes, message) => expect(() => read(bytes)).toThrow(message));
});

describe('an error names its place', () => {
  const parse = (text) => () => parsePage(new Source('a.zul', text));

  test('and shows the line', () => {
    expect(parse('<div>\n  <label value="&lt; ${1 +}"/>\n</div>')).toThrow(
      /^a\.zul:2:27: .*\n {2}2 \| {3}<label value="&lt; \$\{1 \+\}"\/>\n {4}\| {27}\^$/,
    );
  });

  test.each([
    ['<div>\n<label>\n</div>', '3:1: Expected </label>, to close the element of line 2.'],
    ['<div>\n <label/>', '1:1: <div> is never closed.'],
    ['<a if="${a && b}"/>\n<b/>;', '1:12: A bare & is not allowed.'],
    ['<a>&nbps;</a>', 'Did you mean &nbsp;?'],
    ['<zscript>if (a < b) c()</zscript>', 'write &lt;'],
    ['<a b=“c”/>', 'Use straight quotes'],
    ['<a b="1" b="2"/>', 'duplicate attribute'],
    ['<a w:onClick=""/>', '1:4: The prefix "w" is not declared. Add xmlns:w="client"'],
    ['<a xmlns:w="clinet"/>', 'Did you mean "client"?'],
    ['<?pgae title="a"?>', 'Did you mean <?page?>?'],
    ['<?page titel="a"?>', 'Did you mean "title"?'],
    ['<?page title=a?>', 'expected name="value"'],
    ['<?import class="a.B"?>', "zfuse does not have ZK's <?import?>."],
    ['<label value="@laod(vm.a)"/>', 'Did you mean @load?'],
    ['<label value="@load(vm.a"/>', '1:25: In an expression, expected "," or ")"'],
    ['<label value="@load(vm.a) px"/>', 'Expected another annotation'],
    [`<a onClick="@command('go', each)"/>`, 'Name each argument'],
    ['<if test="@save(vm.a)"/>', 'takes one @load'],
    ['<label value="@audit(level=1)"/>', 'zfuse does not have the annotation @audit.'],
    ['<zscript language="Groovy"/>', 'Scripts are JavaScript, not Groovy.'],
    ['<zk foreach="a"/>', 'Did you mean "forEach"?'],
    ['<zk switch="a"><label/></zk>', 'Only <zk> can be a branch here.'],
    ['<a forward="save"/>', 'Expected a forward'],
    ['<div><![CDATA[<b>]]><!-- c -->${)}</div>', '1:33: '],
    ['<div>'.repeat(1001), 'more than 1000 levels'],
  ])('%#', (text, message) => expect(parse(text)).toThrow(message));

  test('whatever is done to a page', () => {
    const sample = `<?xml version="1.0"?><?component name="m" macroURI="m.zul"?><zk xmlns:w="client" xmlns:n="native">
      <window id="a" apply="A, \${b}" forward="onOK=a.onGo(\${1})" fulfill="a.onOpen=b.zul" w:onClick="f('\${a}')">
      <zk switch="\${a}"><zk case="a, /b+/">t &amp; u</zk></zk><html><b c="d">e</b></html><!-- c -->
      <n:p forEach="1, \${[2]}"><attribute w:name="x"><![CDATA[a < b]]></attribute></n:p></window></zk>`;
    const insertion = fc.oneof(
      fc.constantFrom(...'<>&"\'${}/=:;[]!?-(,', '<![CDATA[', '<zk>'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(12), insertion), {
      minLength: 1,
      maxLength: 3,
    });
    const isHandled = (changes) => {
      const text = changes.reduce(
        (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
        sample,
      );
      try {
        return !!parsePage(decode(utf8(text), 'a.zul'));
      } catch (error) {
        if (!(error instanceof MarkupError)) throw error;
        return error.line >= 1 && error.column >= 1;
      }
    };
    expect(parse(sample)).not.toThrow();
    fc.assert(fc.property(edits, isHandled), fuzzing(3000, 11));
  });
});

describe('a message bundle', () => {
  const entries = (text) => Object.fromEntries(parseBundle(new Source('a.properties', text)));

  test('has the forms of Java and of ZK', () => {
    const text =
      '# c\r\n a = b c \r\nd:caf\\u00e9\\n\nlong=one \\\n  two\nblock={ \n x \ny\t\n} \ng.={\nh=i\n}\nempty=\n';
    expect(entries(text)).toEqual({
      a: 'b c',
      d: 'café\n',
      long: 'one two',
      block: ' x\ny',
      'g.h': 'i',
      empty: '',
    });
  });

  test('names a block that is never closed', () => {
    expect(() => entries('a=b\nc={\nd')).toThrow('a.properties:2:1: This { is never closed.');
  });
});
