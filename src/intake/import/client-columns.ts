import { type CaseFile, CLIENT } from '../../coverage/case-file/format.js'
import { withNewSource } from '../../coverage/case-file/new-source.js'
import type { Policy } from '../../policy/policy.js'
import { plainName, Refusal } from './cells.js'
import { faultAt, type Row, type RowFault } from './rows.js'
import { type Column, SUMMARY_FIELDS, valueAt } from './tables.js'

type Value = string | number | boolean
type Step = (policy: Policy, file: CaseFile, id: string, value: Value) => CaseFile | Refusal

const STEPS: Record<(typeof SUMMARY_FIELDS)[number], Step> = {
  source_types: withSource,
  income_types: withIncome,
  source_facts: withSourceFact,
}

/**
 * Applies the columns of a client's row that stand for a source, an income or a source's fact, such as
 * Employer, Salary and P11D. Sources come first, so that the rest can be tied to them.
 */
export function withClientColumns(
  policy: Policy,
  before: CaseFile,
  row: Row,
): { caseFile: CaseFile; faults: RowFault[] } {
  let caseFile = before
  const faults: RowFault[] = []
  for (const field of SUMMARY_FIELDS) {
    for (const column of row.header.columns.filter((each): each is Column => each?.path[0] === field)) {
      const value = valueAt(row.entry, column) as Value | undefined
      const next = value === undefined ? caseFile : STEPS[field](policy, caseFile, column.of ?? '', value)
      if (next instanceof Refusal) faults.push(faultAt(row, column, next.message))
      else caseFile = next
    }
  }
  return { caseFile, faults }
}

function withSource(policy: Policy, file: CaseFile, type: string, value: Value): CaseFile | Refusal {
  if (value === false) return file
  const sources = file.sources.filter((source) => source.type === type)
  if (typeof value === 'string') {
    if (sources.some(({ name = '' }) => plainName(name) === plainName(value))) return file
    const unnamed = sources.find(({ name }) => !name)
    if (!unnamed) return withSourceNamed(policy, file, type, value)
    return {
      ...file,
      sources: file.sources.map((each) => (each === unnamed ? { ...each, name: value } : each)),
    }
  }
  const listed = sources.length > 0 ? file : withSourceNamed(policy, file, type)
  if (value === true) return listed
  const income = policy.sourceTypes.get(type)?.usual_income
  return income ? withIncome(policy, listed, income, value) : new Refusal('expected Yes, No or a name')
}

/** Income that names no source already implies one, which is listed and named instead of gaining a twin. */
function withSourceNamed(policy: Policy, file: CaseFile, type: string, name?: string): CaseFile {
  const { caseFile, id } = withNewSource(policy, file, { type })
  const [first] = caseFile.sources.slice(file.sources.length)
  const sources = caseFile.sources.flatMap((source) => {
    if (source === first) return name ? { ...source, name } : source
    return source.id === id ? [] : source
  })
  return { ...caseFile, sources }
}

function withIncome(policy: Policy, file: CaseFile, type: string, value: Value): CaseFile | Refusal {
  if (value === false) return file
  if (typeof value === 'string') return new Refusal('expected Yes, No or pounds, such as 1,234.50')
  const lines = file.income.filter((line) => line.type === type)
  const amount = value === true ? {} : { amount: value }
  if (lines.length === 0) {
    const sourceType = policy.incomeTypes.get(type)?.source_type
    const [only, second] = file.sources.filter((source) => source.type === sourceType)
    return {
      ...file,
      income: [...file.income, { type, ...(only && !second && { source: only.id }), ...amount }],
    }
  }
  if (value === true) return file
  const total = lines.reduce((sum, line) => sum + (line.amount ?? 0), 0)
  const isOpen = lines.length === 1 && (lines[0]?.amount === undefined || lines[0].stated_by === CLIENT)
  if (!isOpen && Math.abs(total - value) >= 0.005) {
    return new Refusal(
      `the client's lines of this income come to ${total.toFixed(2)}. Change them on a sheet of income`,
    )
  }
  const income = file.income.map((line) => {
    if (line.type !== type) return line
    const { stated_by: _, ...accepted } = line
    return isOpen ? { ...accepted, ...amount } : accepted
  })
  return { ...file, income }
}

function withSourceFact(policy: Policy, file: CaseFile, id: string, value: Value): CaseFile | Refusal {
  const types = policy.facts.get(id)?.of ?? []
  const sources = file.sources.filter(({ type }) => types.includes(type))
  const [type, otherType] = types
  if (value !== false && sources.length === 0 && type && !otherType) {
    return withSourceFact(policy, withSourceNamed(policy, file, type), id, value)
  }
  if (value !== false && sources.length !== 1) {
    return sources.some(({ facts }) => facts?.[id] === value)
      ? file
      : new Refusal('it does not say which source it is about. Give it on a sheet of sources')
  }
  return {
    ...file,
    sources: file.sources.map((each) =>
      sources.includes(each) ? { ...each, facts: { ...each.facts, [id]: value } } : each,
    ),
  }
}
