import {
  CircleCheck,
  CircleDashed,
  CircleSlash,
  CircleX,
  Eye,
  Hourglass,
  Inbox,
  type LucideIcon,
  Split,
  TriangleAlert,
} from 'lucide-preact'
import type { EvidenceStatus, OverallStatus, Party, ReadinessGroup } from '../generated/operations.js'

export type Status = ReadinessGroup | OverallStatus | EvidenceStatus | 'WAIVED' | 'NOT_SENT'

type Tone = 'bad' | 'doubt' | 'good' | 'info' | 'plain'

/** Each status has a word and a shape, so that none rests on its colour. */
export const STATUSES: Record<Status, { label: string; tone: Tone; Icon: LucideIcon }> = {
  READY: { label: 'Ready', tone: 'good', Icon: CircleCheck },
  WAITING_ON_STAFF: { label: 'Waiting on us', tone: 'doubt', Icon: Inbox },
  WAITING_ON_CLIENT: { label: 'Waiting on the client', tone: 'info', Icon: Hourglass },
  BLOCKING: { label: 'Blocking', tone: 'bad', Icon: TriangleAlert },
  PARTIAL: { label: 'Partial', tone: 'doubt', Icon: Hourglass },
  OK: { label: 'OK', tone: 'good', Icon: CircleCheck },
  MISSING: { label: 'Missing', tone: 'bad', Icon: CircleX },
  CONFLICTING: { label: 'Conflicting', tone: 'bad', Icon: Split },
  PRESENT_UNVERIFIED: { label: 'Unverified', tone: 'doubt', Icon: Eye },
  PRESENT_VERIFIED: { label: 'Verified', tone: 'good', Icon: CircleCheck },
  WAIVED: { label: 'Waived', tone: 'plain', Icon: CircleSlash },
  NOT_SENT: { label: 'Not sent', tone: 'plain', Icon: CircleDashed },
}

export const READINESS_GROUPS = ['WAITING_ON_STAFF', 'WAITING_ON_CLIENT', 'READY'] as const

export const OVERALL_STATUSES = ['BLOCKING', 'PARTIAL', 'OK'] as const

export function StatusBadge({ status }: { status: Status }) {
  const { label, tone, Icon } = STATUSES[status]
  return (
    <span class={`badge ${tone}`}>
      <Icon />
      {label}
    </span>
  )
}

/** A client can wait on both parties at once, and then has both badges. */
export function ReadinessBadges({ ready, waitingOn }: { ready: boolean; waitingOn: readonly Party[] }) {
  return (
    <>
      {ready && <StatusBadge status="READY" />}
      {waitingOn.includes('STAFF') && <StatusBadge status="WAITING_ON_STAFF" />}
      {waitingOn.includes('CLIENT') && <StatusBadge status="WAITING_ON_CLIENT" />}
    </>
  )
}
