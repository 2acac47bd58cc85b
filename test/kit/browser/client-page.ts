import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { Client } from '../client.js'
import { expectText, violationsOn } from './browser.js'

export const PHONE_WIDTH = 320

/** A visitor with no credential but the link that they open. */
export const visitor = (url: string) => new Client(url)

export const heading = (page: Page) => page.getByRole('heading', { level: 1 })

export const sentFiles = (page: Page) => page.getByRole('log')

export const wantedPaper = (page: Page, title: string | RegExp) => page.getByRole('listitem', { name: title })

export const press = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name }).click()

/** Waits for a screen by its heading, and checks that it is accessible and needs no sideways scrolling. */
export async function expectScreen(page: Page, title: string | RegExp): Promise<void> {
  await expectText(heading(page)).toMatch(title)
  expect(await violationsOn(page)).toEqual([])
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
    page.viewportSize()?.width ?? 0,
  )
}

/** Picks an answer to the question on the screen, and waits for the next screen. */
export async function answer(page: Page, choice: string): Promise<void> {
  await page.getByRole('radio', { name: choice, exact: true }).check()
  await carryOn(page)
}

export async function carryOn(page: Page): Promise<void> {
  const before = await heading(page).innerText()
  await press(page, 'Continue')
  await expectText(heading(page)).not.toBe(before)
}

/** Answers each question as `choose` says, until the screen is "Check your answers". */
export async function answerTheRest(
  page: Page,
  choose = (question: string) => (/whole year/.test(question) ? 'Yes' : 'No'),
): Promise<void> {
  for (
    let asked = await heading(page).innerText();
    asked !== 'Check your answers';
    asked = await heading(page).innerText()
  ) {
    await answer(page, choose(asked))
  }
}

/** Sends files through a "Choose files" button: that of a paper, or with none, the one for everything. */
export async function chooseFiles(
  page: Page,
  files: Record<string, Uint8Array | string>,
  paper?: Locator,
): Promise<void> {
  const chooser = page.waitForEvent('filechooser')
  await press(paper ?? page, paper ? 'Choose files' : /Choose files ?: any papers/)
  const chosen = Object.entries(files).map(([name, bytes]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(bytes),
  }))
  await (await chooser).setFiles(chosen)
}
