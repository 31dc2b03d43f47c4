export { parseBundle } from './bundles.js';
export { codeTemplateOf, fillCode } from './client-code.js';
export { decode, decodeText } from './decode.js';
export { checkedUrl, escapeCss } from './escapes.js';
export type { Annotation } from './annotations.js';
export { apply, build, buildTemplate, findTemplate, MarkupTemplate, open } from './builder.js';
export { chosenBranch, passes } from './conditions.js';
export {
  Alias,
  BuildContext,
  localValue,
  resolveAlias,
  type Host,
  type Locals,
  type NodeTemplate,
  type Slot,
} from './context.js';
export { entriesOf, type Arguments, type Entries } from './entries.js';
export { assign, read, targetOf } from './expressions/evaluator.js';
export { toText } from './expressions/coercion.js';
export { CORE_FUNCTIONS } from './expressions/core-functions.js';
export { callMethod, lacksMember, Lookup, memberOf, setMember } from './expressions/members.js';
export {
  pathOf,
  subexpressionsOf,
  type Expression,
  type ReadObserver,
  type Scope,
} from './expressions/tree.js';
export { isIterable, turnsOf, type LoopStatus } from './loops.js';
export { parsePage } from './reader.js';
export { checkSettable, domValue, domValueFor, propertyValue, valueFor } from './setting-values.js';
export { childrenFor, settingOf } from './settings.js';
export { MarkupError, placed, placeWithin, Source, type Place } from './source.js';
export { SPECIAL_ELEMENTS } from './special-elements.js';
export { runSteps, settled, type Steps } from './steps.js';
export { DEFAULT_SYNTAX, type Bounds } from './syntax.js';
export type * from './template.js';
export { evaluateAll, parseText, Text, type Embedded } from './text.js';
export type { XmlText } from './xml.js';
