/** How an application is doing. */
export interface Counters {
  sessions: number;
  desktops: number;
  /** Requests and scheduled work that run or wait, over all desktops. */
  queueDepth: number;
  /** Page loads, requests and scheduled work that have run since the start. */
  executions: number;
  /** The milliseconds for which they held their desktops, `await`s included. */
  handlerTime: number;
}
