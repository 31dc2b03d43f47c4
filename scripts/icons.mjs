// Turns packages/widgets/icons/names.json (Lucide's name, then the `z-icon-*` names it stands for) into CSS.
import { readFileSync } from 'node:fs';

const LUCIDE = 'node_modules/lucide-static';
const STROKE = "fill='none' stroke='red' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'";

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export const iconLicence = () => readFileSync(`${LUCIDE}/LICENSE`, 'utf8');

/** To a tenth of the 24 units, which no eye tells apart. A dot is a line of almost no length, and must stay one. */
function rounded(number) {
  const tenths = Math.round(number * 10) / 10;
  return ` ${tenths || Math.sign(number) / 10}`;
}

function shortened(geometry) {
  return geometry
    .replace(/-?\d*\.\d+/g, rounded)
    .replace(/(?<!\d)0\./g, '.')
    .replace(/ +/g, ' ')
    .replace(/^ | (?=[-a-z])|(?<=[a-z]) |(?<=\.\d) (?=\.)/gi, '');
}

function shape([tag, attributes]) {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}='${shortened(value)}'`);
  return `<${tag}${pairs.sort().join('')}/>`;
}

export function iconRules() {
  const drawings = readJson(`${LUCIDE}/icon-nodes.json`);
  const rules = Object.entries(readJson('packages/widgets/icons/names.json')).map(([source, names]) => {
    if (!drawings[source]) throw new Error(`names.json: Lucide has no icon "${source}".`);
    const shapes = drawings[source].map(shape).join('');
    const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' ${STROKE}>${shapes}</svg>`;
    return `${names.map((name) => `.z-icon-${name}`).join()}{--z-icon:url("data:image/svg+xml,${svg}")}`;
  });
  return rules.join('\n');
}
