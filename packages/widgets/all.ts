/** The entry `zfuse/widgets/all`: importing it lets JSON name every widget. */
import { zk } from '../core/index.js';
import * as classes from './classes.js';

zk.use(...Object.values(classes));
