import type { Settings } from '../settings.js'

/** Knows the address at which a client's browser reaches the gateway. */
export class Site {
  readonly #settings: Settings
  #ownUrl: string

  constructor(settings: Settings) {
    this.#settings = settings
    // A command has no server, so it assumes one that was started with the same settings.
    this.#ownUrl = this.urlOn(settings.port)
  }

  /** It is undefined behind a proxy until it is set, since only the operator knows the proxy's address. */
  get publicUrl(): string | undefined {
    return this.#settings.publicUrl ?? (this.#settings.auth === 'local' ? this.#ownUrl : undefined)
  }

  /** Notes the port that the server was given, and returns the gateway's own URL. */
  listeningOn(port: number): string {
    this.#ownUrl = this.urlOn(port)
    return this.#ownUrl
  }

  urlOn(port: number, host = this.#settings.host): string {
    const { basePath } = this.#settings
    return `http://${host.includes(':') ? `[${host}]` : host}:${port}${basePath}`
  }
}
