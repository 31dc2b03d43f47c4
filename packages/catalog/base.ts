/** How widgets and properties are declared, without any concrete widget. */
export type * from './accessors.generated.js';
export * from './coerce.js';
export * from './custom-spec.js';
export * from './event-names.js';
export * from './nesting.js';
export * from './resolve.js';
export type { EventSpec, PropertySpec, ValueTypes, WidgetSpec } from './spec.js';
export * as rootSpecs from './root.js';
