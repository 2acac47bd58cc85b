import { createContext } from 'preact'
import { useContext } from 'preact/hooks'

export const CaseKeyContext = createContext({ taxpayerId: '', taxYear: '' })

/** Returns the key of the case file on the page, which every casework mutation takes. */
export const useCaseKey = () => useContext(CaseKeyContext)
