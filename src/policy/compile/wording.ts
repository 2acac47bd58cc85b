import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import type { Path } from '../../values/tree.js'
import type { PolicyDefinition } from '../format/policy.js'
import { TEMPLATE_SECTIONS } from '../format/wording.js'
import { placeholdersIn } from '../template.js'
import type { Findings } from './findings.js'

const FACT_PLACEHOLDERS = ['source', 'tax_year']

/** Makes sure that no sentence can reach a client with a placeholder left in it. */
export function checkWording(definition: PolicyDefinition, findings: Findings): void {
  for (const [section, placeholders] of TEMPLATE_SECTIONS) {
    const templates: Record<string, string> = definition[section]
    for (const [key, allowed] of Object.entries<readonly string[]>(placeholders)) {
      const template = templates[key]
      if (template === undefined) findings.add([section], `the template ${quote(key)} is missing`)
      else checkTemplate([section, key], template, allowed, findings)
    }
  }
  for (const [at, { question = '' }] of definition.facts.entries()) {
    checkTemplate(['facts', at, 'question'], question, FACT_PLACEHOLDERS, findings)
  }
  for (const [at, { reminder = '' }] of definition.deadlines.entries()) {
    checkTemplate(['deadlines', at, 'reminder'], reminder, ['date'], findings)
  }
  if (!isLocale(definition.locale)) {
    findings.add(['locale'], `expected a locale such as en-GB, got ${quote(definition.locale)}`)
  }
}

export function checkTemplate(
  path: Path,
  template: string,
  allowed: readonly string[],
  findings: Findings,
): void {
  let rest = template
  for (const name of placeholdersIn(template)) {
    rest = rest.replace(`{${name}}`, '')
    if (allowed.includes(name)) continue
    const known = allowed.map((placeholder) => `{${placeholder}}`).join(' ') || 'none'
    findings.add(path, `unknown placeholder {${name}}. This text may use: ${known}`, {
      suggestion: suggest(name, allowed),
      offset: template.indexOf(`{${name}}`),
    })
  }
  if (/[{}]/.test(rest)) findings.add(path, 'a brace has no partner')
}

function isLocale(text: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(text).length > 0
  } catch {
    return false
  }
}
