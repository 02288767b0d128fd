import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { launchChromium } from '../../../tests/chromium.fixture.js'
import { caller, JFK_TO_LAX, signUp } from './callers.fixture.js'
import { freePort } from './database/cluster.fixture.js'
import { startDemo } from './demo-process.fixture.js'
import { scratchFolder } from './scratch-folder.fixture.js'

vi.setConfig({ testTimeout: 240_000, hookTimeout: 240_000 })
const PATIENTLY = { timeout: 60_000 }
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true }

const DATA_DIR = scratchFolder()
let settings
let demo
let browser

beforeAll(async () => {
  settings = { DATA_DIR, PORT: String(await freePort()) }
  demo = await startDemo(settings)
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), demo?.stop()]))

/** A browser of its own. The test fails if its page asks anything of another origin, breaks its policy, or throws. */
async function visit(options = {}) {
  const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1100, height: 720 }, ...options })
  context.setDefaultTimeout(PATIENTLY.timeout)
  const page = await context.newPage()
  const faults = []
  const check = (url) => url.includes(new URL(demo.url).host) || faults.push(url)
  page.on('request', (request) => check(request.url())).on('websocket', (socket) => check(socket.url()))
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()))
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(demo.url)
  return page
}

const button = (within, name) => within.getByRole('button', { name })
const flightRow = (page, index) => page.getByRole('listitem').filter({ hasText: /MB\d/ }).nth(index)
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)

/** Fills in the open dialog, and sends it. */
async function enter(page, username, password = 'correct horse') {
  await page.getByLabel('Username').fill(username)
  await page.getByLabel('Password').fill(password)
  await page.keyboard.press('Enter')
}

async function visitAs(username, options) {
  const page = await visit(options)
  await button(page, 'Sign up').click()
  await enter(page, username)
  await button(page, 'Log out').waitFor()
  return page
}

/** What a screen reader says of a field that is marked as wrong. */
const problemOf = (page, label) =>
  page
    .getByLabel(label, { exact: true })
    .evaluate((input) => input.ariaInvalid === 'true' && input.ariaDescribedByElements[0].textContent)

async function expectAccessible(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run()')
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width)
}

test('a traveller signs up, searches, sees a seat go across a restart, books, downloads, cancels and logs out', async () => {
  const page = await visitAs('ada')
  expect(page.url()).toBe(`${demo.url}/app/`)
  const small = (await caller(demo.url)('flights.find', JFK_TO_LAX))[3]
  await page.getByLabel('From', { exact: true }).fill('new york')
  await page.getByLabel('To', { exact: true }).fill('Los Angeles ')
  await page.getByLabel('Date').fill(small.departsAt.slice(0, 10))
  await button(page, 'Search').click()
  await page.getByText('2 flights').waitFor()
  const row = flightRow(page, 1)
  await row.getByTitle('Live').getByText('3 seats left').waitFor()

  const other = await visitAs('bob')
  await demo.stop()
  await row.getByTitle('Connecting').waitFor()
  demo = await startDemo(settings)
  await button(flightRow(other, 3), 'Book').click()
  await row.getByTitle('Live').getByText('2 seats left').waitFor()

  await button(row, 'Book').dblclick()
  await row.getByText('You have booked a seat').waitFor()
  await flightRow(other, 3).getByText('1 seat left').waitFor()
  if (process.env.SCREENSHOT) {
    await page.mouse.click(0, 0)
    await page.screenshot({ path: fileURLToPath(new URL('../../../docs/demo.png', import.meta.url)) })
  }

  await row.getByRole('link', { name: 'Get your ticket' }).click()
  await page.reload()
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download ticket').click()])
  expect(download.suggestedFilename()).toMatch(/^ticket-\d+\.ics$/)
  const start = small.departsAt.replace(/[-:]|\.000/g, '')
  expect(await readFile(await download.path(), 'utf8')).toContain(`DTSTART:${start}\r\n`)

  await button(page, 'Cancel').click()
  await button(page, 'Cancel booking').click()
  await page.getByText('You have no trips yet.').waitFor()
  await flightRow(other, 3).getByText('2 seats left').waitFor()

  const [token] = await page.evaluate(() => Object.values(localStorage))
  await button(page, 'Log out').click()
  await button(page, 'Sign up').waitFor()
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
  await expect(caller(demo.url, 'api', token)('users.me')).rejects.toMatchObject({ code: 'unauthorized' })
})

