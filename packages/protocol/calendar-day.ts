/**
 * A date with no time, such as `2024-03-05`. Plain `Date`s are instants, which fall on different days in
 * different zones. This one is midnight on each machine, shows as its day in every zone, and travels as its day.
 */
export class CalendarDay extends Date {
  constructor(day: string) {
    super(`${day}T00:00`);
  }

  override toJSON(): string {
    const local = new Date(0);
    local.setUTCFullYear(this.getFullYear(), this.getMonth(), this.getDate());
    return local.toJSON().slice(0, 10);
  }
}
