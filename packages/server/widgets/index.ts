/**
 * A class for each widget of the catalog, made by scripts/component-classes.mjs. A widget with behaviour of
 * its own has a file here, named for its class (`InputWidget` in `input-widget.ts`), which exports a subclass
 * of `…Base`, which is the parent class with the types of the widget's own properties. That subclass then takes the generated one's place, also as a base of others.
 */
export * from './generated/index.generated.js';
