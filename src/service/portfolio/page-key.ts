import { z } from 'zod'
import type { ClientOrder, Position } from '../../coverage/portfolio/order.js'
import { GatewayError } from '../../errors.js'

/** Without an order the key is the bare id, which is what callers of the MCP tool pass as `after`. */
export function keyOf({ taxpayerId, value }: Position, order?: ClientOrder): string {
  return order ? JSON.stringify([order.field, order.descending, value, taxpayerId]) : taxpayerId
}

/** @throws GatewayError `invalid-input` for the key of another order, which would skip or repeat clients. */
export function positionAt(key: string, order?: ClientOrder): Position {
  const parts = partsOf(key)
  if (!order && !parts) return { taxpayerId: key, value: key }
  if (!parts || parts[0] !== order?.field || parts[1] !== order.descending) {
    throw new GatewayError('invalid-input', 'after: expected the endCursor of a page with the same orderBy')
  }
  return { value: parts[2], taxpayerId: parts[3] }
}

const keyFormat = z.tuple([z.string(), z.boolean(), z.string(), z.string()])

function partsOf(key: string): z.output<typeof keyFormat> | undefined {
  try {
    return keyFormat.parse(JSON.parse(key))
  } catch {
    return undefined
  }
}
