import type { Tool as Listing } from '@modelcontextprotocol/sdk/types.js'
import type { z } from 'zod'
import type { Context } from '../../service/context.js'
import { parseInput } from '../../values/parse-input.js'
import { schemaOf } from '../rest/rest-route.js'

export interface ToolContext extends Context {
  /** Where the gateway's routes can be reached, base path included, with no slash at the end. */
  readonly baseUrl: string
}

export interface Tool {
  readonly listing: Listing
  call(input: unknown, context: ToolContext): Promise<Record<string, unknown>>
}

interface Definition<Input extends z.ZodObject, Output extends z.ZodObject> {
  readonly name: string
  readonly title: string
  /** Tells a model when to use the tool, and what the tool changes. */
  readonly description: string
  /** `records` adds to a history each time; `changes` may overwrite what the case file said. */
  readonly effect: 'reads' | 'records' | 'changes'
  readonly input: Input
  readonly output: Output
  handle(input: z.output<Input>, context: ToolContext): Promise<z.input<Output>>
}

/** A tool's formats check its arguments, type its handler, and are what a client is shown. */
export function defineTool<Input extends z.ZodObject, Output extends z.ZodObject>(
  tool: Definition<Input, Output>,
): Tool {
  const { name, title, description, effect } = tool
  return {
    listing: {
      name,
      title,
      description,
      inputSchema: { ...schemaOf(tool.input, 'input'), type: 'object' },
      // In 'input' mode the schema allows extra keys, so adding a key does not break a client that cached it.
      outputSchema: { ...schemaOf(tool.output, 'input'), type: 'object' },
      annotations: {
        readOnlyHint: effect === 'reads',
        destructiveHint: effect === 'changes',
        idempotentHint: effect !== 'records',
        openWorldHint: false,
      },
    },
    call: (input, context) => tool.handle(parseInput(tool.input, input, `The call to ${name}`), context),
  }
}
