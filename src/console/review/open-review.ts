import { createContext } from 'preact'
import { useContext } from 'preact/hooks'

export interface ReviewTarget {
  readonly documentId: string
  /** The form offers this source if the document names none. */
  readonly sourceId?: string
  /** The form offers to replace this document. */
  readonly replacesId?: string
}

/** The page owns the dialog, because the line that opened it may disappear once the paper is verified. */
export const OpenReviewContext = createContext<(target: ReviewTarget) => void>(() => {})

export const useOpenReview = () => useContext(OpenReviewContext)
