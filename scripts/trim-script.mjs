// Leaves out of the files for a script tag what a minifier cannot know to be needless.
import { resolve } from 'node:path';

/** What only the server reads of an event in the catalog. */
const FOR_SERVER = new Set(['data', 'widgets']);

function walk(node, visit, parent) {
  if (!node || typeof node !== 'object') return;
  if (node.type) visit(node, parent);
  for (const child of Object.values(node)) walk(child, visit, node.type ? node : parent);
}

/** The line breaks that `html` would take out at run time go here, and follow the template, so that lines keep their numbers. */
function unfolded({ quasi }, code) {
  const edits = quasi.quasis.map(({ start, value: { raw } }) => {
    const from = code.indexOf(raw, start);
    return [from, from + raw.length, raw.replace(/(?<!>)\n\s*(?=\w)/g, ' ').replace(/\n\s*/g, '')];
  });
  const breaks = quasi.quasis.flatMap(({ value }) => value.raw.match(/\n/g) ?? []);
  return [...edits, [quasi.end, quasi.end, breaks.join('')]];
}

function withoutServerParts({ properties, end }, code) {
  return properties.flatMap(({ key, start }, index) => {
    const next = properties[index + 1]?.start ?? end - 1;
    return FOR_SERVER.has(key?.name) ? [[start, next, code.slice(start, next).replace(/./g, ' ')]] : [];
  });
}

/** `withSpec(Base, spec)` only adds types to `Base`. */
function baseAlone({ start, end, arguments: [base] }, code) {
  return [start, end, code.slice(base.start, base.end) + code.slice(start, end).replace(/./g, '')];
}

const TAGGED = resolve(import.meta.dirname, '../packages/catalog/tagged.ts');

function withoutTags(code) {
  const short = code.replace(
    /className: ("[\w.]+\.(\w+)"),(\s*)tag: "(\w+)",/g,
    (all, className, name, gap, tag) => (name.toLowerCase() === tag ? `...tagged(${className}),${gap}` : all),
  );
  return short === code ? code : `${short}\nimport { tagged } from ${JSON.stringify(TAGGED)};`;
}

export const trimScript = {
  name: 'trim-script',
  enforce: 'post',
  transform(code, id) {
    const isSpec = /\/packages\/catalog\/(widgets\/.*|shared|root)\.ts$/.test(id);
    if (!isSpec && !/html`|withSpec\(/.test(code)) return null;
    const edits = [];
    walk(this.parse(code), (node, parent) => {
      if (node.tag?.name === 'html') edits.push(...unfolded(node, code));
      if (node.callee?.name === 'withSpec') edits.push(baseAlone(node, code));
      if (isSpec && node.type === 'ObjectExpression' && parent.key?.name !== 'properties')
        edits.push(...withoutServerParts(node, code));
    });
    for (const [from, to, text] of edits.sort(([one], [other]) => other - one))
      code = code.slice(0, from) + text + code.slice(to);
    return { code: isSpec ? withoutTags(code) : code, map: null };
  },
};
