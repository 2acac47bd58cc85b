import { Download } from 'lucide-preact'
import { saveFile } from '../api/download.js'
import type { ImportResultFragment } from '../generated/operations.js'
import { href } from '../shell/location.js'
import { Button } from '../ui/button.js'
import { count, number } from '../ui/format.js'
import { ErrorNotice } from '../ui/loaded.js'
import { Card } from '../ui/page.js'
import { ImportedClients } from './imported-clients.js'
import type { ImportState } from './use-import.js'

export function ImportOutcome({ state }: { state: ImportState }) {
  return (
    <>
      <ErrorNotice error={state.error} title="The import failed" />
      {state.last && <Result state={state} files={state.last.input.files} result={state.last.result} />}
    </>
  )
}

function Result({
  state,
  files,
  result,
}: {
  state: ImportState
  files: File[]
  result: ImportResultFragment
}) {
  const { dryRun, added, updated, unchanged, refused, heldBack, notes, rows, clients } = result
  const years = [
    ...new Set(clients.filter(({ outcome }) => outcome !== 'HELD_BACK').map(({ taxYear }) => taxYear)),
  ]
  const tally = {
    New: added,
    Updated: updated,
    Unchanged: unchanged,
    Refused: refused,
    'Held back': heldBack,
  }
  const next = !dryRun ? (
    <div class="cluster">
      {years.sort().map((year) => (
        <a key={year} class="button" href={href([year, 'clients'])}>
          See the clients of {year}
        </a>
      ))}
    </div>
  ) : (
    added + updated > 0 && (
      <Button look="primary" busy={state.busy} onClick={state.store}>
        Import {count(added + updated, 'row')}
      </Button>
    )
  )
  return (
    <Card title={dryRun ? 'What importing would do' : 'Imported'} aside={next}>
      <div class="padded stack">
        <p class="muted">{files.map(({ name }) => name).join(', ')}</p>
        <dl class="tally">
          {Object.entries(tally).map(([label, rowCount]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{number(rowCount)}</dd>
            </div>
          ))}
        </dl>
        <ImportedClients clients={clients} />
        {heldBack > 0 && <p>A client takes all of its rows or none, so a refused row holds back the rest.</p>}
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
        {refused > 0 && (
          <div class="cluster">
            <Button
              icon={Download}
              onClick={() => saveFile(new File([result.refusedCsv], 'refused-rows.csv'))}
            >
              Download {count(refused, 'refused row')}
            </Button>
          </div>
        )}
        {refused > rows.length && <p>These are the first {rows.length} of the refused rows.</p>}
      </div>
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Refused row</th>
              <th>What is wrong</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ file, sheet, row, faults, taxpayerId, needsConfirmation }) => (
              <tr key={`${file} ${sheet} ${row}`}>
                <td>{[file, sheet, `row ${row}`].filter(Boolean).join(', ')}</td>
                <td class="wide">
                  {faults.map(({ cell, column, message }) => (
                    <p key={`${cell} ${message}`}>
                      {cell && <span class="tag">{cell}</span>} {column && <strong>{column}: </strong>}
                      {message}
                    </p>
                  ))}
                  {needsConfirmation && taxpayerId && (
                    <Button busy={state.busy} onClick={() => state.confirmId(taxpayerId)}>
                      Confirm {taxpayerId} as written
                    </Button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Card>
  )
}
