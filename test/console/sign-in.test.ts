import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { button, expectText, hasBrowser, LIVE, useBrowser, violationsOn } from '../kit/browser/browser.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { Client } from '../kit/client.js'
import { useGateway } from '../kit/gateway.js'
import { useOidcProvider } from '../kit/servers/oidc-provider.js'
import { freePort } from '../kit/servers/server-process.js'

const port = await freePort()
// The provider is at 127.0.0.1, so a browser takes it for another site, as it would a real one.
const staffUrl = `http://localhost:${port}/coverage`
const provider = await useOidcProvider(staffUrl, {
  writer: { preferred_username: 'sample.writer', groups: ['writers'] },
})
const gateway = await useGateway({
  env: {
    ...LIVE,
    ...provider.env,
    PORT: String(port),
    GATEWAY_BASE_PATH: '/coverage',
    GATEWAY_SIGN_IN_GROUPS: 'writers',
  },
})
const open = await useBrowser([provider.issuer])

const heading = (page: Page) => page.getByRole('heading', { level: 1 })
const CLIENT = '/#/2024-25/clients/T-001'

describe.runIf(hasBrowser)('the console, with OpenID Connect', () => {
  it('sends a stranger to sign in and back to their view, and signs every tab out', async () => {
    await gateway.tenant('default').seed(EMPLOYEE)
    const page = await open(new Client(staffUrl), CLIENT)
    await page.getByLabel('Account').fill('writer')
    await button(page, 'Continue').click()
    await expectText(heading(page)).toContain('Sample Employee')
    await expectText(page.getByRole('banner')).toContain('sample.writer')
    expect(await page.evaluate('document.cookie')).toBe('')
    expect(await violationsOn(page)).toEqual([])

    const other = await page.context().newPage()
    await other.goto(staffUrl + CLIENT)
    await expectText(heading(other)).toContain('Sample Employee')

    await button(page, 'Sign out').click()
    for (const tab of [other, page]) await expectText(heading(tab)).toBe('Signed out')
    expect(await violationsOn(page)).toEqual([])

    await other.getByRole('link', { name: 'Sign in again' }).click()
    await expectText(heading(other)).toContain('Sample Employee')
  })
})
