import type { InputFieldBuilder } from '@pothos/core'
import { GatewayError } from '../../../errors.js'
import { readCaseFiles } from '../../../service/case-files/read-case-files.js'
import { keyText } from '../../../store/case-file-key.js'
import type { CaseFileKey } from '../../../store/case-file-store.js'
import type { SchemaTypes } from '../../builder.js'
import { defineLoader, type GraphContext } from '../../context.js'

type Args = InputFieldBuilder<SchemaTypes, 'Arg'>
type ArgBuilder = Args['field'] & Pick<Args, 'id'>

/** The arguments that narrow a list to one client, one year or both. */
export function clientArgs(arg: ArgBuilder) {
  return {
    taxpayerId: arg.id({ description: 'Left out, the whole practice.' }),
    taxYear: arg({ type: 'TaxYear', description: 'Left out, every year.' }),
  }
}

/** The arguments that name one case file. */
export function keyArgs(arg: ArgBuilder) {
  return {
    taxpayerId: arg.id({ required: true, description: 'Such as `T-001`.' }),
    taxYear: arg({ type: 'TaxYear', required: true, description: 'The year.' }),
  }
}

export function clientOf(args: {
  taxpayerId?: string | null
  taxYear?: string | null
}): Partial<CaseFileKey> {
  return { taxpayerId: args.taxpayerId ?? undefined, taxYear: args.taxYear ?? undefined }
}

/** A case file that cannot be read has no name here, so that it does not take a whole list down with it. */
const loadName = defineLoader(async (context: GraphContext, keys: readonly CaseFileKey[]) => {
  const caseFiles = await readCaseFiles(context, keys)
  return caseFiles.map((caseFile) => (caseFile instanceof GatewayError ? undefined : caseFile?.name))
}, keyText)

export async function loadClientName(
  context: GraphContext,
  { taxpayerId, taxYear }: Partial<CaseFileKey>,
): Promise<string | undefined> {
  return taxpayerId === undefined || taxYear === undefined
    ? undefined
    : loadName(context, { taxpayerId, taxYear })
}
