import type { BoxFragment, CitationFragment } from '../generated/operations.js'

/** The rows of a `<dl>` that say what a piece of evidence supports, and on what authority. */
export function References({
  boxes = [],
  citations,
}: {
  boxes?: BoxFragment[]
  citations: CitationFragment[]
}) {
  return (
    <>
      {boxes.length > 0 && (
        <>
          <dt>Boxes</dt>
          <dd>
            <Boxes boxes={boxes} />
          </dd>
        </>
      )}
      {citations.length > 0 && (
        <>
          <dt>Guidance</dt>
          <dd>
            <Citations citations={citations} />
          </dd>
        </>
      )}
    </>
  )
}

export function Boxes({ boxes }: { boxes: BoxFragment[] }) {
  return (
    <ul class="references">
      {boxes.map(({ id, number, label, confirmed }) => (
        <li key={id}>
          <span class="tag">{number}</span> {label}
          {!confirmed && <span class="muted"> (number unconfirmed)</span>}
        </li>
      ))}
    </ul>
  )
}

function Citations({ citations }: { citations: CitationFragment[] }) {
  return (
    <ul class="references">
      {citations.map(({ docId, title, locator, url }) => (
        <li key={`${docId} ${locator}`}>
          {/* Other services write citations to the graph, so an address may be anything. */}
          {url && /^https?:\/\//.test(url) ? (
            <a href={url} target="_blank" rel="noreferrer">
              {title ?? docId}
            </a>
          ) : (
            (title ?? docId)
          )}
          {locator && <span class="muted"> · {locator}</span>}
        </li>
      ))}
    </ul>
  )
}
