import { TriangleAlert } from 'lucide-preact'
import type { ComponentChildren } from 'preact'
import { ApiError } from '../api/client.js'
import { useAction } from '../api/use-action.js'
import { type Query, refreshQueries } from '../api/use-query.js'
import { Button } from './button.js'

/** Renders a query as loading, failed or loaded. If a refresh fails, the old data stays under the error. */
export function Loaded<Data>({
  query: { data, error, loading },
  children,
}: {
  query: Query<Data>
  children: (data: Data) => ComponentChildren
}) {
  const retry = useAction()
  if (!data && !error) return <Skeleton />
  return (
    <div class="stack" aria-busy={loading}>
      {error && (
        <ErrorNotice error={error} title={data ? 'This may be out of date' : 'This could not be loaded'}>
          <Button busy={retry.busy} onClick={() => retry.run(refreshQueries)}>
            Try again
          </Button>
        </ErrorNotice>
      )}
      {data && children(data)}
    </div>
  )
}

export function Skeleton() {
  return (
    <div class="skeleton" role="status">
      <span class="unseen">Loading</span>
      <i />
      <i />
      <i />
    </div>
  )
}

export function ErrorNotice({
  error,
  title,
  children,
}: {
  error: Error | undefined
  title?: string
  children?: ComponentChildren
}) {
  if (!error) return null
  return (
    <div class="notice bad" role="alert">
      <TriangleAlert />
      <div>
        {title && <strong>{title}</strong>}
        <p>{error.message}</p>
        {error instanceof ApiError && error.traceId && <small>Trace {error.traceId}</small>}
      </div>
      {children}
    </div>
  )
}
