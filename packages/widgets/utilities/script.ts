import { script } from '../../catalog/widgets/utilities.js';
import {
  afterPass,
  attempt,
  defineWidget,
  loadScript,
  runCode,
  Widget,
  withSpec,
  type Markup,
  type Skipper,
} from '../../core/toolkit.js';
import { unseenRoot } from './unseen-root.js';

/** The scripts that wait for a file, so that all run in the order of the page. */
let queue: Promise<unknown> | undefined;

function runInTurn(run: () => Promise<void> | undefined): void {
  const turn = queue ? queue.then(run) : run();
  if (!turn) return;
  attempt(() => turn);
  const own: Promise<unknown> = turn.catch(() => {}).then(() => queue === own && (queue = undefined));
  queue = own;
}

/** Runs trusted code once, and again when `content` or `src` changes. */
export class Script extends withSpec(Widget, script) {
  declare hasRun_: boolean | undefined;

  static {
    defineWidget(script, this);
  }

  override draw_(): Markup {
    return unseenRoot(this);
  }

  override redraw(out: string[], skipper?: Skipper | null): void {
    if (!this.isDefer()) this.run_();
    super.redraw(out, skipper);
  }

  override afterPaint_(): void {
    afterPass(() => this.run_());
  }

  override propertyChanged_(name: string): void {
    if (name === 'content' || name === 'src') this.hasRun_ = false;
    super.propertyChanged_(name);
  }

  run_(): void {
    if (this.hasRun_) return;
    this.hasRun_ = true;
    const [source, content] = [this.getSrc(), this.getContent()];
    const loaded = source ? loadScript(source, null, this.getCharset()) : undefined;
    if (loaded) runInTurn(() => loaded);
    if (content) runInTurn(() => void attempt(() => runCode(content, 'script.content', this)));
  }
}
