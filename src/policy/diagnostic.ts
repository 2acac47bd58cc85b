import { GatewayError } from '../errors.js'
import { type Position, printPosition } from '../values/tree.js'

/** One thing wrong with a policy, at the place where an analyst would mend it. */
export interface Diagnostic extends Position {
  /** The path in the merged policy, with entries named by id: `schedules[SA102].evidence[P60].role`. */
  readonly field?: string
  readonly message: string
  /** The known name that was probably meant. */
  readonly suggestion?: string
}

const MOST_SHOWN = 50

/** A policy that cannot be used, with everything that is wrong with it. */
export class PolicyError extends GatewayError {
  override readonly name = 'PolicyError'
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[]) {
    const all = distinct(diagnostics)
    const lines = all.slice(0, MOST_SHOWN).map(printDiagnostic)
    if (all.length > lines.length) lines.push(`and ${all.length - lines.length} more`)
    super('policy-invalid', `The policy is not valid:\n  ${lines.join('\n  ')}`, {
      faults: all.map((diagnostic) => ({ field: printPosition(diagnostic), message: describe(diagnostic) })),
    })
    this.diagnostics = all
  }
}

export function printDiagnostic(diagnostic: Diagnostic): string {
  return `${printPosition(diagnostic)}: ${describe(diagnostic)}`
}

/** Sorts diagnostics by file and drops repeats, since a slip in the baseline is found in every year and tenant. */
export function distinct<Found extends Diagnostic>(diagnostics: readonly Found[]): Found[] {
  const firsts = new Map(diagnostics.toReversed().map((found) => [printDiagnostic(found), found]))
  return [...firsts.values()]
    .reverse()
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column)
}

/** A fault of a whole file is reported at its first line. */
export function inFile(file: string, message: string): Diagnostic {
  return { file, line: 1, column: 1, message }
}

function describe({ field, message, suggestion }: Diagnostic): string {
  const sentence = /[.?]$/.test(message) ? message : `${message}.`
  return `${field ? `${field}: ` : ''}${sentence}${suggestion ? ` Did you mean "${suggestion}"?` : ''}`
}
