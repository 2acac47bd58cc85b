import type { InputFieldBuilder, OutputShape, OutputType } from '@pothos/core'
import { GatewayError } from '../errors.js'
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE, type Page, type PageRequest } from '../service/plumbing/page.js'
import { quote } from '../values/faults.js'
import { builder, type SchemaTypes } from './builder.js'

interface PageInfo {
  readonly hasNextPage: boolean
  readonly endCursor?: string
}

const PageInfoType = builder.objectRef<PageInfo>('PageInfo').implement({
  description: 'Where a page ends. Lists are paged forwards.',
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage', { description: 'Whether more follow this page.' }),
    endCursor: t.exposeString('endCursor', {
      nullable: true,
      description: 'Pass it as `after` for the next page. Null on an empty page.',
    }),
  }),
})

/**
 * Defines `<name>Connection`, for a field that resolves to a `Page`. `keyOf` gives an entry's cursor.
 * `More` is what else the page carries, for fields that are added to the type.
 */
export function defineConnection<Type extends OutputType<SchemaTypes>, More = unknown>(
  name: string,
  type: Type,
  keyOf: (node: OutputShape<SchemaTypes, Type>) => string,
) {
  const EdgeType = builder.objectRef<{ node: OutputShape<SchemaTypes, Type> }>(`${name}Edge`).implement({
    description: `One ${name}, with its place in the list.`,
    fields: (t) => ({
      // Pothos cannot work out the shape of a type parameter.
      node: t.field({ type, description: 'The entry.', resolve: ({ node }) => node as never }),
      cursor: t.string({
        description: 'Pass it as `after` for the entries that follow.',
        resolve: ({ node }) => toCursor(keyOf(node)),
      }),
    }),
  })
  return builder.objectRef<Page<OutputShape<SchemaTypes, Type>> & More>(`${name}Connection`).implement({
    description: `One page of a list of ${name}.`,
    fields: (t) => ({
      nodes: t.field({
        type: [type],
        description: 'The entries of this page.',
        resolve: (page) => page.entries as never,
      }),
      edges: t.field({
        type: [EdgeType],
        description: 'The same entries, each with a cursor.',
        resolve: (page) => page.entries.map((node) => ({ node })),
      }),
      totalCount: t.int({
        description: 'How many there are, on all pages.',
        resolve: (page) => page.count(),
      }),
      pageInfo: t.field({
        type: PageInfoType,
        description: 'How to get the next page.',
        resolve: ({ entries, hasMore }) => {
          const last = entries.at(-1)
          return { hasNextPage: hasMore, endCursor: last === undefined ? undefined : toCursor(keyOf(last)) }
        },
      }),
    }),
  })
}

/** The arguments of a field whose type is a connection. */
export function pageArgs(arg: Pick<InputFieldBuilder<SchemaTypes, 'Arg'>, 'int' | 'string'>) {
  return {
    first: arg.int({
      required: true,
      defaultValue: DEFAULT_PAGE_SIZE,
      description: `The size of the page, at most ${LARGEST_PAGE}.`,
    }),
    after: arg.string({ description: 'The `endCursor` of the page before.' }),
  }
}

export function pageRequest({ first, after }: { first: number; after?: string | null }): PageRequest {
  if (after === undefined || after === null) return { first }
  const key = Buffer.from(after, 'base64url').toString()
  if (toCursor(key) !== after || key.includes('\0')) {
    throw new GatewayError('invalid-input', `after: expected the endCursor of a page, got ${quote(after)}`)
  }
  return { first, after: key }
}

export function toCursor(key: string): string {
  return Buffer.from(key).toString('base64url')
}
