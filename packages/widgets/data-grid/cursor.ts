/** The row of the headers. */
export const HEAD = -1;

export interface Position {
  row: number;
  column: number;
}

/** The active cell, and the range between it and the far corner. */
export class Cursor {
  active: Position = { row: 0, column: 0 };
  corner: Position = this.active;

  moveTo(position: Position, extending = false): void {
    const staysOutOfHead = extending && this.active.row !== HEAD;
    this.corner = staysOutOfHead ? { ...position, row: Math.max(0, position.row) } : position;
    if (!staysOutOfHead) this.active = position;
  }

  /** The ends are exclusive. */
  range(): { top: number; bottom: number; start: number; end: number } {
    const { active, corner } = this;
    return {
      top: Math.min(active.row, corner.row),
      bottom: Math.max(active.row, corner.row) + 1,
      start: Math.min(active.column, corner.column),
      end: Math.max(active.column, corner.column) + 1,
    };
  }

  clamp(rows: number, columns: number): void {
    const within = ({ row, column }: Position) => ({
      row: Math.min(row, rows - 1),
      column: Math.max(0, Math.min(column, columns - 1)),
    });
    [this.active, this.corner] = [within(this.active), within(this.corner)];
  }
}
