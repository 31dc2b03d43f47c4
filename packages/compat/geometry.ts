/** What `zk(node)` has for measuring and moving elements. */
import { ElementWrapper } from '../core/api/wrapper.js';
import { html, jq, parseElement, viewport } from '../core/toolkit.js';
import { addMembers } from './members.js';

type Point = [x: number, y: number];
type Sides = Record<string, string>;

const sides = (pattern: string): Sides =>
  Object.fromEntries(
    ['left', 'right', 'top', 'bottom'].map((side) => [side.charAt(0), pattern.replace('*', side)]),
  );

export const SIDES = {
  margins: sides('margin-*'),
  borders: sides('border-*-width'),
  paddings: sides('padding-*'),
};

/** For an element that `makeVParent` has moved to the body: what marks its place. */
const homes = new WeakMap<Element, HTMLElement>();
/** For an element that `absolutize` has taken out of the flow: its styles before that. */
const flowStyles = new WeakMap<Element, Record<string, string>>();

/** An empty selection measures as an element that is not in the page. */
const nodeIn = ({ jq: nodes }: ElementWrapper): HTMLElement => nodes[0] ?? document.createElement('div');

function sum(wrapper: ElementWrapper, letters: string, ...kinds: Sides[]): number {
  const style = getComputedStyle(nodeIn(wrapper));
  const names = kinds.flatMap((kind) => [...letters].flatMap((letter) => kind[letter] ?? []));
  return names.reduce((total, name) => total + (parseFloat(style.getPropertyValue(name)) || 0), 0);
}

/** `borderWidth` and its like for one axis. */
function measuresOf(size: 'Width' | 'Height', letters: string) {
  const { margins, borders, paddings } = SIDES;
  const summing = (...kinds: Sides[]) =>
    function (this: ElementWrapper) {
      return sum(this, letters, ...kinds);
    };
  const inner = (wrapper: ElementWrapper, outer: number, withoutMargin?: boolean) =>
    Math.max(0, outer - sum(wrapper, letters, borders, paddings, withoutMargin ? margins : {}));
  return {
    [`margin${size}`]: summing(margins),
    [`border${size}`]: summing(borders),
    [`padding${size}`]: summing(paddings),
    [`padBorder${size}`]: summing(borders, paddings),
    [`offset${size}`](this: ElementWrapper) {
      return nodeIn(this)[`offset${size}`];
    },
    [`content${size}`](this: ElementWrapper, withoutMargin?: boolean) {
      return inner(this, nodeIn(this)[`offset${size}`], withoutMargin);
    },
    /** The style that gives the element this outer size. */
    [`revised${size}`](this: ElementWrapper, outer: number, withoutMargin?: boolean) {
      if (this.jq.css('box-sizing') !== 'border-box') return inner(this, outer, withoutMargin);
      return Math.max(0, outer - (withoutMargin ? sum(this, letters, margins) : 0));
    },
  };
}

export function isOverlapped(
  [x, y]: Point,
  [width, height]: Point,
  [otherX, otherY]: Point,
  [otherWidth, otherHeight]: Point,
  tolerance = 0,
): boolean {
  const shared = (start: number, size: number, otherStart: number, otherSize: number) =>
    Math.min(start + size, otherStart + otherSize) - Math.max(start, otherStart);
  return Math.min(shared(x, width, otherX, otherWidth), shared(y, height, otherY, otherHeight)) > tolerance;
}

function boxOf(node: Element): [corner: Point, size: Point] {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [
    [x, y],
    [width, height],
  ];
}

