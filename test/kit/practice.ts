import { parseCaseFile } from '../../src/coverage/case-file/parse.js'
import { createApiKey } from '../../src/service/admin/api-keys.js'
import { localCaller, type Scope } from '../../src/service/caller.js'
import { type Context, createContext } from '../../src/service/context.js'
import { importCaseFiles } from '../../src/service/intake/import-case-files.js'
import { issueLink } from '../../src/service/links/issue-link.js'
import type { Services } from '../../src/service/services.js'
import { Client } from './client.js'

/** One tenant of a gateway in proxy mode, and its callers. */
export class Practice {
  /** People who are signed in through the proxy, by their strongest scope. */
  readonly admin: Client
  readonly writer: Client
  readonly reader: Client

  constructor(
    private readonly services: Services,
    private readonly url: string,
    readonly tenant: string,
  ) {
    this.admin = this.person('sample-admin', 'admin')
    this.writer = this.person('sample-writer', 'writers')
    this.reader = this.person('sample-reader', 'readers')
  }

  person(user: string, groups: string): Client {
    const identity = {
      'x-authenticated-user': user,
      'x-authenticated-groups': groups,
      'x-tenant': this.tenant,
    }
    return new Client(this.url, identity)
  }

  /** The holder of a new API key. */
  async key(scope: Scope, taxpayerId?: string): Promise<Client & { readonly keyId: string }> {
    const { key, token } = await createApiKey(this.context(), { name: 'A test', scope, taxpayerId })
    return Object.assign(new Client(this.url, { authorization: `Bearer ${token}` }), { keyId: key.id })
  }

  /** The holder of a new link. Its `graphql` and `query` go to the client's schema. */
  async link(
    taxpayerId = 'T-001',
    taxYear = '2024-25',
  ): Promise<Client & { readonly linkId: string; readonly path: string }> {
    const { link, url } = await issueLink(this.context(), { taxpayerId, taxYear })
    const { hash } = new URL(url)
    const holder = new Client(this.url, { authorization: `Bearer ${hash.slice(1)}` }, '/c/graphql')
    return Object.assign(holder, { linkId: link.id, path: `/c/${hash}` })
  }

  /** For calling a use case directly, as the tenant's admin. */
  context(): Context {
    return createContext(this.services, localCaller(this.tenant))
  }

  /** Stores case files, each of T-001 in 2024-25 unless it says otherwise. */
  async seed(...caseFiles: object[]): Promise<void> {
    const parsed = caseFiles.map((data) =>
      parseCaseFile({ taxpayer_id: 'T-001', tax_year: '2024-25', ...data }),
    )
    await importCaseFiles(this.context(), parsed)
  }
}
