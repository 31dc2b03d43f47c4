/** `dist/zk-loader.js`: the core and the commonest widgets. It fetches what a page shows, and then the rest. */
import { boot } from '../../core/api/boot.js';
import { afterPaint } from '../../core/dom/after-paint.js';
import { endMountingWith } from '../../core/mount/progress.js';
import { offerChunk } from '../../core/packages/chunks.js';
import { Lazy } from '../../core/packages/lazy.js';
import { awaitBuiltIns } from '../../core/packages/loading.js';
import { use } from '../../core/toolkit.js';
import { EVERYTHING } from '../../protocol/index.js';
import { Div } from '../basics/div.js';
import { Label } from '../basics/label.js';
import { Separator } from '../basics/separator.js';
import { Span } from '../basics/span.js';
import { Hlayout } from '../boxes/hlayout.js';
import { Vlayout } from '../boxes/vlayout.js';
import { A } from '../buttons/a.js';
import { Button } from '../buttons/button.js';
import { Checkbox } from '../buttons/checkbox.js';
import { Textbox } from '../inputs/textbox.js';
import { offerLanguages } from '../language/on-demand.js';
import { BUILT_IN_PACKAGES, offerBuiltInChunks } from './built-in-chunks.generated.js';
import { linkChunks, loadCoreStyles } from './linker.js';
import { offerOptionalChunks } from './optional-chunks.generated.js';

use(A, Button, Checkbox, Div, Hlayout, Label, Separator, Span, Textbox, Vlayout);
awaitBuiltIns(`${BUILT_IN_PACKAGES} zk.fmt zk.eff zk.compat`);
offerBuiltInChunks();
offerOptionalChunks();

const element = new Lazy(() => import('../../core/mount/element.js'));
const everything = offerChunk(EVERYTHING, async () => {
  const [{ installEverything, installCompat }, { defineElement }] = await Promise.all([
    import('../../compat/everything.js'),
    element.prefetch(),
  ]);
  installCompat();
  installEverything();
  defineElement(started);
});

const parsed = new Promise((resolve) =>
  document.readyState === 'loading' ? document.addEventListener('DOMContentLoaded', resolve) : resolve(0),
);

/** What must be there before the first mount: the texts, the stylesheet, and `<zk-mount>` where the page has one. */
async function prepare(): Promise<void> {
  linkChunks();
  const texts = offerLanguages();
  await parsed;
  const hasElement = !!document.querySelector('zk-mount');
  await Promise.all([texts, loadCoreStyles(), hasElement && element.load()]);
  element.module?.defineElement(started);
}

const started = boot(prepare);
endMountingWith(() => afterPaint().then(() => everything.prefetch()));
