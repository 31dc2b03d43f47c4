// Properties and events that widgets of several families have.

export const align = {
  type: 'enum',
  values: ['', 'left', 'center', 'right', 'justify', 'start', 'end'],
} as const;
export const valign = {
  type: 'enum',
  values: ['', 'top', 'middle', 'center', 'bottom', 'baseline'],
} as const;
export const span = { type: 'int', default: 1, min: 1 } as const;

export const orient = { type: 'enum', values: ['horizontal', 'vertical'], default: 'horizontal' } as const;
export const selectedIndex = { type: 'int', default: -1, min: -1 } as const;
/** With `reverse`, the image or icon follows the label. */
export const dir = { type: 'enum', values: ['normal', 'reverse'], default: 'normal' } as const;
export const inputType = {
  type: 'enum',
  values: ['text', 'password', 'email', 'tel', 'url', 'search'],
  default: 'text',
} as const;

export const onOpen = { data: { open: 'boolean' }, state: { open: 'open' } } as const;
