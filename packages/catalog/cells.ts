/** Properties that the parts of grids, lists and trees share. */
export const align = {
  type: 'enum',
  values: ['', 'left', 'center', 'right', 'justify', 'start', 'end'],
} as const;
export const valign = {
  type: 'enum',
  values: ['', 'top', 'middle', 'center', 'bottom', 'baseline'],
} as const;
export const span = { type: 'int', default: 1, min: 1 } as const;
