export { parseBundle } from './bundles.js';
export { codeTemplateOf, fillCode } from './client-code.js';
export { decode, decodeText } from './decode.js';
export { checkedUrl, escapeCss } from './escapes.js';
export {
  evaluate,
  evaluateAll,
  evaluateNow,
  localValue,
  passes,
  type ActiveNode,
  type Host,
  type Locals,
} from './evaluator.js';
export { toText } from './expressions/coercion.js';
export { CORE_FUNCTIONS } from './expressions/core-functions.js';
export { lacksMember, Lookup, memberOf } from './expressions/members.js';
export type { Variables } from './expressions/operators.js';
export { parsePage } from './reader.js';
export { checkSettable, domValue, propertyValue } from './setting-values.js';
export { childrenFor, settingOf } from './settings.js';
export { MarkupError, placed, placeWithin, Source, type Place } from './source.js';
export { SPECIAL_ELEMENTS } from './special-elements.js';
export { runSteps, settled, type Steps } from './steps.js';
export { DEFAULT_SYNTAX, type Bounds } from './syntax.js';
export type * from './template.js';
export { parseText, Text } from './text.js';
export type { XmlText } from './xml.js';
