import { memberOf } from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import { Clients } from '../engine/clients.js';
import { WrongValueException } from '../engine/responses.js';
import { isHidden } from './admission.js';

/** Whether a property can be read, which for an input means that it is valid. If not, the input shows why. */
export function checkInput(input: Component, property = 'value'): boolean {
  try {
    if ('getRawValue' in input) memberOf(input, property);
    return true;
  } catch (error) {
    if (!(error instanceof WrongValueException)) throw error;
    Clients.wrongValue(input, error.message);
    return false;
  }
}

export const Forms = {
  /** Checks every input in `container` that the user can reach, marks the wrong ones, and focuses the first. Returns whether all are valid. */
  check(container: Component): boolean {
    const wrong = container
      .queryAll('*')
      .filter((each) => !each.heldFlag('disabled') && !isHidden(each) && !checkInput(each));
    wrong[0]?.focus();
    return !wrong.length;
  },
} as const;
