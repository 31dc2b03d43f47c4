/** `zk.texts`: what the engine itself says to users. Assign to translate or reword. */
export const texts = {
  processing: 'Processing…',
  reconnecting: 'Reconnecting…',
  expired: 'This page has expired.',
  reload: 'Reload',
  signInNeeded: 'You need to sign in again.',
  signIn: 'Sign in',
  close: 'Close',
  ok: 'OK',
  cancel: 'Cancel',
};
