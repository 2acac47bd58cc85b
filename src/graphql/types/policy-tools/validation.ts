import type { Unexercised } from '../../../coverage/scenarios/branches.js'
import type { Mismatch } from '../../../coverage/scenarios/compare.js'
import type { ScenarioResult, ScenarioRun } from '../../../coverage/scenarios/run.js'
import type { Validation } from '../../../service/policy/validate-folder.js'
import { testPolicy, validatePolicy } from '../../../service/policy/validate-policy.js'
import { builder } from '../../builder.js'
import { defineLoader } from '../../context.js'
import { DiagnosticType, OriginType } from './origin.js'

const ValidationType = builder.objectRef<Validation>('PolicyValidation').implement({
  description: 'What is wrong or doubtful in the policy folder.',
  fields: (t) => ({
    ok: t.exposeBoolean('ok', { description: 'Whether there are no errors.' }),
    errors: t.expose('errors', { type: [DiagnosticType], description: 'Faults, and scenarios that fail.' }),
    warnings: t.expose('warnings', {
      type: [DiagnosticType],
      description: 'What loads, but may not be meant.',
    }),
    notes: t.expose('notes', {
      type: [DiagnosticType],
      description: 'Parameters that no rule uses. Unlike warnings, they do not fail `validate --strict`.',
    }),
  }),
})

const MismatchType = builder.objectRef<Mismatch>('ScenarioMismatch').implement({
  description: 'One way in which a report is not what its scenario expects.',
  fields: (t) => ({
    subject: t.exposeString('subject', { description: 'Such as `status of SA102/P60`.' }),
    expected: t.exposeString('expected', { description: 'What the scenario says.' }),
    actual: t.exposeString('actual', { description: 'What the policy gave.' }),
  }),
})

const ScenarioResultType = builder.objectRef<ScenarioResult>('ScenarioResult').implement({
  description: 'A scenario that was run.',
  fields: (t) => ({
    name: t.string({ description: 'As its author named it.', resolve: ({ scenario }) => scenario.name }),
    origin: t.field({
      type: OriginType,
      description: 'Where it is.',
      resolve: ({ scenario }) => scenario.at,
    }),
    mismatches: t.expose('mismatches', { type: [MismatchType], description: 'Empty if it holds.' }),
  }),
})

const UnexercisedType = builder.objectRef<Unexercised>('UnexercisedRule').implement({
  description: 'A trigger or condition that the scenarios did not make both true and false.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Such as `SA102/P11D condition`.' }),
    origin: t.field({ type: OriginType, description: 'Where it is.', resolve: (rule) => rule }),
    never: t.exposeBooleanList('never', { description: 'The values that it never took.' }),
  }),
})

const ScenarioRunType = builder.objectRef<ScenarioRun>('ScenarioRun').implement({
  description: "The outcome of the policy's scenarios.",
  fields: (t) => ({
    ok: t.exposeBoolean('ok', { description: 'Whether every scenario could be run, and holds.' }),
    count: t.int({ description: 'How many were run.', resolve: ({ results }) => results.length }),
    failures: t.field({
      type: [ScenarioResultType],
      description: 'Those that do not hold.',
      resolve: ({ results }) => results.filter(({ mismatches }) => mismatches.length > 0),
    }),
    unexercised: t.expose('unexercised', {
      type: [UnexercisedType],
      description: 'What they leave untried.',
    }),
    errors: t.expose('errors', {
      type: [DiagnosticType],
      description: 'Faults in the policy or a scenario.',
    }),
  }),
})

// Each of these compiles the whole folder, so a loader runs it once however many aliases ask for it.
const loadValidation = defineLoader<'folder', Validation>(async (context) => [await validatePolicy(context)])
const loadScenarioRun = defineLoader<'folder', ScenarioRun>(async (context) => [await testPolicy(context)])

builder.queryFields((t) => ({
  policyValidation: t.field({
    type: ValidationType,
    description:
      "Checks the policy folder as it now is, in every year, with the tenant's overlay. For staff.",
    resolve: (_, __, context) => loadValidation(context, 'folder'),
  }),
  policyTest: t.field({
    type: ScenarioRunType,
    description: "Runs the shared scenarios and the tenant's own against the folder as it now is. For staff.",
    resolve: (_, __, context) => loadScenarioRun(context, 'folder'),
  }),
}))
