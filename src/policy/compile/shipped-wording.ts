import { readFileSync } from 'node:fs'
import { packagePath } from '../../package-path.js'
import { readYaml } from '../../values/yaml.js'
import { BASELINE } from '../folder/files.js'
import type { PolicyDefinition } from '../format/policy.js'
import { TEMPLATE_SECTIONS } from '../format/wording.js'

type Wording = Readonly<Record<string, Readonly<Record<string, string>> | undefined>>

const HAS_TEMPLATES = /^\w+_templates:/m

let shipped: Wording | undefined

/**
 * Gives each template that a definition lacks the shipped policy's words. A policy folder or an audit
 * snapshot from an earlier release therefore keeps working when the gateway learns a new sentence.
 */
export function withShippedWording(definition: PolicyDefinition): PolicyDefinition {
  let completed = definition
  for (const [section, placeholders] of TEMPLATE_SECTIONS) {
    const own: Readonly<Record<string, string>> | undefined = definition[section]
    if (Object.keys(placeholders).every((key) => own?.[key] !== undefined)) continue
    shipped ??= readShippedWording()
    completed = { ...completed, [section]: { ...shipped[section], ...own } }
  }
  return completed
}

/** Only the files that hold templates are parsed, since parsing is most of the time that a command takes. */
function readShippedWording(): Wording {
  const textOf = (file: string) => readFileSync(packagePath('policy', file), 'utf8')
  const { include } = readYaml(textOf(BASELINE), BASELINE) as { include: string[] }
  const parts = include.flatMap((file) => {
    const text = textOf(file)
    return HAS_TEMPLATES.test(text) ? readYaml(text, file) : []
  })
  return Object.assign({}, ...parts)
}
