import { History as Clock } from 'lucide-preact'
import { useQuery } from '../api/use-query.js'
import { HistoryDocument } from '../generated/operations.js'
import { useCaseKey } from '../taxpayer/case-key.js'
import { useReport } from '../taxpayer/report.js'
import { moment } from '../ui/format.js'
import { Loaded } from '../ui/loaded.js'
import { Card, Empty } from '../ui/page.js'
import { namesFor } from './names.js'
import { describeChange } from './sentences.js'

/** Tells who did what to the case file, newest first. */
export function History() {
  const report = useReport()
  return (
    <Loaded query={useQuery(HistoryDocument, useCaseKey())}>
      {(history) => {
        const { nodes = [], pageInfo } = history.taxpayer?.caseFile?.timeline ?? {}
        const names = namesFor(report, history)
        return (
          <Card
            title="Changes to the case file"
            aside={pageInfo?.hasNextPage && <span class="muted">The latest {nodes.length}</span>}
          >
            {nodes.length === 0 ? (
              <Empty icon={Clock} title="No change has been made through the gateway" />
            ) : (
              <ol class="rows">
                {nodes.map((change) => {
                  const { headline, details } = describeChange(change, names)
                  return (
                    <li key={change.id} class="change">
                      <div class="cluster spread">
                        <strong>{headline}</strong>
                        <small class="muted">{moment(change.at)}</small>
                      </div>
                      {details.map((sentence) => (
                        <p key={sentence} class="muted">
                          {sentence}
                        </p>
                      ))}
                    </li>
                  )
                })}
              </ol>
            )}
          </Card>
        )
      }}
    </Loaded>
  )
}
