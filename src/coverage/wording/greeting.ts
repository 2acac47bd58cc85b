import type { CaseFile } from '../case-file/format.js'

/** A part of a name that follows a comma without being a forename, as in "Sam Reid, Jr". */
const SUFFIX = /^(jr|jnr|sr|snr|ii|iii|iv|esq|[cmo]be|phd|kc|ltd|limited|llp|plc)\.?$/i

/** Gives what follows "Dear": the salutation, or else the name as a person would say it. */
export function nameToGreet({ salutation, name }: Pick<CaseFile, 'salutation' | 'name'>): string | undefined {
  if (salutation?.trim()) return salutation.trim()
  // A practice's list often has the surname first, as in "Reid, Alistair".
  const parts = (name ?? '').split(',').map((part) => part.trim())
  const spoken = parts.filter((part) => part && !SUFFIX.test(part)).reverse()
  return spoken.map(withoutShouting).join(' ') || undefined
}

function withoutShouting(part: string): string {
  // Two capitals alone are more likely to be initials than a name.
  if (part !== part.toUpperCase() || part.length <= 2) return part
  return part.toLowerCase().replace(/(?<=^|[\s'’-]|\bmc)\p{L}/gu, (letter) => letter.toUpperCase())
}
