// Starts an ordinary Firefox, over WebDriver BiDi. Playwright's own build of Firefox is patched, and is not used.
// playwright-core 1.65 and 1.66 send `emulation.setMediaFeaturesOverride` for every tab, which Firefox ESR 153 refuses.
import { firefox } from 'playwright-core';
import { findFirefox } from '../../scripts/firefox.js';

/** Playwright's profile already turns off updates, safe browsing and the upload of telemetry. */
const OFFLINE = {
  'network.captive-portal-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // The tests' servers have addresses, so no name needs to be looked up, over DNS or over HTTPS.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
};

/** Starting a process for each tab would take most of these tests' time. */
const FEW_PROCESSES = {
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

export const launchFirefox = () =>
  firefox.launch({
    channel: 'moz-firefox',
    executablePath: findFirefox(),
    firefoxUserPrefs: { ...OFFLINE, ...FEW_PROCESSES },
    env: {
      ...process.env,
      // Firefox crashes rather than connect to another machine, and accepts the server of remote settings above.
      MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1',
    },
  });