export function addGeometry(): void {
  addMembers(ElementWrapper.prototype, {
    ...measuresOf('Width', 'lr'),
    ...measuresOf('Height', 'tb'),

    /** Adds up styles such as `jq.margins` on the sides `l`, `r`, `t` and `b`. */
    sumStyles(letters: string, styles: Sides): number {
      return sum(this, letters, styles);
    },
    offsetLeft(): number {
      return nodeIn(this).offsetLeft;
    },
    offsetTop(): number {
      return nodeIn(this).offsetTop;
    },
    viewportOffset(): Point {
      return boxOf(nodeIn(this))[0];
    },
    /** How far all that is around the element is scrolled. */
    scrollOffset(): Point {
      const offset: Point = [0, 0];
      for (let at: Element | null = nodeIn(this); at; at = at.parentElement) {
        offset[0] += at.scrollLeft;
        offset[1] += at.scrollTop;
      }
      return offset;
    },
    /** The corner in the page, as if nothing were scrolled. */
    cmOffset(): Point {
      const [[x, y], [left, top], node] = [this.viewportOffset(), this.scrollOffset(), nodeIn(this)];
      return [x + left - node.scrollLeft, y + top - node.scrollTop];
    },
    dimension(inPage?: boolean) {
      const [left, top] = inPage ? this.revisedOffset() : [this.offsetLeft(), this.offsetTop()];
      return { left, top, width: nodeIn(this).offsetWidth, height: nodeIn(this).offsetHeight };
    },
    /** The `left` and `top` that put the element at a point of the page. */
    toStyleOffset(x: number, y: number): Point {
      const [left, top] = this.revisedOffset();
      const own = (side: string) => parseFloat(this.jq.css(side)) || 0;
      return [x - left + own('left'), y - top + own('top')];
    },
    /** The size of a text in the element's font. */
    textSize(text?: string): Point {
      const probe = document.body.appendChild(parseElement(html`<span>${text ?? this.jq.text()}</span>`));
      const font = this.jq.css(['font', 'letter-spacing', 'text-transform']);
      jq(probe).css({ ...font, position: 'fixed', whiteSpace: 'pre' });
      const size: Point = [probe.offsetWidth, probe.offsetHeight];
      probe.remove();
      return size;
    },
    textWidth(text?: string): number {
      return this.textSize(text)[0];
    },
    isOverlapped(other: Element, tolerance?: number): boolean {
      return isOverlapped(...boxOf(nodeIn(this)), ...boxOf(other), tolerance);
    },
    /** Whether some of it is in the viewport; with `throughAll`, in each scrolling ancestor too. */
    isScrollIntoView(throughAll?: boolean): boolean {
      const { width, height } = viewport();
      const frames = throughAll ? this.jq.parents(':not(html,body)').toArray() : [];
      return (
        isOverlapped(...boxOf(nodeIn(this)), [0, 0], [width, height]) &&
        frames.every((frame) => getComputedStyle(frame).overflow === 'visible' || this.isOverlapped(frame))
      );
    },
    scrollTo(): ElementWrapper {
      scrollTo(...this.cmOffset());
      return this;
    },

    /** Takes it out of the flow, where it stands. */
    absolutize(): ElementWrapper {
      const node = nodeIn(this);
      if (this.jq.css('position') === 'absolute') return this;
      const { position, left, top, width, height } = node.style;
      flowStyles.set(node, { position, left, top, width, height });
      const [x, y] = this.revisedOffset();
      this.jq
        .first()
        .css({ ...this.jq.css(['width', 'height']), position: 'absolute' })
        .offset({ left: x, top: y });
      return this;
    },
    relativize(): ElementWrapper {
      Object.assign(nodeIn(this).style, flowStyles.get(nodeIn(this)), { position: 'relative' });
      return this;
    },
    /** Moves it to the end of the body, where nothing clips it. */
    makeVParent(): ElementWrapper {
      const node = nodeIn(this);
      if (homes.has(node) || !node.isConnected || node.parentNode === document.body) return this;
      const home = parseElement(html`<span hidden></span>`);
      homes.set(node, home);
      node.replaceWith(home);
      document.body.append(node);
      return this;
    },
    undoVParent(): ElementWrapper {
      homes.get(nodeIn(this))?.replaceWith(nodeIn(this));
      homes.delete(nodeIn(this));
      return this;
    },
    hasVParent(): boolean {
      return homes.has(nodeIn(this));
    },
    /** The parent that it had before `makeVParent`; with `orReal`, else its present one. */
    vparentNode(orReal?: boolean): Node | null | undefined {
      return (homes.get(nodeIn(this)) ?? (orReal ? nodeIn(this) : undefined))?.parentNode;
    },

    /** Has the browser apply the styles now. */
    redoCSS(): ElementWrapper {
      for (const node of this.jq) node.getBoundingClientRect();
      return this;
    },
    clearStyles(): ElementWrapper {
      this.jq.removeAttr('style');
      return this;
    },
    disableSelection(): ElementWrapper {
      this.jq.css('user-select', 'none');
      return this;
    },
    enableSelection(): ElementWrapper {
      this.jq.css('user-select', '');
      return this;
    },
    /** Whether it takes typed text. */
    isInput(): boolean {
      const node = nodeIn(this);
      return (
        node.localName === 'textarea' ||
        (node instanceof HTMLInputElement && /^(text|password|search|tel|url|email|number)$/.test(node.type))
      );
    },
    submit(): ElementWrapper {
      for (const node of this.jq) if (node instanceof HTMLFormElement) node.requestSubmit();
      return this;
    },
  });
}
