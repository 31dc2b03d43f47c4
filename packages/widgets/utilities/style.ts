import { style } from '../../catalog/widgets/utilities.js';
import {
  defineWidget,
  documentOf,
  html,
  ownScript,
  whileBound,
  Widget,
  withSpec,
  type Markup,
} from '../../core/toolkit.js';
import { unseenRoot } from './unseen-root.js';

/** An adopted sheet needs no leave from the page's policy, but cannot `@import`. Returns its own removal. */
function addSheet(node: HTMLElement, css: string, media: string): () => void {
  const root = documentOf(node);
  if (!root.adoptedStyleSheets || css.includes('@import')) {
    const element = Object.assign(document.createElement('style'), {
      nonce: ownScript.nonce,
      media,
      textContent: css,
    });
    node.after(element);
    return () => element.remove();
  }
  const sheet = new CSSStyleSheet({ media });
  sheet.replaceSync(css);
  root.adoptedStyleSheets.push(sheet);
  return () => void (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}

/** Trusted CSS, which holds for the whole page while the widget is in it. */
export class Style extends withSpec(Widget, style) {
  declare removeSheet_: (() => void) | undefined;

  static {
    defineWidget(style, this);
  }

  override draw_(): Markup {
    const href = this.getSrc();
    return href
      ? html`<link${this.rootAttrs_({ rel: 'stylesheet', href, media: this.getMedia() })}>`
      : unseenRoot(this);
  }

  override afterPaint_(): void {
    const css = this.getContent();
    this.removeSheet_?.();
    this.removeSheet_ = css ? whileBound(this, (node) => addSheet(node, css, this.getMedia())) : undefined;
  }
}
