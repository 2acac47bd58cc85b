import type { PaperState, SettledPaper, WantedPaper } from '../../coverage/checklist/papers.js'
import { MOST_FILE_BYTES } from '../../intake/reader/limits.js'
import { canWithdraw, excusePaper, withdrawExcuse } from '../../service/client-page/excuse-paper.js'
import type { Receipt } from '../../service/client-page/receipts.js'
import { type SentPaper, sendPaper } from '../../service/client-page/send-paper.js'
import { enumValues } from '../enum-values.js'
import { clientBuilder } from './builder.js'
import { ChecklistType } from './checklist.js'

const WantedType = clientBuilder.objectRef<WantedPaper>('WantedPaper').implement({
  description: 'A paper that the client has yet to send.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Pass it as `paperId`.' }),
    title: t.exposeString('title', { description: 'What it is, in plain words.' }),
    detail: t.exposeString('detail', {
      nullable: true,
      description: 'Where to find it, and what else would do.',
    }),
    again: t.exposeBoolean('again', {
      description: 'Whether something came for it that was not enough. If so, `detail` starts by saying why.',
    }),
  }),
})

const StateType = clientBuilder.enumType('PaperState', {
  description: 'Why a paper asks nothing more of the client.',
  values: enumValues<PaperState>({
    received: 'It has come, and will do.',
    checking: 'It has come, and staff have to look at it.',
    excuse_proposed: 'Someone has said that it cannot be sent, and staff have yet to decide.',
    excused: 'Staff have agreed to do without it.',
  }),
})

const SettledType = clientBuilder.objectRef<SettledPaper>('SettledPaper').implement({
  description: 'A paper that asks nothing more of the client.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Pass it as `paperId`.' }),
    title: t.exposeString('title', { description: 'What it is, in plain words.' }),
    state: t.expose('state', { type: StateType, description: 'Why it does not.' }),
    canWithdraw: t.boolean({
      description: 'Whether `withdrawExcuse` would undo anything.',
      resolve: canWithdraw,
    }),
  }),
})

clientBuilder.objectFields(ChecklistType, (t) => ({
  wanted: t.expose('wanted', {
    type: [WantedType],
    description: 'The papers to send, the most pressing first.',
  }),
  settled: t.expose('settled', { type: [SettledType], description: 'The rest of the papers.' }),
  unsortedCount: t.exposeInt('unsortedCount', {
    description: 'How many files wait for staff to say what they are.',
  }),
  fileNotes: t.exposeStringList('fileNotes', {
    description: 'What staff said of rejected files that belong to no paper on the list.',
  }),
  largestFileBytes: t.int({
    description: 'The most that one `sendPaper` takes.',
    resolve: () => MOST_FILE_BYTES,
  }),
}))

const OutcomeType = clientBuilder.enumType('ReceiptOutcome', {
  description: 'What a file did for the list.',
  values: enumValues<Receipt['outcome']>({
    accepted: 'It is what was wanted.',
    checking: 'It is kept for staff to look at, and the client need do nothing.',
    locked: 'It needs a password. Send it again with one.',
    not_used: 'It will not do, and the text says why.',
  }),
})

const ReceiptType = clientBuilder.objectRef<Receipt>('Receipt').implement({
  description: 'What came of one paper in a file.',
  fields: (t) => ({
    outcome: t.expose('outcome', { type: OutcomeType, description: 'What it did for the list.' }),
    text: t.exposeString('text', { description: 'The same in a sentence or two, for the client.' }),
  }),
})

const SentType = clientBuilder.objectRef<SentPaper>('SentPaper').implement({
  description: 'What came of a file.',
  fields: (t) => ({
    receipts: t.expose('receipts', { type: [ReceiptType], description: 'One for each paper that it held.' }),
    checklist: t.expose('checklist', { type: ChecklistType, description: 'The list as it now stands.' }),
  }),
})

const GroundType = clientBuilder.enumType('WaiverGround', {
  description: 'Why a paper cannot be sent.',
  values: enumValues({
    does_not_apply: 'There is no such paper for this client.',
    cannot_be_obtained: 'The paper exists, but cannot be had.',
  }),
})

clientBuilder.mutationFields((t) => ({
  sendPaper: t.field({
    type: SentType,
    description: 'Reads files, works out what they are, and keeps them. The same file twice is one paper.',
    args: {
      files: t.arg({
        type: ['Upload'],
        required: true,
        description: 'Photos that continue one another become one paper.',
      }),
      paperId: t.arg.id({ description: 'The paper that it is sent as, if the client chose one.' }),
      password: t.arg.string({ description: 'Opens a locked PDF. It is not kept.' }),
    },
    resolve: (_, request, context) => sendPaper(context, request),
  }),
  excusePaper: t.field({
    type: ChecklistType,
    description: 'Says that a paper cannot be sent. The client is not asked for it while staff decide.',
    args: {
      paperId: t.arg.id({ required: true, description: 'A wanted paper.' }),
      ground: t.arg({ type: GroundType, required: true, description: 'Why not.' }),
      reason: t.arg.string({ required: true, description: "A few of the client's own words." }),
    },
    resolve: (_, request, context) => excusePaper(context, request),
  }),
  withdrawExcuse: t.field({
    type: ChecklistType,
    description: 'Undoes `excusePaper`, unless staff have decided.',
    args: { paperId: t.arg.id({ required: true, description: 'A settled paper.' }) },
    resolve: (_, { paperId }, context) => withdrawExcuse(context, paperId),
  }),
}))
