/**
 * A date with no time, such as `2024-03-05`. A plain `Date` is an instant, which falls on different days in
 * different zones. This one is midnight on each machine, shows as its day in every zone, and travels as its day.
 */
export class CalendarDay extends Date {
  /** `2024-03-05`, or `undefined` once code has given it a time of day. */
  get day(): string | undefined {
    if (new Date(this).setHours(0, 0, 0, 0) !== +this) return undefined;
    const midnight = new Date(0).setUTCFullYear(this.getFullYear(), this.getMonth(), this.getDate());
    return new Date(midnight).toJSON().slice(0, 10);
  }

  override toJSON(): string {
    return this.day ?? super.toJSON();
  }
}
