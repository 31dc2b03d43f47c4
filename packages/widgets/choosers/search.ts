/** Milliseconds of quiet before a text is looked up. */
const PAUSE = 200;

/** The text that the user has typed into a chooser, and when to look it up. */
export class Search {
  text = '';
  /** The items on show are not those for `text` yet. */
  isPending = false;
  #asked = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly lookUp: (text: string) => unknown) {}

  /** With `awaitsItems`, the owner ends `isPending` when the items come. */
  type(text: string, awaitsItems: boolean): void {
    if (text === this.text) return;
    this.text = text;
    this.isPending = awaitsItems;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#run(), PAUSE);
  }

  runNow(): void {
    this.isPending = true;
    this.#run();
  }

  reset(): void {
    clearTimeout(this.#timer);
    this.text = '';
    this.isPending = false;
    if (this.#asked) this.#run();
  }

  #run(): void {
    clearTimeout(this.#timer);
    this.lookUp((this.#asked = this.text));
  }
}
