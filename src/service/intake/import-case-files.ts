import { z } from 'zod'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { evaluate } from '../../coverage/evaluate.js'
import { GatewayError } from '../../errors.js'
import { niNumberField, utrField } from '../../intake/identifiers.js'
import { keyOf } from '../../store/case-file-key.js'
import { quote } from '../../values/faults.js'
import { parseInput } from '../../values/parse-input.js'
import { authoriseStaff } from '../caller.js'
import { changeCaseFiles } from '../case-files/change-case-files.js'
import type { Context } from '../context.js'
import { readPolicy } from '../policy/read-policy.js'

/** Each case file replaces what its taxpayer had for its year. If any is not valid, none is stored. */
export async function importCaseFiles(
  context: Context,
  given: readonly CaseFile[],
  { dryRun }: { dryRun?: boolean } = {},
): Promise<void> {
  authoriseStaff(context.caller, 'write')
  const caseFiles = given.map(withIdentifiersChecked)
  const seen = new Set<string>()
  for (const caseFile of caseFiles) {
    const name = `${quote(caseFile.taxpayer_id)} for ${caseFile.tax_year}`
    if (seen.has(name)) throw new GatewayError('invalid-input', `There are two case files of ${name}.`)
    seen.add(name)
    evaluate(readPolicy(context, caseFile.tax_year), caseFile)
  }
  const results = await changeCaseFiles(
    context,
    caseFiles.map((caseFile) => ({
      key: keyOf(caseFile),
      action: 'import',
      openTo: 'staff',
      replaces: true,
      apply: () => caseFile,
    })),
    { dryRun },
  )
  const refusal = results.find((result) => result instanceof GatewayError)
  if (refusal) throw refusal
}

const identifiers = z.object({ utr: utrField.optional(), ni_number: niNumberField.optional() })

/** Identifiers are checked on import only. The format takes any text, so that another service's slip never stops a check. */
function withIdentifiersChecked(caseFile: CaseFile): CaseFile {
  return {
    ...caseFile,
    ...parseInput(identifiers, caseFile, `The case file of ${quote(caseFile.taxpayer_id)}`),
  }
}