test('errors are beside their fields, in the browser’s language', async () => {
  await signUp(caller(demo.url), 'marie')
  const page = await visit({ locale: 'fr-FR' })
  await page.getByLabel('To', { exact: true }).fill('Paris')
  await button(page, 'Search').click()
  await expect.poll(() => problemOf(page, 'To'), PATIENTLY).toContain('code à trois lettres')
  expect(await problemOf(page, 'From')).toBe(false)

  await button(page, 'Sign up').click()
  await enter(page, '', 'court')
  await expect.poll(() => problemOf(page, 'Password'), PATIENTLY).toContain('8 caractères')
  expect(await problemOf(page, 'Username')).toContain('1 à 100 caractères')
  expect(await page.evaluate(() => document.activeElement.name)).toBe('username')
  await enter(page, 'Marie')
  await expect.poll(() => problemOf(page, 'Username'), PATIENTLY).toContain('Marie est déjà pris')
  await button(page, 'Use your account').click()
  await enter(page, 'marie', 'faux')
  await expect.poll(() => problemOf(page, 'Password'), PATIENTLY).toContain('incorrect')

  await page.context().setOffline(true)
  await enter(page, 'marie')
  await page.getByRole('dialog').getByText('Le service est injoignable').waitFor()
})

test('on a small screen, the whole path works from the keyboard and passes an accessibility check', async () => {
  const page = await visit(PHONE)
  async function activate(name) {
    for (let tabs = 0; !name.test(await focused(page)); tabs++) {
      expect(tabs, `Tab reaches ${name}`).toBeLessThan(50)
      await page.keyboard.press('Tab')
    }
    await page.keyboard.press('Enter')
  }
  await flightRow(page, 0).waitFor()
  await activate(/^London to New York$/)
  await page.getByText('7 flights').waitFor()
  expect(await page.getByLabel('From', { exact: true }).inputValue()).toBe('LHR')
  await expectAccessible(page)

  await activate(/^Book MB5/)
  await page.getByRole('dialog').waitFor()
  await page.keyboard.press('Escape')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await focused(page)).toMatch(/^Book MB5/)
  await page.keyboard.press('Enter')
  await expectAccessible(page)
  await page.keyboard.type('a traveller with a rather long name')
  await page.keyboard.press('Tab')
  await page.keyboard.type('correct horse\n')
  // The booking that led to signing up is made.
  await page.getByText('You have booked a seat').waitFor()
  expect(await focused(page)).toMatch(/^Book MB5/)

  await activate(/^Get your ticket$/)
  await button(page, 'Download ticket').waitFor()
  await expectAccessible(page)
  await Promise.all([page.waitForEvent('download'), activate(/^Download ticket$/)])
  await activate(/^Cancel MB5/)
  await activate(/^Cancel booking$/)
  await page.getByText(/Booking \d+ is cancelled/).waitFor()
  await expect.poll(() => focused(page), PATIENTLY).toBe('My trips')
  await activate(/^Log out$/)
  await button(page, 'Sign up').waitFor()
})

test('a booking whose answers are lost is made once, however often it is tried', async () => {
  const page = await visitAs('cy')
  const row = flightRow(page, 4)
  await page.route('**/api/bookings.create', async (route) => {
    await route.fetch()
    await route.abort()
  })
  await button(row, 'Book').click()
  await row.getByText('cannot be reached').waitFor()
  await page.unrouteAll()
  await Promise.all([page.waitForResponse('**/api/bookings.create'), button(row, 'Book').click()])
  expect((await caller(demo.url)('flights.find', JFK_TO_LAX))[4].seatsLeft).toBe(179)
})

test('a token that has ended elsewhere leads to the login, and the next user sees nothing of the last', async () => {
  const page = await visitAs('di')
  await button(flightRow(page, 6), 'Book').click()
  await page.getByText('You have booked').waitFor()
  await caller(demo.url, 'rpc', ...(await page.evaluate(() => Object.values(localStorage))))('users.logout')
  await signUp(caller(demo.url), 'ed')

  await button(flightRow(page, 8), 'Book').click()
  await page.getByRole('dialog', { name: 'Welcome back' }).waitFor()
  expect(await page.getByText('You have booked').count()).toBe(0)
  await enter(page, 'ed')
  await flightRow(page, 8).getByText('You have booked a seat').waitFor()
  expect(await page.getByText('You have booked').count()).toBe(1)
  await page.getByRole('banner').getByText('ed', { exact: true }).waitFor()
})
