import { describe, expect, it } from 'vitest'
import { useGateway } from '../kit/gateway.js'

const { anonymous } = await useGateway()

describe("the console's files", () => {
  it('come with a policy that allows no inline code and no other origin', async () => {
    const { status, headers, body } = await anonymous.get('/')
    expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8'])
    expect(body).toContain('src="console/main.js"')
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/)
    expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|https?:/)
  })

  it('are not sent again to a browser that has them', async () => {
    const { headers } = await anonymous.get('/console/main.js')
    const again = await anonymous.with({ 'if-none-match': `${headers.get('etag')}` }).get('/console/main.js')
    expect([again.status, again.body]).toEqual([304, ''])
  })

  it('include the licences of what is bundled', async () => {
    expect((await anonymous.get('/console/licences.txt')).body).toMatch(/preact.*MIT/s)
  })

  it.each(['none.js', '..%2Fsrc%2Ferrors.js', 'main.js.map', 'index.html', 'nested%2Fmain.js'])(
    'do not include %s',
    async (name) => {
      expect((await anonymous.get(`/console/${name}`)).status).toBe(404)
    },
  )
})
