import { didYouMean, getOwn } from '../protocol/index.js';
import { Attributes } from './attributes.js';
import { NO_NAMESPACES } from './namespaces.js';
import { MarkupError } from './source.js';
import type { Syntax } from './syntax.js';
import type { Directive } from './template.js';
import type { XmlInstruction } from './xml.js';

interface Rule {
  /** It needs one of these. */
  readonly needs?: readonly string[];
  /** The attributes that it takes. Any, when absent. */
  readonly takes?: readonly string[];
  /** Attributes that ZK takes, with the values that say what zfuse does anyway. */
  readonly fixed?: Readonly<Record<string, RegExp>>;
}

const NEVER = /(?!)/;
const RULES: Readonly<Record<string, Rule>> = {
  page: {
    takes: ['title', 'id', 'style', 'viewport', 'lang'],
    fixed: {
      language: /^xul\/html$/,
      zscriptLanguage: /^javascript$/i,
      'zscript-language': /^javascript$/i,
      contentType: /^text\/html\b/i,
      docType: /^html$/i,
      cacheable: /^false$/,
      complete: /^false$/,
      automaticTimeout: /^false$/,
      widgetClass: NEVER,
      xml: NEVER,
    },
  },
  script: { needs: ['src', 'content'] },
  style: { needs: ['href', 'src', 'content'] },
  link: { needs: ['href'] },
  meta: {},
  component: { needs: ['macroURI', 'macro-uri', 'templateURI', 'extends', 'class'] },
  init: { needs: ['class', 'use', 'zscript'] },
  'variable-resolver': { needs: ['class', 'use'] },
  taglib: { takes: ['prefix'], needs: ['prefix'], fixed: { uri: /\/dsp\/web\/core\/?$|\/core\.dsp\.tld$/ } },
};

/** What to do instead of the directives that only ZK has. */
const INSTEAD: Readonly<Record<string, string>> = {
  import: 'Use an import statement in a <zscript>, or <?component?>.',
  'xel-method': 'Declare the function in a <zscript>; expressions can call it.',
  'function-mapper': 'Declare the function in a <zscript>, or call page.addFunctionMapper().',
  evaluator: 'There is one expression language.',
  forward: 'Call Executions.sendRedirect() in a <zscript>, or use <include>.',
  header: "Set the header in the server that holds zfuse's handler.",
  'root-attributes': 'For the language, use <?page lang="…"?>.',
};

export function readDirective(instruction: XmlInstruction, syntax: Syntax): Directive {
  const { name, source, offset, malformed } = instruction;
  const rule = getOwn(RULES, name);
  const instead = getOwn(INSTEAD, name);
  if (instead)
    throw new MarkupError('unsupported', instruction, `zfuse does not have ZK's <?${name}?>. ${instead}`);
  const attributes = new Attributes(instruction, NO_NAMESPACES, syntax);
  if (!rule)
    return attributes.fail(
      `<?${name}?> is not a directive.${didYouMean(name, Object.keys(RULES), (near) => `<?${near}?>`)}`,
    );
  if (malformed) throw new MarkupError('markup-syntax', malformed, `In <?${name}?>, expected name="value".`);

  const guard = { if: attributes.take('if'), unless: attributes.take('unless') };
  const values = attributes.takeRest();
  for (const [key, value] of values) {
    const fixed = getOwn(rule.fixed, key);
    if (fixed && !fixed.test(value.pattern))
      throw new MarkupError(
        'unsupported',
        value,
        `zfuse does not have ZK's <?${name} ${key}="${value.pattern}"?>.`,
      );
    if (!fixed && rule.takes && !rule.takes.includes(key))
      attributes.fail(`<?${name}?> has no attribute "${key}".${didYouMean(key, rule.takes)}`, value);
  }
  if (rule.needs && !rule.needs.some((key) => values.has(key)))
    attributes.fail(`<?${name}?> needs the attribute ${rule.needs.map((key) => `"${key}"`).join(' or ')}.`);
  if (name === 'component' && !values.get('name')?.constant) attributes.fail('<?component?> needs a "name".');
  return { source, offset, name, guard, values };
}
