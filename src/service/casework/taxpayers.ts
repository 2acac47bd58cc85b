import { z } from 'zod'
import type { CaseFileDraft } from '../../coverage/case-file/draft.js'
import { editsBetween } from '../../coverage/case-file/edits.js'
import type { CaseFile } from '../../coverage/case-file/format.js'
import { parseCaseFile } from '../../coverage/case-file/parse.js'
import { GatewayError } from '../../errors.js'
import { niNumberField, utrField } from '../../intake/identifiers.js'
import type { Policy } from '../../policy/policy.js'
import { quote } from '../../values/faults.js'
import { emailField } from '../../values/fields.js'
import { parseInput } from '../../values/parse-input.js'
import type { Context } from '../context.js'
import { type CaseworkRequest, type CaseworkResult, type Maybe, startOrWorkOn, workOn } from './casework.js'
import { type FactChange, patched, patchedFacts } from './patch.js'

interface TaxpayerDetails extends CaseworkRequest {
  readonly name?: Maybe<string>
  readonly utr?: Maybe<string>
  readonly niNumber?: Maybe<string>
  readonly address?: Maybe<string>
  readonly email?: Maybe<string>
  readonly phone?: Maybe<string>
  readonly salutation?: Maybe<string>
  readonly facts?: Maybe<readonly FactChange[]>
}

const identifiers = z.object({
  utr: utrField.nullish(),
  niNumber: niNumberField.nullish(),
  email: emailField.nullish(),
})

/** Starts a case file. If there is one that says otherwise, the id may be another client's: that is a `conflict`. */
export function addTaxpayer(context: Context, request: TaxpayerDetails): Promise<CaseworkResult> {
  const { taxpayerId, taxYear } = request
  return startOrWorkOn(context, request, {
    action: 'add_taxpayer',
    edit: (current, policy) => {
      const added = withDetails(policy, current ?? { taxpayer_id: taxpayerId, tax_year: taxYear }, request)
      if (!current || editsBetween(current, parseCaseFile(added)).length === 0) return added
      const message = `Taxpayer ${quote(taxpayerId)} already has a case file for ${taxYear}, with other details. Update it, or use another id.`
      throw new GatewayError('conflict', message)
    },
  })
}

export function updateTaxpayer(context: Context, request: TaxpayerDetails): Promise<CaseworkResult> {
  return workOn(context, request, {
    action: 'update_taxpayer',
    edit: (caseFile, policy) => withDetails(policy, caseFile, request),
  })
}

function withDetails(policy: Policy, base: Partial<CaseFile>, details: TaxpayerDetails): CaseFileDraft {
  const { utr, niNumber, email } = parseInput(identifiers, details, 'The taxpayer')
  const { name, address, phone, salutation, facts } = details
  return patched(base, {
    name,
    address,
    email,
    phone,
    salutation,
    utr,
    ni_number: niNumber,
    facts: patchedFacts(policy, base.facts, facts),
  })
}
