import { useQuery } from '../api/use-query.js'
import { KindToReviewDocument, type ReportFragment } from '../generated/operations.js'
import { useCaseKey } from '../taxpayer/case-key.js'

/** Says what a kind of paper can be for in this case file: which sources, which boxes, and whether days matter. */
export function useKind(report: ReportFragment, kindId: string, sourceIds: readonly string[]) {
  const { data, loading } = useQuery(KindToReviewDocument, { taxYear: useCaseKey().taxYear, kindId })
  const all = (!loading && data?.policy.documentKind?.items) || []
  const required = all.filter((item) =>
    report.schedules.some(({ schedule }) => schedule.id === item.schedule.id),
  )
  const sources = report.sources.filter(({ typeId }) => all.some(({ per }) => per.includes(typeId)))
  const chosen = sources.length === 1 ? sources : sources.filter(({ id }) => sourceIds.includes(id))
  const requirements = report.schedules
    .flatMap(({ items }) => items.flatMap(({ requirements }) => requirements))
    .filter(({ item }) => [item.kind, ...item.alternatives].some(({ id }) => id === kindId))
    .filter(({ source }) => !source || chosen.length === 0 || chosen.some(({ id }) => id === source.id))
  // A requirement's boxes are the right ones for its source, such as a holiday let's.
  const uses =
    requirements.length > 0
      ? requirements.map(({ boxes, item }) => ({ boxes, wholePeriod: item.wholePeriod }))
      : required.length > 0
        ? required
        : all
  const boxes = new Map(uses.flatMap(({ boxes }) => boxes.map((box) => [box.id, box] as const)))
  return {
    loading,
    sources,
    boxes: [...boxes.values()],
    needsPeriod: uses.some(({ wholePeriod }) => wholePeriod),
  }
}
