import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/** Starts the Chromium on PATH, or the one that CHROMIUM_PATH names, headless. The caller closes it. */
export function launchChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const executablePath =
    process.env.CHROMIUM_PATH ?? NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!executablePath) throw new Error('Browser tests need Chromium. Put it on PATH, or name it in CHROMIUM_PATH.')
  // Playwright's own flags turn off background networking, updates and sync.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
