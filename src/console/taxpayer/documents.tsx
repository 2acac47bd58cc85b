import { Files } from 'lucide-preact'
import { Card, Empty } from '../ui/page.js'
import { DocumentLine } from './document-line.js'
import { useReport } from './report.js'

export function Documents() {
  const { findings } = useReport()
  return (
    <Card title="Documents held">
      {findings.length === 0 ? (
        <Empty icon={Files} title="No documents yet" />
      ) : (
        <div class="padded lines">
          {findings.map((finding) => (
            <DocumentLine key={finding.document.id} finding={finding} />
          ))}
        </div>
      )}
    </Card>
  )
}
