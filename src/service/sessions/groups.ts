import { SCOPES, type Scope } from '../caller.js'
import type { Settings } from '../settings.js'

/** Group names are matched whole and exactly. Only email addresses and `@domains` ignore case. */
export function isInAny(wanted: readonly string[], groups: readonly string[]): boolean {
  return wanted.some(
    (name) =>
      name === '*' || groups.includes(name) || (name.includes('@') && groups.includes(name.toLowerCase())),
  )
}

/** The scopes that the settings give to a member of these groups. */
export function scopesOf(groups: readonly string[], settings: Settings): Scope[] {
  const groupsWith = { read: settings.readGroups, write: settings.writeGroups, admin: settings.adminGroups }
  return SCOPES.filter((scope) => isInAny(groupsWith[scope], groups))
}
