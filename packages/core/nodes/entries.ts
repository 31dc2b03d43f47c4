import { capitalized, checkValue, eventProblem, urlProblem } from '../../catalog/base.js';
import { didYouMean, isRecord, messageOf, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { membersOf } from '../classes/types.js';
import { report, warn } from '../errors.js';
import { Widget } from '../widget/widget.js';

export const MAPS = ['listeners', 'overrides', 'attributes'];
/** The keys that make a node, and are no properties of its widget. */
export const STRUCTURE = ['widget', 'uuid', 'children'];

function adviceFor({ spec_: { properties, events } }: Widget, name: string): string {
  if (events.has(name)) return ' An event goes into "on" or "listeners".';
  const known = [...properties.keys(), ...MAPS, 'children', 'on'].filter((key) => key !== name);
  return didYouMean(name, known);
}

/** Sets one entry of a node. `read` checks the value of a declared property. */
export function applyEntry(
  widget: Widget,
  name: string,
  given: unknown,
  path: string,
  read = checkValue,
  onWarning = warn,
): void {
  const place = `${path}.${name}`;
  const { properties } = widget.spec_;
  const property = properties.get(name);
  const isCustomMold = name === 'mold' && typeof given === 'string' && given in widget.molds_();
  let value = property && !isCustomMold ? read(property, given, place) : given;
  const refusal = property && urlProblem(property, value, place);
  if (refusal) {
    report(refusal);
    value = null;
  }
  if (
    name === 'on' &&
    value != null &&
    !(Array.isArray(value) && value.every((each) => typeof each === 'string'))
  ) {
    throw wrongType(place, 'a list of event names', value);
  }
  if (MAPS.includes(name) && value != null && !isRecord(value)) throw wrongType(place, 'a map', value);
  const events = name === 'on' ? value : name === 'listeners' && Object.keys(value ?? {});
  for (const event of (events || []) as string[]) {
    const problem = eventProblem(widget.spec_, event);
    if (problem) onWarning(`${place}: ${problem}`);
  }
  if (STRUCTURE.includes(name) || typeof membersOf(widget)[`set${capitalized(name)}`] !== 'function') {
    return onWarning(
      `${path}: ${widget.widgetName} has no property ${quote(name)}.${adviceFor(widget, name)}`,
    );
  }
  try {
    // A subclass may have a property of its own that is named `on`.
    if (name === 'on') Reflect.apply(Widget.prototype.setOn, widget, [value]);
    else widget.set(name, value);
  } catch (error) {
    const message = messageOf(error);
    const code = error instanceof ZfuseError ? error.code : 'setter-failed';
    throw new ZfuseError(
      code,
      MAPS.includes(name) && message.startsWith(name) ? `${path}.${message}` : `${place}: ${message}`,
      { cause: error },
    );
  }
}
