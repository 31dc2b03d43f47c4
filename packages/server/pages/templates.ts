import type { Arguments } from '../../zuml/index.js';
import type { Component } from '../components/component.js';

/** Markup that can be made into components again and again, as for each row of a model. */
export interface Template {
  /** The attributes of `<template>` other than its name. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /**
   * Makes the components in `parent`, before `before` or else last, and returns the top ones. Expressions and
   * handlers see `variables`; `each` and `forEachStatus` also go by the names in `var` and `status`. The result
   * is a promise only where the markup awaits.
   */
  create(parent: Component | null, before?: Component | null, variables?: Arguments): Component[];
}
