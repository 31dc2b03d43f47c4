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

  /** With `awaitsItems`, it is pending until `noteArrival`. */
  type(text: string, awaitsItems: boolean): void {
    if (text === this.text) return;
    this.text = text;
    this.isPending = awaitsItems;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#run(), PAUSE);
  }

  /** Items have come. They are those of an earlier text if the user has typed on. */
  noteArrival(): void {
    this.isPending &&= this.text !== this.#asked;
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
