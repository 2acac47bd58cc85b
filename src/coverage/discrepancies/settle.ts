import { GatewayError, invalidInput } from '../../errors.js'
import { quote } from '../../values/faults.js'
import { toPence } from '../../values/money.js'
import type { CaseFile, Settlement } from '../case-file/format.js'
import { withNewSource } from '../case-file/new-source.js'
import type { Report } from '../report.js'
import type { Discrepancy, Way } from './discrepancy.js'
import { suggestedQuestion } from './discrepancy-text.js'
import { withAmounts } from './supply.js'

export interface Decision {
  readonly way: Way
  readonly reason?: string | null
  readonly question?: string | null
  readonly sourceName?: string | null
}

export function waysToSettle({ cause, sourceType }: Discrepancy): Way[] {
  if (cause === 'amount_differs') return ['take_paper_figure', 'ask_client', 'accept']
  return sourceType ? ['add_source', 'ask_client', 'accept'] : ['ask_client', 'accept']
}

/** @throws GatewayError `not-found` for no such discrepancy, `invalid-input` for a way that does not suit it. */
export function settled(report: Report, id: string, decision: Decision, by: string): CaseFile {
  const { policy, caseFile } = report
  const discrepancy = findDiscrepancy(report, id)
  const { way } = decision
  const ways = waysToSettle(discrepancy)
  if (!ways.includes(way)) {
    const message = `this discrepancy cannot be settled by ${quote(way)}. Its ways are: ${ways.join(', ')}`
    throw invalidInput('The settlement', [{ field: 'way', message }])
  }
  const seen = { discrepancy: id, stated: discrepancy.stated, compared: discrepancy.compared, by }
  switch (way) {
    case 'take_paper_figure':
      return withSettlement(withPaperFigure(caseFile, discrepancy), id)
    case 'add_source':
      return withSettlement(withSourceFor(report, discrepancy, decision.sourceName?.trim()), id)
    case 'ask_client': {
      const question = decision.question?.trim() || suggestedQuestion(policy, discrepancy)
      return withSettlement(caseFile, id, { ...seen, outcome: 'asked', question })
    }
    case 'accept': {
      const reason = decision.reason?.trim()
      if (!reason)
        throw invalidInput('The settlement', [{ field: 'reason', message: 'say why it is accepted' }])
      const { question, answer } = discrepancy.settlement ?? {}
      return withSettlement(caseFile, id, { ...seen, outcome: 'accepted', reason, question, answer })
    }
  }
}

export function reopened(report: Report, id: string): CaseFile {
  return withSettlement(report.caseFile, findDiscrepancy(report, id).id)
}

/** A client may change their reply until staff decide. They learn nothing of a discrepancy that was not put to them. */
export function replied({ caseFile, discrepancies }: Report, id: string, answer: string): CaseFile {
  const settlement = discrepancies.find((each) => each.id === id)?.settlement
  if (settlement?.outcome !== 'asked') {
    throw new GatewayError(
      'not-found',
      'That question is not waiting for an answer. It may have been settled already.',
    )
  }
  if (!answer.trim())
    throw invalidInput('The reply', [{ field: 'answer', message: 'write a few words in reply' }])
  return withSettlement(caseFile, id, { ...settlement, answer })
}

function findDiscrepancy({ discrepancies }: Report, id: string): Discrepancy {
  const found = discrepancies.find((each) => each.id === id)
  if (found) return found
  const others = discrepancies.map((each) => quote(each.id)).join(', ')
  const wayOn = others
    ? `Those that it has are: ${others}.`
    : 'It has none, so it may have been settled already.'
  throw new GatewayError('not-found', `The report has no discrepancy ${quote(id)}. ${wayOn}`)
}

function withSettlement(file: CaseFile, id: string, settlement?: Settlement): CaseFile {
  const settlements = (file.settlements ?? []).filter(({ discrepancy }) => discrepancy !== id)
  if (settlement) settlements.push(settlement)
  return { ...file, settlements: settlements.length > 0 ? settlements : undefined }
}

/** Where several lines make up the stated amount, each takes its part of the papers' figure, to the penny. */
function withPaperFigure(file: CaseFile, { lines, stated = 0, compared = 0 }: Discrepancy): CaseFile {
  let left = toPence(compared)
  const changes = lines.map((line, at) => {
    const part = stated === 0 ? 0 : (line.entry?.amount ?? 0) / stated
    const pence = at === lines.length - 1 ? left : Math.round(toPence(compared) * part)
    left -= pence
    return { line, amount: pence / 100 }
  })
  return withAmounts(file, changes)
}

/** The new source's amount is left unknown, for the papers to supply or the client to give. */
function withSourceFor(report: Report, { documents, sourceType = '' }: Discrepancy, name?: string): CaseFile {
  const { policy } = report
  const [first] = documents
  const { caseFile, id } = withNewSource(policy, report.caseFile, {
    type: sourceType,
    name: name || first?.issuer,
  })
  const shown = policy.kinds.get(first?.kind ?? '')?.explainedBy?.[0]
  const type = shown ?? policy.sourceTypes.get(sourceType)?.usual_income
  const ids = new Set(documents.map(({ doc_id }) => doc_id))
  return {
    ...caseFile,
    income: type ? [...caseFile.income, { type, source: id }] : caseFile.income,
    documents: caseFile.documents.map((document) =>
      // A source that staff name differently takes the papers under that name, or they would point away again.
      ids.has(document.doc_id)
        ? {
            ...document,
            source: id,
            sources: undefined,
            issuer: document.issuer && (name || document.issuer),
          }
        : document,
    ),
  }
}
