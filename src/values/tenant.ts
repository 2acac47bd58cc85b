import { z } from 'zod'

/** The tenant of local callers, and of every profile in the graph that has no `tenant_id`. */
export const DEFAULT_TENANT = 'default'

/** A tenant id is in lower case and has no dots or slashes, so it can name no path and no other tenant's file. */
export const TENANT_ID = '[a-z0-9][a-z0-9_-]{0,62}'

export const tenantField = z
  .string()
  .regex(new RegExp(`^${TENANT_ID}$`), 'expected a tenant id of up to 63 lower-case letters, digits, - and _')
