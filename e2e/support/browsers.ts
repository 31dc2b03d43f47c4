// How the tests start each browser. Neither can resolve a host name, so nothing leaves the loopback.
import { browserPath, firefoxPath } from '../../scripts/setup.mjs';

export const chromium = {
  launchOptions: {
    executablePath: browserPath(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
    ],
  },
};

/**
 * A stock Firefox, which this channel drives through WebDriver BiDi. Playwright is held at 1.64, as 1.66
 * begins with `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 does not know.
 */
export const firefox = {
  browserName: 'firefox',
  channel: 'moz-firefox',
  launchOptions: {
    executablePath: firefoxPath(),
    firefoxUserPrefs: {
      // `emulateMedia` has no effect here, and colours are not to be judged in mid-transition.
      'ui.prefersReducedMotion': 1,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'app.update.disabledForTesting': true,
      'app.normandy.enabled': false,
      'extensions.update.enabled': false,
      'extensions.systemAddon.update.enabled': false,
      'browser.region.update.enabled': false,
      'browser.region.network.url': '',
      'dom.push.connection.enabled': false,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'toolkit.telemetry.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
    },
  },
};
