import { useEffect, useState } from 'preact/hooks'
import { href } from '../shell/location.js'

/** Where the user left each year's list. It is kept only in memory, since a search may hold a name. */
const places = new Map<string, { readonly address: string; readonly top: number }>()

const isOnList = (taxYear: string) => location.hash.split('?')[0] === href([taxYear, 'clients'])

/** The address of the client list, with the search, filters, order and page that it last had. */
export function listAddress(taxYear: string): string {
  if (isOnList(taxYear)) return location.hash
  return places.get(taxYear)?.address ?? href([taxYear, 'clients'])
}

/** Scrolls back to where the user left this list once its rows are shown, and then follows where they are. */
export function useListPlace(taxYear: string, hasRows: boolean): void {
  const address = location.hash
  const [top] = useState(() => {
    const place = places.get(taxYear)
    return place?.address === address ? place.top : 0
  })
  useEffect(() => {
    if (hasRows && top > 0) scrollTo(0, top)
  }, [hasRows, top])
  useEffect(() => {
    if (!hasRows) return
    // Leaving for a shorter page scrolls the window too, by which time the address has changed.
    const remember = () => {
      if (location.hash === address && isOnList(taxYear)) places.set(taxYear, { address, top: scrollY })
    }
    remember()
    addEventListener('scroll', remember)
    // A click can follow a scroll before the scroll's event has been sent.
    addEventListener('click', remember)
    return () => {
      removeEventListener('scroll', remember)
      removeEventListener('click', remember)
    }
  }, [taxYear, address, hasRows])
}
