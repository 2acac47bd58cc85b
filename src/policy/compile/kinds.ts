import { addDays, type Day } from '../../values/day.js'
import type { Period } from '../../values/period.js'
import { WINDOW_EDGE } from '../format/documents.js'
import type { DocumentKind } from '../policy.js'
import { byId, type Context, conditionAt } from './context.js'

export function compileKinds(year: Period, context: Context): Map<string, DocumentKind> {
  const { definition, sourceTypes, findings } = context
  const windows = compileWindows(year, context)
  const ranks = new Map(Object.entries(definition.conflict_rules.ranks))
  const kinds = byId(
    definition.document_kinds.map((kind, at): DocumentKind => {
      const path = ['document_kinds', at]
      return {
        id: kind.id,
        label: kind.label,
        plural: kind.plural,
        help: kind.help
          ?.replaceAll('{start_year}', year.start.slice(0, 4))
          .replaceAll('{end_year}', year.end.slice(0, 4)),
        formats: kind.formats,
        window: findings.lookUp([...path, 'window'], kind.window, 'window', windows) ?? {},
        lastDays: kind.last_days,
        addsUp: kind.adds_up,
        rank: ranks.get(kind.id) ?? 0,
        permanent: kind.permanent ?? false,
        servesAllSources: kind.serves_all_sources ?? false,
        issuedBy: kind.issued_by && { sourceType: kind.issued_by.source_type, always: kind.issued_by.always },
        explainedBy: kind.explained_by,
        countsWhen: conditionAt([...path, 'counts_when'], kind.counts_when, [...sourceTypes.keys()], context),
      }
    }),
  )
  for (const id of ranks.keys()) findings.lookUp(['conflict_rules', 'ranks', id], id, 'document kind', kinds)
  return kinds
}

function compileWindows(
  year: Period,
  { definition, findings }: Context,
): Map<string, DocumentKind['window']> {
  return new Map(
    definition.validity.windows.map((window, at) => {
      const [from, to] = [dayAt(window.from, year), dayAt(window.to, year)]
      if (from && to && to < from)
        findings.add(['validity', 'windows', at, 'to'], 'the window ends before it starts')
      return [window.id, { from, to }]
    }),
  )
}

function dayAt(edge: string | undefined, year: Period): Day | undefined {
  const [, anchor, days = '0'] = WINDOW_EDGE.exec(edge ?? '') ?? []
  return anchor && addDays(anchor === 'start' ? year.start : year.end, Number(days.replace(' ', '')))
}
