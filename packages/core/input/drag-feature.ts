import { dragging } from '../widget/desktop.js';
import { attach, detach, DnD, dragByPointer } from './drag-and-drop.js';
import { dragByKeys } from './drag-by-keys.js';

dragging.provide({
  attach,
  detach,
  ghost: (...args) => DnD.ghost(...args),
  byPointer: dragByPointer,
  byKeys: dragByKeys,
});
