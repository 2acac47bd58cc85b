import { ChevronLeft, ChevronRight, Download, FileX, RotateCw, ZoomIn, ZoomOut } from 'lucide-preact'
import { useState } from 'preact/hooks'
import { gatewayUrl } from '../api/client.js'
import { download } from '../api/download.js'
import { useAction } from '../api/use-action.js'
import type { ReviewedDocumentFragment } from '../generated/operations.js'
import { Button, IconButton } from '../ui/button.js'
import { ErrorNotice } from '../ui/loaded.js'
import { Empty } from '../ui/page.js'

interface Props {
  document: ReviewedDocumentFragment
  page: number
  onPage: (page: number) => void
}

/** Shows one page of a document's file. A spreadsheet, or a page that cannot be drawn, shows its text. */
export function PageViewer({ document: { pageImages, pageTexts, downloadEndpoint }, page, onPage }: Props) {
  const saving = useAction()
  const [isZoomed, setZoomed] = useState(false)
  const [quarterTurns, setQuarterTurns] = useState(0)
  const [loaded, setLoaded] = useState<string>()
  const [failed, setFailed] = useState<string>()
  if (!downloadEndpoint) {
    return (
      <Empty icon={FileX} title="No file to show">
        The gateway holds a record of this paper, but not its file.
      </Empty>
    )
  }
  const pageCount = Math.max(pageImages.length, pageTexts?.length ?? 0)
  const endpoint = pageImages.find((image) => image.page === page)?.endpoint
  const image = endpoint !== failed && endpoint
  return (
    <div class="viewer">
      <div class="cluster">
        {pageCount > 1 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Previous page"
              onClick={() => onPage(Math.max(1, page - 1))}
            />
            <span role="status">
              Page {page} of {pageCount}
            </span>
            <IconButton
              icon={ChevronRight}
              label="Next page"
              onClick={() => onPage(Math.min(pageCount, page + 1))}
            />
          </>
        )}
        {image && (
          <>
            <IconButton
              icon={isZoomed ? ZoomOut : ZoomIn}
              label={isZoomed ? 'Zoom out' : 'Zoom in'}
              onClick={() => setZoomed(!isZoomed)}
            />
            <IconButton
              icon={RotateCw}
              label="Rotate"
              onClick={() => setQuarterTurns((quarterTurns + 1) % 4)}
            />
          </>
        )}
        <Button
          look="quiet"
          icon={Download}
          busy={saving.busy}
          onClick={() => saving.run(() => download(downloadEndpoint))}
        >
          Download
        </Button>
      </div>
      <ErrorNotice error={saving.error} />
      <section
        class="sheet"
        aria-label="The paper"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: A region that scrolls must be reachable by keyboard.
        tabIndex={0}
        data-zoomed={isZoomed}
        data-turns={quarterTurns}
      >
        {image && image !== loaded && (
          <p class="muted" role="status">
            Loading the page
          </p>
        )}
        {image ? (
          <img
            key={image}
            src={gatewayUrl(image)}
            alt={`Page ${page}`}
            onLoad={() => setLoaded(image)}
            onError={() => setFailed(image)}
          />
        ) : (
          <pre>
            {pageTexts?.[page - 1]?.trim() || 'This file cannot be shown here. Download it to look at it.'}
          </pre>
        )}
      </section>
    </div>
  )
}
