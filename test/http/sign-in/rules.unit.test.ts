import { describe, expect, it } from 'vitest'
import { personOf } from '../../../src/http/sign-in/claims.js'
import { registrationOf } from '../../../src/http/sign-in/registration.js'
import { readSettings } from '../../../src/service/settings.js'

describe("a provider's claims", () => {
  const verified = { sub: '1', email: 'sample@firm.example', email_verified: true }

  it('give a Google account its domain only if the domain manages it', () => {
    expect(personOf(verified, 'groups', true).groups).toEqual(['sample@firm.example'])
    expect(personOf({ ...verified, hd: 'firm.example' }, 'groups', true).groups).toContain('@firm.example')
  })

  it('name a Microsoft account by its user name, and trust no address that is not said to be verified', () => {
    const claims = {
      sub: '1',
      email: 'partner@firm.example',
      preferred_username: 'sample@firm.example',
      roles: ['admin'],
    }
    expect(personOf(claims, 'roles', false)).toEqual({ name: 'sample@firm.example', groups: ['admin'] })
  })

  it.each([
    ['Finance, admin', ['Finance, admin']],
    [['a', 7, null, { name: 'admin' }], ['a']],
    [undefined, []],
  ])('give whole groups, from %j', (groups, wanted) => {
    expect(personOf({ sub: '1', groups }, 'groups', false)).toEqual({ name: '1', groups: wanted })
  })
})

describe('the settings of OpenID Connect', () => {
  const WHOLE = {
    GATEWAY_OIDC_ISSUER: 'https://login.example',
    GATEWAY_OIDC_CLIENT_ID: 'sample',
    GATEWAY_OIDC_CLIENT_SECRET: 'sample',
    GATEWAY_PUBLIC_URL: 'https://clients.example/',
    GATEWAY_SIGN_IN_GROUPS: '*',
  }
  const read = (changed: object) => registrationOf(readSettings({ ...WHOLE, ...changed }))

  it.each(Object.keys(WHOLE))('need %s', (name) => {
    expect(() => read({ [name]: '' })).toThrow(`${name}: expected`)
  })

  it.each([
    [{ GATEWAY_OIDC_ISSUER: 'http://login.example' }, 'GATEWAY_OIDC_ISSUER'],
    [{ GATEWAY_STAFF_URL: 'http://staff.example' }, 'GATEWAY_STAFF_URL'],
    [{ GATEWAY_OIDC_ISSUER: 'https://accounts.google.com' }, 'every Google account'],
  ])('refuse %o', (changed, message) => {
    expect(() => read(changed)).toThrow(message)
  })

  it('let staff have an address of their own', () => {
    expect(read({}).staffUrl).toBe('https://clients.example')
    expect(read({ GATEWAY_STAFF_URL: 'https://staff.example' }).staffUrl).toBe('https://staff.example')
  })
})
