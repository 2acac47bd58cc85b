import type { IncomingMessage } from 'node:http'
import type { Caller } from '../../service/caller.js'

/**
 * One way of signing in. It returns nothing for a request that carries no credential of its sort, so
 * that the next strategy is tried. It throws for a credential that fails, which therefore never falls
 * back to another way in.
 */
export type SignInStrategy = (request: IncomingMessage) => Caller | undefined | Promise<Caller | undefined>
