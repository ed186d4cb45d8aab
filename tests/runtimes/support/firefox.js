import {mkdir, writeFile} from "node:fs/promises"
import {join} from "node:path"
import {findProgram} from "../../support/browser.js"
import {start} from "./tools.js"

const PREFERENCES = {
  // A page's console then reaches standard output. Playwright drives only its own patched Firefox.
  "devtools.console.stdout.content": true,
  // Without these, Firefox calls home at every start.
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "app.normandy.enabled": false
}

/** Opens a page in headless Firefox, with a new profile under `home`, and gives the first text that the page logs. */
export async function firstLogInFirefox(url, home) {
  const profile = join(home, "firefox-profile")
  await mkdir(profile)
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`)
  await writeFile(join(profile, "user.js"), lines.join("\n"))

  const command = findProgram("FIREFOX", ["firefox-esr", "firefox"])
  const firefox = start(command, ["--headless", "--no-remote", "--profile", profile, url], {env: {HOME: home}})
  try {
    const [, quoted] = await firefox.printed(/^console\.log: (".*")\n/m)
    return JSON.parse(quoted)
  } finally {
    await firefox.stop()
  }
}
