import { type Fault, type GatewayError, invalidInput } from '../../errors.js'
import { faultsOf, quote } from '../../values/faults.js'
import { type CaseFile, caseFileFormat } from './format.js'
import { inconsistencies } from './inconsistencies.js'

/** The format is five levels deep. Anything deeper is refused by the format, so need not be walked. */
const DEEPEST = 6

/**
 * Checks data from a file, a request or a store, and gives it back as a case file.
 * What needs a policy to judge, such as the type of a fact, is checked on evaluation.
 * A caller that parses many may pass the format as `z.compile` gives it.
 *
 * @throws GatewayError `invalid-input`, naming each bad field and its value.
 */
export function parseCaseFile(data: unknown, format = caseFileFormat): CaseFile {
  const parsed = format.safeParse(withoutNulls(data, DEEPEST), { reportInput: true })
  if (!parsed.success) throw invalidCaseFile(data, faultsOf(caseFileFormat, parsed.error.issues))
  const faults = inconsistencies(parsed.data)
  if (faults.length > 0) throw invalidCaseFile(data, faults)
  return parsed.data
}

export function invalidCaseFile(data: unknown, faults: readonly Fault[]): GatewayError {
  const id = isMapping(data) ? data.taxpayer_id : undefined
  return invalidInput(typeof id === 'string' ? `The case file of ${quote(id)}` : 'The case file', faults)
}

/** Exports write null, and YAML reads a blank as null, for a value that is simply not known. */
function withoutNulls(value: unknown, depth: number): unknown {
  if (depth === 0) return value
  if (Array.isArray(value)) return value.map((entry) => withoutNulls(entry, depth - 1))
  if (!isMapping(value)) return value
  const kept: Record<string, unknown> = {}
  for (const key of Object.keys(value)) {
    const entry = value[key]
    if (entry === null || entry === undefined || key === '__proto__') continue
    kept[key] = withoutNulls(entry, depth - 1)
  }
  return kept
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}
