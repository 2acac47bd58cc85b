export const COMPARATORS = ['=', '!=', '<', '<=', '>', '>='] as const
export const AGGREGATES = ['exists', 'count', 'sum'] as const
export const WRAPPERS = ['overall', 'annualised'] as const
export const KEYWORDS: readonly string[] = ['and', 'or', 'not', 'in', 'true', 'false']

export type Comparator = (typeof COMPARATORS)[number]
type Aggregate = (typeof AGGREGATES)[number]
type Wrapper = (typeof WRAPPERS)[number]

/** A condition's syntax tree. `at` is the offset in the text, for messages. */
export type Expression = { readonly at: number } & (
  | { readonly node: 'literal'; readonly value: boolean | number | string }
  | { readonly node: 'name'; readonly name: string }
  | { readonly node: 'not'; readonly operand: Expression }
  | { readonly node: 'and' | 'or'; readonly operands: readonly Expression[] }
  | {
      readonly node: 'compare'
      readonly op: Comparator
      readonly left: Expression
      readonly right: Expression
    }
  | { readonly node: 'in'; readonly left: Expression; readonly options: readonly Expression[] }
  | {
      readonly node: 'arithmetic'
      readonly op: '+' | '-'
      readonly left: Expression
      readonly right: Expression
    }
  | {
      readonly node: 'aggregate'
      readonly fn: Aggregate
      readonly entity: string
      readonly filters: readonly Expression[]
    }
  | { readonly node: 'wrap'; readonly fn: Wrapper; readonly operand: Expression }
)

export type ExpressionOf<Node extends Expression['node']> = Expression & { readonly node: Node }

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.node) {
    case 'literal':
    case 'name':
      return []
    case 'not':
    case 'wrap':
      return [expression.operand]
    case 'and':
    case 'or':
      return expression.operands
    case 'compare':
    case 'arithmetic':
      return [expression.left, expression.right]
    case 'in':
      return [expression.left, ...expression.options]
    case 'aggregate':
      return expression.filters
  }
}

export function namesIn(expression: Expression): string[] {
  return expression.node === 'name' ? [expression.name] : childrenOf(expression).flatMap(namesIn)
}
