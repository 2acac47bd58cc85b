import {
  type ExecutionArgs,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  getOperationAST,
  isCompositeType,
  isListType,
  Kind,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from 'graphql'
import { LARGEST_PAGE } from '../../service/plumbing/page.js'
import { fragmentsOf } from './shape.js'

/** The length assumed of a list that has no `first`. The budget catches lists that run far longer. */
const USUAL_LENGTH = 4

/** The budget does not count introspection's resolvers, so its one long list needs a realistic length here. */
const TYPES_IN_SCHEMA = 500

/**
 * Estimates how many values a validated operation will give. A field beneath a list counts once for
 * each entry. `variable` says whether other variables could give another cost.
 */
export function estimateCost(args: ExecutionArgs): { cost: number; variable: boolean } {
  const { schema, document, operationName, variableValues } = args
  const operation = getOperationAST(document, operationName)
  const root = operation && schema.getRootType(operation.operation)
  const fragments = fragmentsOf(document)
  let variable = false

  const pageSize = (node: FieldNode, field: GraphQLField<unknown, unknown>) => {
    const first = field.args.find(({ name }) => name === 'first')
    if (!first) return undefined
    const given = node.arguments?.find(({ name }) => name.value === 'first')?.value
    let size = given && valueFromASTUntyped(given, variableValues)
    if (given?.kind === Kind.VARIABLE) {
      variable = true
      const declared = operation?.variableDefinitions?.find(
        (it) => it.variable.name.value === given.name.value,
      )
      size ??= declared?.defaultValue && valueFromASTUntyped(declared.defaultValue)
    }
    // A size out of range is refused by the field itself, with a better message.
    return Math.min(Math.max(Number(size ?? first.defaultValue) || 1, 1), LARGEST_PAGE)
  }

  const costOf = (type: GraphQLCompositeType, { selections }: SelectionSetNode, page?: number): number => {
    let cost = 0
    for (const node of selections) {
      if (node.kind === Kind.FIELD) {
        cost += costOfField(type, node, page)
        continue
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)
      const on = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type
      if (fragment && isCompositeType(on)) cost += costOf(on, fragment.selectionSet, page)
    }
    return cost
  }

  const costOfField = (parent: GraphQLCompositeType, node: FieldNode, page?: number): number => {
    const field = getFieldDef(schema, parent, node)
    const type = field && getNamedType(field.type)
    if (!field || !node.selectionSet || !isCompositeType(type)) return 1
    const size = pageSize(node, field)
    if (!isListType(getNullableType(field.type))) return 1 + costOf(type, node.selectionSet, size)
    const usual = parent.name === '__Schema' && field.name === 'types' ? TYPES_IN_SCHEMA : USUAL_LENGTH
    return 1 + (size ?? page ?? usual) * costOf(type, node.selectionSet)
  }

  const cost = operation && root ? costOf(root, operation.selectionSet) : 0
  return { cost, variable }
}

function getFieldDef(schema: GraphQLSchema, parent: GraphQLCompositeType, { name }: FieldNode) {
  if (parent === schema.getQueryType() && name.value === '__schema') return SchemaMetaFieldDef
  if (parent === schema.getQueryType() && name.value === '__type') return TypeMetaFieldDef
  return 'getFields' in parent ? parent.getFields()[name.value] : undefined
}
