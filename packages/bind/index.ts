export { Binder } from './binder.js';
export type { Converter } from './converters.js';
export { bindElement, buildRegion } from './elements.js';
export type { FormStatus } from './form.js';
export {
  type BindHost,
  type GlobalCommand,
  type Listener,
  type ModelPort,
  type Queue,
  type RowMaker,
} from './host.js';
export { takesBoundModel } from './lists.js';
export { BINDER_ATTRIBUTES, checkFits, namesItems, planOf, type ElementPlan, type Use } from './plan.js';
export { endRegionsIn } from './region.js';
export { Restoration, type StoredBinding } from './restoration.js';
export { itemKeysOf, snapshotOf } from './snapshot.js';
export type { ValidationContext, Validator } from './validation.js';
export { DEFAULT_QUEUE, globalCommand, noSuchCommand } from './view-model.js';
export { hasPrivateMembers, neverWatch, notifyChange } from './watching/observer.js';
