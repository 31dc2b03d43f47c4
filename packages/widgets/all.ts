/** The entry `zfuse/widgets/all`: importing it lets JSON name every widget, in the language of the page. */
import { useEveryWidget } from './every-widget.js';
import { importTable } from './language/modules.js';
import { followPage } from './language/switching.js';

useEveryWidget();
if (typeof document !== 'undefined') void followPage(importTable);
