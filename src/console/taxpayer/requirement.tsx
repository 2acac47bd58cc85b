import { ChevronDown } from 'lucide-preact'
import { useState } from 'preact/hooks'
import type { RequirementFragment } from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { useDropTarget } from '../ui/files.js'
import { capitalised, count } from '../ui/format.js'
import { requirementName, sourceName } from '../ui/names.js'
import { References } from '../ui/references.js'
import { type Status, StatusBadge } from '../ui/status.js'
import { DocumentLine } from './document-line.js'
import { GapActions, useGapUploads } from './gap-actions.js'
import { WaiverLine } from './waivers.js'
import { type Period, YearBar } from './year-bar.js'

const MOST_LINES = 2

export function Requirement({ requirement, year }: { requirement: RequirementFragment; year: Period }) {
  const { item, source, reason, findings, waivers, question } = requirement
  const [isExplained, setExplained] = useState(false)
  const uploads = useGapUploads(requirement)
  const isOpen = requirement.status !== 'PRESENT_VERIFIED' && !requirement.waived
  const canAct = useSession().canWrite && isOpen
  const dropTarget = useDropTarget(canAct ? uploads.take : undefined)
  const document = capitalised(item.kind.label)
  const whose = source && sourceName(source)
  const verified = findings.filter(({ cause }) => cause === 'VERIFIED')
  // A long run of verified statements is folded away, and so is a poor paper once the gap is closed.
  const showsVerified = verified.length <= MOST_LINES || requirement.status === 'CONFLICTING'
  const shown = findings.filter(
    (finding) => isExplained || (verified.includes(finding) ? showsVerified : isOpen),
  )

  return (
    <li class="requirement" aria-label={requirementName(requirement)} {...dropTarget}>
      <div class="requirement-head">
        <h3>
          {document} {whose && <span>{whose}</span>}
        </h3>
        <StatusBadge status={shownStatus(requirement)} />
        <button
          type="button"
          class="button quiet why"
          aria-expanded={isExplained}
          onClick={() => setExplained(!isExplained)}
        >
          Why <ChevronDown />
        </button>
      </div>
      {reason && (isOpen || shown.length === 0) && <p class="muted">{reason}</p>}
      {item.wholePeriod && <YearBar year={year} requirement={requirement} />}
      {shown.map((finding) => (
        <DocumentLine key={finding.document.id} finding={finding} sourceId={source?.id} />
      ))}
      {shown.length < findings.length && (
        <div>
          <Button look="quiet" onClick={() => setExplained(true)}>
            Show {count(findings.length - shown.length, 'more paper')}
          </Button>
        </div>
      )}
      {waivers.map((waiver) => (
        <WaiverLine key={waiver.id} {...waiver} />
      ))}
      {canAct && (
        <GapActions
          requirement={requirement}
          uploads={uploads}
          shownIds={shown.map(({ document }) => document.id)}
        />
      )}
      {isExplained && (
        <dl class="facts explanation">
          <dt>Why it is needed</dt>
          <dd>{requirement.explanation}</dd>
          {question && (
            <>
              <dt>To ask</dt>
              <dd>{question.text}</dd>
            </>
          )}
          <References {...requirement} />
        </dl>
      )}
    </li>
  )
}

function shownStatus({ status, waived, item }: RequirementFragment): Status {
  if (waived) return 'WAIVED'
  return status === 'MISSING' && item.role === 'OPTIONAL' ? 'NOT_SENT' : status
}
