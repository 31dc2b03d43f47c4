import { pushing } from '../widget/desktop.js';
import { group } from './group.js';
import { push } from './push.js';

pushing.provide({ push, group });
