import { childrenOf, type Expression } from './syntax.js'

/**
 * These limits apply to a condition with its derived facts written out, as every walk visits them. A few
 * short lines can otherwise double at each step, or run past the end of the stack.
 */
const MOST = { parts: 5_000, levels: 200, aggregates: 4 }

const WRITTEN_OUT = 'with its derived facts written out, this'

/** Why a condition is too large to run, if it is. `own` is the fact that it defines, if any. */
export function extentFault(
  syntax: Expression,
  derivations: ReadonlyMap<string, Expression>,
  own?: string,
): string | undefined {
  const inside = new Set<string>()
  let parts = 0

  function visit(expression: Expression, level: number, aggregates: number): string | undefined {
    if (++parts > MOST.parts) return `${WRITTEN_OUT} has more than ${MOST.parts} parts`
    if (level > MOST.levels) return `${WRITTEN_OUT} is nested more than ${MOST.levels} levels deep`
    if (aggregates > MOST.aggregates) {
      return `${WRITTEN_OUT} has more than ${MOST.aggregates} of exists, count and sum inside each other`
    }
    if (expression.node === 'name') return visitName(expression.name, level, aggregates)
    for (const child of operandsOf(expression)) {
      const fault = visit(child, level + 1, aggregates + Number(expression.node === 'aggregate'))
      if (fault) return fault
    }
    return undefined
  }

  function visitName(name: string, level: number, aggregates: number): string | undefined {
    if (name === own) return `"${own}" is derived from itself`
    const derivation = derivations.get(name)
    // A loop among other facts is reported where they are defined.
    if (!derivation || inside.has(name)) return undefined
    inside.add(name)
    const fault = visit(derivation, level + 1, aggregates)
    inside.delete(name)
    return fault
  }

  return visit(syntax, 1, 0)
}

/** `a in (b, c)` is run as `a = b or a = c`. */
function operandsOf(expression: Expression): readonly Expression[] {
  if (expression.node !== 'in') return childrenOf(expression)
  return expression.options.flatMap((option) => [expression.left, option])
}
