/** The first `maxlength` characters and an ellipsis, where `text` is longer. 0 means no limit. */
export function shorten(text: string, maxlength = 0): string {
  const characters = maxlength > 0 && text.length > maxlength ? [...text] : [];
  return characters.length > maxlength ? `${characters.slice(0, maxlength).join('').trimEnd()}...` : text;
}
