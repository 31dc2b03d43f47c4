/** The CSS for the `align` of an image or a frame. */
export function alignmentStyle(align: string): string {
  return align && `${align === 'left' || align === 'right' ? 'float' : 'vertical-align'}:${align};`;
}

/** The CSS keyword for a `valign`. */
export const blockAlignment = (valign: string): string =>
  ({ top: 'start', middle: 'center', bottom: 'end' })[valign] ?? valign;
