import { dragging } from '../widget/desktop.js';
import { dragByKeys } from './drag-by-keys.js';
import { dragByPointer } from './drag-by-pointer.js';

dragging.provide({ byPointer: dragByPointer, byKeys: dragByKeys });
