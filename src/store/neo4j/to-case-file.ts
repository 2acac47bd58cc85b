import { z } from 'zod'
import { type CaseFile, caseFileFormat } from '../../coverage/case-file/format.js'
import { invalidCaseFile, parseCaseFile } from '../../coverage/case-file/parse.js'
import { quote } from '../../values/faults.js'
import { type Amendments, amendedList, patched } from './amendments.js'
import type { Subgraph } from './case-file-query.js'
import { type Entry, readProfile } from './read-nodes.js'
import { LISTS, storedEntries } from './stored-entries.js'

/** Every read from the graph is parsed, and the compiled format halves the cost of that. */
const COMPILED_FORMAT = z.compile(caseFileFormat)

/** @throws GatewayError `invalid-input`, naming the taxpayer, if what is stored is malformed. */
export function toCaseFile(subgraph: Subgraph, amendments: Amendments): CaseFile {
  const { key } = subgraph
  const data: Entry = {
    ...patched(readProfile(subgraph.profiles, key.taxYear), amendments.profile),
    taxpayer_id: key.taxpayerId,
    tax_year: key.taxYear,
  }
  for (const list of LISTS) {
    const entries = amendedList(storedEntries(subgraph, list, key.taxYear), amendments[list])
    data[list] = entries
    // A line has no year in the case file. A year that could not be read is kept, so that the format refuses
    // it by name.
    const at = list === 'documents' ? -1 : entries.findIndex((entry) => entry.tax_year)
    if (at < 0) continue
    const message = `expected a tax year such as 2024-25, got ${quote(entries[at]?.tax_year)}`
    throw invalidCaseFile(data, [{ field: `${list}[${at}].tax_year`, message }])
  }
  return parseCaseFile(data, COMPILED_FORMAT)
}
