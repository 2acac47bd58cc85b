import type { Path } from '../../values/tree.js'
import { parseCondition } from '../conditions/parse.js'
import { type Expression, namesIn } from '../conditions/syntax.js'
import { type Diagnostic, inFile } from '../diagnostic.js'
import type { PolicyFolder } from '../folder/folder.js'
import type { Policy } from '../policy.js'
import { conditionsOf } from './conditions.js'
import { formulaOf } from './logic.js'
import { nameOfItem, pathOf, pathOfItem, placeOf } from './paths.js'
import { isSatisfiable } from './satisfiable.js'

/** Finds likely mistakes in policies that compile. */
export function warningsOf(policies: readonly Policy[]): Diagnostic[] {
  return [...policies.flatMap(neverTrue), ...policies.flatMap(uncited), ...unused(policies)]
}

export function unreadFiles(folder: PolicyFolder): Diagnostic[] {
  return folder.strays().map((file) => inFile(file, 'nothing reads this file. Check its name, or include it'))
}

/** These are not among `warningsOf`, because a folder that passed `validate --strict` with one must go on passing. */
export function unusedParameters(policies: readonly Policy[]): Diagnostic[] {
  const names = new Set(policies.flatMap(namesReadBy))
  return policies.flatMap((policy) =>
    policy.definition.parameters
      .filter(({ id }) => !names.has(id))
      .map(({ id }) => warning(policy, pathOf(policy, 'parameters', id), `no rule uses the parameter ${id}`)),
  )
}

function warning(policy: Policy, path: Path, message: string): Diagnostic {
  return { ...placeOf(policy, path), message }
}

function neverTrue(policy: Policy): Diagnostic[] {
  const uses = conditionsOf(policy).map(({ name, path, condition }) => ({
    name,
    path,
    syntax: condition.syntax,
  }))
  return [...uses, ...derivationsOf(policy)]
    .filter(({ syntax }) => !isSatisfiable(formulaOf(syntax, policy)))
    .map(({ name, path }) => warning(policy, path, `${name} can never be true`))
}

function uncited(policy: Policy): Diagnostic[] {
  return policy.schedules
    .flatMap((schedule) => schedule.items)
    .filter((item) => item.guidance.length === 0)
    .map((item) => warning(policy, pathOfItem(policy, item), `${nameOfItem(item)} cites no guidance`))
}

/** A name is unused only if no year, tenant or flag uses it: the baseline declares for them all. */
function unused(policies: readonly Policy[]): Diagnostic[] {
  const names = new Set(policies.flatMap(namesReadBy))
  const items = policies.flatMap(({ schedules }) => schedules.flatMap((schedule) => schedule.items))
  const kinds = new Set(items.flatMap((item) => [item.kind, ...item.alternatives].map(({ id }) => id)))
  return policies.flatMap((policy) => [
    ...[...policy.facts.values()]
      .filter((fact) => !names.has(fact.id) && !fact.implies_source)
      .map(({ id }) => warning(policy, pathOf(policy, 'facts', id), `no condition uses the fact ${id}`)),
    ...[...policy.kinds.keys()]
      .filter((id) => !kinds.has(id))
      .map((id) =>
        warning(policy, pathOf(policy, 'document_kinds', id), `no item accepts the document kind ${id}`),
      ),
  ])
}

function derivationsOf(policy: Policy): { name: string; path: Path; syntax: Expression }[] {
  return [...policy.facts.values()].flatMap(({ id, derive }) =>
    derive
      ? { name: id, path: [...pathOf(policy, 'facts', id), 'derive'], syntax: parseCondition(derive) }
      : [],
  )
}

function namesReadBy(policy: Policy): string[] {
  const conditions = [...conditionsOf(policy).map(({ condition }) => condition), ...derivationsOf(policy)]
  return conditions.flatMap(({ syntax }) => namesIn(syntax))
}
