import { useState } from 'preact/hooks'
import {
  type ChecklistFragment,
  type PaperState,
  type WaiverGround,
  WithdrawExcuseDocument,
} from '../generated/operations.js'
import { go } from '../shell/route.js'
import type { Session } from '../shell/session.js'
import { count } from '../ui/format.js'
import { FileButtons } from '../uploads/file-buttons.js'
import { UploadList } from '../uploads/upload-list.js'
import { EXCUSES } from './excuse.js'

const STATES: Record<PaperState, string> = {
  RECEIVED: 'Received',
  CHECKING: 'Checking',
  EXCUSE_PROPOSED: 'Checking',
  EXCUSED: 'Not needed',
}

export function Papers({ session }: { session: Session }) {
  const { wanted, settled, unsortedCount, fileNotes, largestFileBytes } = session.checklist
  const hasSentAll = wanted.length === 0 && settled.length + unsortedCount > 0
  return (
    <>
      <section aria-labelledby="send">
        <h2 id="send">{hasSentAll ? 'Anything else to send?' : 'Send your papers'}</h2>
        <div class="drop">
          <p>Send everything here, in any order. We will work out what each one is.</p>
          <FileButtons
            purpose="any papers"
            onFiles={(files) => session.uploads.add(files, largestFileBytes)}
          />
        </div>
        <UploadList queue={session.uploads} />
        {fileNotes.map((note) => (
          <p key={note} class="note warn">
            {note}
          </p>
        ))}
      </section>
      {wanted.length > 0 && (
        <section aria-labelledby="wanted">
          <h2 id="wanted">What we still need</h2>
          <ul>
            {wanted.map((paper) => (
              <Wanted key={paper.id} paper={paper} session={session} />
            ))}
          </ul>
        </section>
      )}
      {settled.length + unsortedCount > 0 && (
        <section aria-labelledby="settled">
          <h2 id="settled">Nothing more to do for these</h2>
          <ul class="rows">
            {settled.map((paper) => (
              <Settled key={paper.id} paper={paper} session={session} />
            ))}
            {unsortedCount > 0 && (
              <li>
                {count(unsortedCount, 'file')} that we will sort <span class="tag good">Checking</span>
              </li>
            )}
          </ul>
        </section>
      )}
    </>
  )
}

function Wanted({ paper, session }: { paper: ChecklistFragment['wanted'][number]; session: Session }) {
  const { id, title, detail, again } = paper
  const send = (files: File[]) => session.uploads.add(files, session.checklist.largestFileBytes, id)
  return (
    <li class="paper" aria-label={title}>
      <h3>{title}</h3>
      {detail && again && <p class="note warn">{detail}</p>}
      {detail && !again && (
        <details>
          <summary>Help with this</summary>
          <p>{detail}</p>
        </details>
      )}
      <FileButtons purpose={title} onFiles={send} />
      <div class="links">
        {Object.entries(EXCUSES).map(([ground, { label }]) => (
          <button
            key={ground}
            type="button"
            class="link"
            onClick={() => go({ screen: 'excuse', id, ground: ground as WaiverGround })}
          >
            {label}
            <span class="visually-hidden">: {title}</span>
          </button>
        ))}
      </div>
    </li>
  )
}

function Settled({ paper, session }: { paper: ChecklistFragment['settled'][number]; session: Session }) {
  const { id, title, state, canWithdraw } = paper
  const [failure, setFailure] = useState<string>()
  const withdraw = () =>
    session.change(WithdrawExcuseDocument, { paperId: id }).catch((error: Error) => setFailure(error.message))
  return (
    <li>
      <div>
        {title}
        {canWithdraw && (
          <div class="hint">
            You told us that you will not be sending this.{' '}
            <button type="button" class="link" onClick={withdraw}>
              Undo<span class="visually-hidden">: {title}</span>
            </button>
          </div>
        )}
        {failure && (
          <p class="note bad" role="alert">
            {failure}
          </p>
        )}
      </div>
      <span class="tag good">{STATES[state]}</span>
    </li>
  )
}
