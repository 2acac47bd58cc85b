import type { Policy } from '../../policy/policy.js'
import { namesMatch, nameWords } from '../../values/names.js'
import type { Document } from '../case-file/format.js'

export function nameFiller({ definition }: Policy): readonly string[] {
  return definition.reading?.name_filler ?? []
}

/** Gives the candidates that bear a name. Exact matches shut out those that merely contain it. */
export function named<T>(
  policy: Policy,
  name: string,
  candidates: readonly T[],
  nameOf: (candidate: T) => string | undefined,
): T[] {
  const filler = nameFiller(policy)
  const words = nameWords(name, filler)
  const exact = candidates.filter((each) => nameWords(nameOf(each) ?? '', filler) === words && words.trim())
  return exact.length > 0 ? exact : candidates.filter((each) => namesMatch(name, nameOf(each) ?? '', filler))
}

/** Says which of a source's accounts a document is for, going by its `account` and then its `issuer`. */
export function accountOf(
  policy: Policy,
  document: Document,
  accounts: readonly string[],
): string | undefined {
  for (const name of [document.account, document.issuer]) {
    const [only, second] = name === undefined ? [] : named(policy, name, accounts, (account) => account)
    if (only !== undefined && second === undefined) return only
  }
  return accounts.length === 1 && document.account === undefined ? accounts[0] : undefined
}

/**
 * Splits entries by their documents' `account`. A document that names none may be for any account,
 * so with only one account in sight they all stay together.
 */
export function byAccount<Entry extends { readonly document: Document }>(
  entries: readonly Entry[],
): (readonly Entry[])[] {
  if (entries.every(({ document }) => document.account === undefined)) return [entries]
  const groups = new Map<string | undefined, Entry[]>()
  for (const entry of entries) {
    const key = entry.document.account && nameWords(entry.document.account, [])
    const group = groups.get(key)
    if (group) group.push(entry)
    else groups.set(key, [entry])
  }
  return groups.size === 2 && groups.has(undefined) ? [entries] : [...groups.values()]
}
