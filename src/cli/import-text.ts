import type { Imported } from '../service/intake/import-records.js'
import { printable } from './layout.js'

/** Shows the notes, each row that was refused or changed something already there, and the totals. A dry run names the clients too. */
export function importText({ rows, clients, counts, notes, newCaseFiles, dryRun }: Imported): string {
  const lines = rows.flatMap(({ file, sheet, row, outcome, faults, table, taxpayerId }) => {
    const place = `${file}${sheet ? `, sheet ${sheet}` : ''}, row ${row}`
    if (outcome === 'updated') return `${place}: updated in the ${table} of ${taxpayerId}`
    return faults.map(({ cell, column, message }) => {
      const where = [cell && `cell ${cell}`, column && `(${column})`].filter(Boolean).join(' ')
      return `${place}${where && `, ${where}`}: ${message}`
    })
  })
  const totals = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome.replace('_', ' ')}`)
  const named = Object.entries({ new: 'New', changed: 'Changed', held_back: 'Held back' }).flatMap(
    ([outcome, label]) => {
      const names = clients
        .filter((client) => client.outcome === outcome)
        .map(({ name, taxpayerId, taxYear }) => `${name ?? 'no name'} (${taxpayerId}, ${taxYear})`)
      return dryRun && names.length > 0 ? `${label}: ${names.join(', ')}` : []
    },
  )
  return [
    ...notes,
    ...lines,
    ...named,
    `Rows: ${totals.join(', ')}. New case files: ${newCaseFiles}.`,
    ...(counts.held_back > 0 ? ['A row is held back when another of its case file is refused.'] : []),
    ...(rows.some((row) => row.needsConfirmation)
      ? ['To confirm a row, run it again with --confirm-id and its id.']
      : []),
    ...(dryRun ? ['This was a dry run: nothing was stored.'] : []),
  ]
    .map(printable)
    .join('\n')
}
