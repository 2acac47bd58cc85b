import {
  type GraphQLField,
  type GraphQLNamedType,
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql'

/**
 * Writes a selection of every field that needs no argument, down to `depth` levels beneath a type.
 * A test of what a caller may see uses it, so that it covers fields that are added later.
 */
export function everyField(
  type: GraphQLNamedType | undefined,
  depth: number,
  skip: readonly string[] = [],
): string {
  const select = (field: GraphQLField<unknown, unknown>) => {
    const inner = getNamedType(field.type)
    if (field.args.some(isRequiredArgument) || skip.includes(inner.name)) return []
    if (isLeafType(inner)) return field.name
    return depth > 0 ? `${field.name} ${everyField(inner, depth - 1, skip)}` : []
  }
  if (!type) throw new Error('The schema has no such type.')
  const fields = isObjectType(type) ? Object.values(type.getFields()) : []
  return `{ __typename ${fields.flatMap(select).join(' ')} }`
}
