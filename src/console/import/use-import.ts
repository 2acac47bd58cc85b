import { useState } from 'preact/hooks'
import { type Action, mutate, useAction } from '../api/use-action.js'
import { ImportRecordsDocument, type ImportResultFragment } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { count } from '../ui/format.js'
import { announce } from '../ui/toasts.js'

interface Input {
  readonly files: File[]
  readonly taxYear: string
  readonly confirmedIds: string[]
}

export interface ImportState extends Pick<Action, 'busy' | 'error'> {
  readonly last?: { readonly input: Input; readonly result: ImportResultFragment }
  check(files: File[]): void
  /** Checks the same files again, taking this client's row as it is written. */
  confirmId(taxpayerId: string): void
  store(): void
}

/** Chosen files get a dry run first, and are stored only when its outcome has been seen. */
export function useImport(): ImportState {
  const { taxYear } = useSession()
  const [last, setLast] = useState<ImportState['last']>()
  const { busy, error, run } = useAction()

  const send = (input: Input, dryRun: boolean) =>
    run(async () => {
      if (input.files !== last?.input.files) setLast(undefined)
      const files = await Promise.all(input.files.map(copyOf))
      const { result } = await mutate(ImportRecordsDocument, { input: { ...input, files, dryRun } })
      if (!result) return
      setLast({ input, result })
      const rows = count(result.added + result.updated, 'row')
      announce(dryRun ? `Checked: ${rows} to import.` : `Imported ${rows}.`)
    })
  return {
    busy,
    error,
    last,
    check: (files) => send({ files, taxYear, confirmedIds: [] }, true),
    confirmId: (id) => last && send({ ...last.input, confirmedIds: [...last.input.confirmedIds, id] }, true),
    store: () => last && send(last.input, false),
  }
}

/** A browser will not read a file that changed after it was chosen, and in a request that looks like an outage. */
async function copyOf(file: File): Promise<File> {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(
      `${file.name} has changed or moved since you chose it, so nothing was stored. Choose it again.`,
    )
  })
  return new File([bytes], file.name)
}
