/** The features of every app's bundle. The files for a script tag are built without this module, and say so themselves. */
import '../input/drag-feature.js';
import { offerChunk } from '../packages/chunks.js';
import '../widget/foreign-feature.js';

offerChunk('@push', () => import('../push/push-feature.js'));
