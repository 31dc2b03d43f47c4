import { didYouMean, quote, ZfuseError } from '../protocol/index.js';

export interface UploadSettings {
  multiple: boolean;
  /** As in HTML: types such as `image/*` and extensions such as `.pdf`, between commas. */
  accept: string;
  /** `Infinity` for `maxsize=-1`; absent where the server's own limit applies. */
  maxBytes?: number;
  /** The dotted name of the class that shows the progress. */
  viewer?: string;
}

const SETTINGS = ['true', 'multiple', 'maxsize', 'accept', 'native'];

/** Reads an `upload` property such as `true,maxsize=300,multiple=true,accept=.pdf|image/*`. `maxsize` is in KiB. */
export function parseUpload(text: string): UploadSettings | undefined {
  if (/^\s*(false)?\s*$/.test(text)) return undefined;
  const settings: UploadSettings = { multiple: false, accept: '' };
  const accepted: string[] = [];
  for (const part of text.split(',')) {
    const [name = '', value = 'true'] = part.split('=').map((half) => half.trim());
    if (name === 'accept') accepted.push(...value.split('|'));
    else if (accepted.length && /^\.|\//.test(name)) accepted.push(name);
    else if (name === 'multiple' && /^(true|false)$/.test(value)) settings.multiple = value === 'true';
    else if (name === 'maxsize' && /^-?\d+$/.test(value))
      settings.maxBytes = +value < 0 ? Infinity : +value * 1024;
    else if (/^[a-z_$][\w$]*(\.[\w$]+)*\.[A-Z][\w$]*$/.test(part.trim())) settings.viewer = name;
    else if (!/^(true|native|)$/.test(name)) {
      const hint = !SETTINGS.includes(name) && didYouMean(name, SETTINGS);
      const advice = hint || ' Write it like "true,maxsize=300,multiple=true,accept=.pdf|image/*".';
      throw new ZfuseError('bad-upload', `upload: ${quote(part)} is not a setting.${advice}`);
    }
  }
  return { ...settings, accept: accepted.join() };
}

/** Whether `accept` takes a file. It goes by what the browser says of the file, which a user can change. */
export function acceptsFile({ accept }: UploadSettings, name: string, type: string): boolean {
  const fits = (rule: string) =>
    rule[0] === '.'
      ? name.toLowerCase().endsWith(rule)
      : rule === '*/*' || rule === type || rule === `${type.split('/')[0]}/*`;
  return (
    !accept ||
    accept
      .toLowerCase()
      .split(/\s*,\s*/)
      .some(fits)
  );
}

/** What `accept` takes, for a message: `.pdf, image/*`. */
export const acceptedTypes = ({ accept }: UploadSettings): string => accept.split(/\s*,\s*/).join(', ');

/** Such as `300 KB` or `1.5 MB`. */
export function sizeText(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${+(bytes / 1024 ** power).toFixed(1)} ${['B', 'KB', 'MB', 'GB'][power]}`;
}
