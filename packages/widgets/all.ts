/** The entry `zfuse/widgets/all`: importing it lets JSON name every widget. */
import { Macro, Native, use } from '../core/index.js';
import * as classes from './classes.js';

use(Macro, Native, ...Object.values(classes));
