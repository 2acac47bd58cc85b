import type { ComponentChildren } from 'preact'
import { request } from '../api/client.js'
import { useAction } from '../api/use-action.js'
import { useQuery } from '../api/use-query.js'
import {
  PracticeSettingsDocument,
  type PracticeSettingsQuery,
  SetPracticeDocument,
  type SetPracticeInput,
  type Weekday,
} from '../generated/operations.js'
import { useSession } from '../shell/session.js'
import { Button } from '../ui/button.js'
import { capitalised } from '../ui/format.js'
import { ErrorNotice, Loaded } from '../ui/loaded.js'
import { Card } from '../ui/page.js'
import { announce } from '../ui/toasts.js'

const WEEKDAYS: Weekday[] = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY']

const LABELS: Record<string, string> = {
  name: 'Name that clients see',
  replyTo: 'Address for replies',
  intervalDays: 'Days before each reminder',
  mostReminders: 'Most reminders',
  weekdays: 'Working days',
  startHour: 'From (hour, UK time)',
  endHour: 'Until (hour, UK time)',
  closedDays: 'Closed on',
}

export function MailSettings() {
  // A refetch would put the stored values back over what is being typed.
  return (
    <Loaded query={useQuery(PracticeSettingsDocument, {}, { live: false })}>
      {(data) => <SettingsForm {...data} />}
    </Loaded>
  )
}

function SettingsForm({ caller, practice: { name, replyTo, chase } }: PracticeSettingsQuery) {
  const { taxYears } = useSession()
  const saving = useAction()
  const isAdmin = caller.scopes.includes('ADMIN')
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault()
        const form = new FormData(event.currentTarget)
        saving.run(() => save(form))
      }}
    >
      <Card title="The practice">
        <fieldset class="padded settings" disabled={!isAdmin}>
          <Field name="name" value={name ?? ''} />
          <Field
            name="replyTo"
            type="email"
            value={replyTo ?? ''}
            hint="Replies are filed only if they reach the gateway's mailbox. Leave it empty to use that mailbox."
          />
        </fieldset>
      </Card>
      <Card title="Reminders">
        <fieldset class="padded settings" disabled={!isAdmin}>
          <Choice name="enabled" checked={chase.enabled}>
            Remind clients automatically, and thank them at the end
          </Choice>
          {taxYears.map((year) => (
            <Choice
              key={year}
              name="firstRequestYears"
              value={year}
              checked={chase.firstRequestYears.includes(year)}
            >
              Also send the first request to every {year} client
            </Choice>
          ))}
          <Field
            name="intervalDays"
            value={chase.intervalDays.join(', ')}
            hint="Such as 14, 10, 7. The last number repeats."
          />
          <Field name="mostReminders" type="number" value={chase.mostReminders} />
          <Choice name="stopAtCutOff" checked={chase.stopAtCutOff}>
            Stop after the cut-off in the practice's policy
          </Choice>
          <fieldset>
            <legend>{LABELS.weekdays}</legend>
            <div class="cluster">
              {WEEKDAYS.map((weekday) => (
                <Choice
                  key={weekday}
                  name="weekdays"
                  value={weekday}
                  checked={chase.weekdays.includes(weekday)}
                >
                  {capitalised(weekday.toLowerCase())}
                </Choice>
              ))}
            </div>
          </fieldset>
          <div class="pair">
            <Field name="startHour" type="number" value={chase.startHour} />
            <Field name="endHour" type="number" value={chase.endHour} />
          </div>
          <Field
            name="closedDays"
            value={chase.closedDays.join(', ')}
            hint="Bank holidays, such as 2026-12-25, 2026-12-28."
          />
        </fieldset>
      </Card>
      <ErrorNotice error={saving.error} />
      <div>
        {isAdmin ? (
          <Button look="primary" busy={saving.busy}>
            Save
          </Button>
        ) : (
          <p class="muted">Only an admin can change these.</p>
        )}
      </div>
    </form>
  )
}

function Field({
  name,
  type = 'text',
  value,
  hint,
}: {
  name: string
  type?: 'text' | 'email' | 'number'
  value: string | number
  hint?: string
}) {
  return (
    <label class="field">
      {LABELS[name]}
      <input name={name} type={type as 'text'} defaultValue={String(value)} required={type === 'number'} />
      {hint && <small class="muted">{hint}</small>}
    </label>
  )
}

function Choice({
  name,
  value,
  checked,
  children,
}: {
  name: string
  value?: string
  checked: boolean
  children: ComponentChildren
}) {
  return (
    <label class="choice">
      <input type="checkbox" name={name} value={value} defaultChecked={checked} />
      {children}
    </label>
  )
}

async function save(form: FormData): Promise<void> {
  const text = (name: string) => String(form.get(name) ?? '').trim()
  const list = (name: string, pattern: RegExp, example: string) => {
    const parts = text(name)
      .split(/[\s,]+/)
      .filter(Boolean)
    if (parts.every((part) => pattern.test(part))) return parts
    throw new Error(`${LABELS[name]}: enter a list such as ${example}.`)
  }
  const input: SetPracticeInput = {
    name: text('name') || null,
    replyTo: text('replyTo') || null,
    chase: {
      enabled: form.has('enabled'),
      firstRequestYears: form.getAll('firstRequestYears').map(String),
      intervalDays: list('intervalDays', /^\d{1,4}$/, '14, 10, 7').map(Number),
      mostReminders: Number(text('mostReminders')),
      stopAtCutOff: form.has('stopAtCutOff'),
      weekdays: WEEKDAYS.filter((weekday) => form.getAll('weekdays').includes(weekday)),
      startHour: Number(text('startHour')),
      endHour: Number(text('endHour')),
      closedDays: list('closedDays', /^\d{4}-\d\d-\d\d$/, '2026-12-25, 2026-12-28'),
    },
  }
  const { userErrors } = (await request(SetPracticeDocument, { input })).payload
  const labelOf = (field: string | null) =>
    LABELS[field?.replace(/^chase\.|\[\d+\]$/g, '') ?? ''] ?? 'The settings'
  if (userErrors.length > 0)
    throw new Error(userErrors.map(({ field, message }) => `${labelOf(field)}: ${message}.`).join('\n'))
  announce('Saved.')
}
