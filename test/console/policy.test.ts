import { stripIgnoredCharacters } from 'graphql'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { EXAMPLE_TABS } from '../../src/graphql/example-tabs.js'
import { expectText, hasBrowser, useBrowser } from '../kit/browser/browser.js'
import { useGateway } from '../kit/gateway.js'
import { policyFolder, SMALL_BASELINE, save } from '../kit/policy-folder.js'
import { gatewayOn } from '../kit/policy-gateway.js'

const gateway = await useGateway({ env: { GATEWAY_BASE_PATH: '/coverage' } })
const open = await useBrowser()

/** Presses GraphiQL's play button, and gives what it sent and was answered. */
async function play(page: Page) {
  const [response] = await Promise.all([
    page.waitForResponse((each) => /^(?!.*IntrospectionQuery).+/s.test(each.request().postData() ?? '')),
    page.getByRole('button', { name: /^Execute query/ }).click(),
  ])
  await expectText(page.locator('.result-window')).toContain('"data"')
  return { query: response.request().postDataJSON().query, answer: await response.json() }
}

/**
 * The editor shows a tab's text at once, but GraphiQL would still run the last tab's operation by name.
 * It takes up the new text on a timer, and stores it in the same step.
 */
async function openTab(page: Page, at: number, text: string) {
  await page.getByRole('tab').nth(at).click()
  const stored = () => page.evaluate(() => localStorage.getItem('graphiql:query'))
  await expect.poll(stored, { timeout: 60_000 }).toBe(text)
}

describe.runIf(hasBrowser)('the policy pages', () => {
  it("give a schedule's trigger, evidence, boxes and guidance, and the difference between years", async () => {
    const page = await open((await gateway.practice()).reader, '/#/2024-25/policy')
    await page.getByRole('link', { name: 'SA102 Employment' }).click()
    await expectText(page.getByRole('main')).toMatch(
      /had a job.*P60.*For each job.*or P45.*Gross pay.*workers' guide/s,
    )

    await page.getByRole('link', { name: 'Compare years' }).click()
    await expectText(page.getByRole('row', { name: 'SA105/FHLOccupancyLog' })).toContain('Removed')
  })

  it('give conditional boxes, derived facts and the confidences in words', async () => {
    const page = await open((await gateway.practice()).reader, '/#/2024-25/policy/schedules/SA105')
    const mortgage = page.getByRole('listitem').filter({ hasText: 'The interest on your loan' })
    await expectText(mortgage).toMatch(/Boxes instead\s+If “.+”\s+7 .*Otherwise, if “.+”\s+26 /s)
    await expectText(page.getByRole('main')).not.toContain('candidate_FHL')
    const trigger = page.getByRole('region', { name: 'SA105' })
    await trigger.getByText(/^Unless /).click()
    await expectText(trigger).toMatch(/means that .*1,000/s)

    await page.getByRole('link', { name: 'Thresholds' }).click()
    await expectText(page.getByRole('region', { name: 'Confidence and tolerance' })).toMatch(
      /82%.*85%.*£1.*7 days/s,
    )
  })

  it('warn of a file that nothing reads', async () => {
    const dir = policyFolder({ 'default.yml': 'version: draft' })
    const page = await open((await (await gatewayOn(dir)).practice()).reader, '/#/2024-25/policy')
    await expectText(page.getByRole('main')).toMatch(/has no effect.*default\.yml.*nothing reads/s)
  })

  it('show the error in a broken edit, until it is mended', async () => {
    const dir = policyFolder()
    const page = await open((await (await gatewayOn(dir)).practice()).reader, '/#/2024-25/policy')
    await page.getByRole('region', { name: 'Evidence' }).waitFor()
    save(dir, { 'coverage.yaml': `${SMALL_BASELINE}shedules: []\n` })
    await expectText(page.getByRole('alert')).toMatch(/last good version.*coverage\.yaml:\d+.*shedules/s)
    save(dir, { 'coverage.yaml': SMALL_BASELINE })
    await page.getByRole('alert').waitFor({ state: 'detached' })
  })
})

describe.runIf(hasBrowser)('GraphiQL, with the network closed', () => {
  const named = EXAMPLE_TABS.map((example, at) => ({
    example,
    at,
    name: /(?:query|mutation) (\w+)/.exec(example)?.[1],
  }))

  it.each(named)('runs the example tab $name', async ({ example, at, name }) => {
    const page = await open((await gateway.demo()).writer, '/graphql')
    const editor = page.locator('.graphiql-query-editor')
    await expectText(editor).toContain(named[0].name)
    if (at > 0) await openTab(page, at, example)
    await expectText(editor).toContain(name)
    const { query, answer } = await play(page)
    expect(query).toBe(stripIgnoredCharacters(example))
    expect(answer).toEqual({ data: expect.any(Object) })
  })

  it.each([
    ['policy/schedules/SA105', { policy: { schedule: { id: 'SA105' } } }],
    ['clients/T-001', { coverage: { overallStatus: 'BLOCKING' } }],
  ])('opens with the query behind %s, ready to run', async (view, data) => {
    const page = await open((await gateway.demo()).reader, `/#/2024-25/${view}`)
    const [graphiql] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByText('Open in GraphiQL').click(),
    ])
    await expectText(graphiql.locator('.graphiql-query-editor')).toContain('2024-25')
    expect((await play(graphiql)).answer).toMatchObject({ data })
  })
})
