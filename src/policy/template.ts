import { memoize } from '../values/memoize.js'

const PLACEHOLDER = /( ?)\{([^{}]*)\}/g

/** The names between braces, which the loader checks against those that the template is given. */
export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, , name = '']) => name)
}

/**
 * A split template is its opening text, then for each placeholder the space before it, its name and the text
 * after it.
 */
const partsOf = memoize((template: string) => template.split(PLACEHOLDER))

/**
 * Fills in one pass, so that braces in a value (a source's name, say) stay as they are.
 * An empty value takes the space before it away too.
 */
export function fill(template: string, values: Readonly<Record<string, string>>): string {
  const parts = partsOf(template)
  let text = parts[0] ?? ''
  for (let at = 1; at < parts.length; at += 3) {
    const name = parts[at + 1] ?? ''
    const value = values[name]
    if (value === undefined) throw new Error(`No value for the placeholder {${name}}`)
    text += `${value && parts[at] + value}${parts[at + 2]}`
  }
  return text
}
