/** What the engine itself says to users, in English. The core has no other message table. */
export const ENGINE_TEXTS = {
  processing: 'Processing…',
  reconnecting: 'Reconnecting…',
  expired: 'This page has expired.',
  reload: 'Reload',
  retry: 'Retry',
  partMissing: 'A part of this page could not be loaded. What you have entered is kept.',
  signInNeeded: 'You need to sign in again.',
  signIn: 'Sign in',
  close: 'Close',
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
};
