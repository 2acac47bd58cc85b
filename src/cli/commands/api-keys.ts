import { type Command, InvalidArgumentError, Option } from 'commander'
import { SCOPES, type Scope } from '../../service/caller.js'
import { table } from '../layout.js'
import { dataOption, type SettingOptions, tenantOption } from '../options.js'
import type { Terminal } from '../terminal.js'
import { withContext } from '../with-context.js'

interface CreateOptions extends SettingOptions {
  readonly scope: Scope
  readonly taxpayer?: string
  readonly days?: number
}

const DAY_MS = 24 * 60 * 60_000

function parseDays(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Expected a whole number from 1 to 9999.')
}

export function apiKeysCommand(program: Command, terminal: Terminal): void {
  const group = program.command('api-keys').description('manage the keys that agents and apps sign in with')
  const command = (name: string) => group.command(name).addOption(dataOption()).addOption(tenantOption())
  const useCases = () => import('../../service/admin/api-keys.js')

  command('create')
    .description('make a key, and print it: it is never shown again')
    .argument('<name>', 'what it is for')
    .addOption(new Option('--scope <scope>', 'each includes those before it').choices(SCOPES).default('read'))
    .option('--taxpayer <id>', 'tie it to one taxpayer')
    .option('--days <number>', 'make it expire after this many days', parseDays)
    .action((name: string, options: CreateOptions) =>
      withContext(options, terminal, async (context) => {
        const { createApiKey } = await useCases()
        const { key, token } = await createApiKey(context, {
          name,
          scope: options.scope,
          taxpayerId: options.taxpayer,
          expiresAt: options.days ? new Date(context.now().getTime() + options.days * DAY_MS) : undefined,
        })
        terminal.warn(
          `Made key ${key.id} for the tenant ${key.tenant}. Keep it now: it cannot be shown again.`,
        )
        terminal.print(token)
      }),
    )

  command('list')
    .description("list the tenant's keys, revoked ones included")
    .action((options: SettingOptions) =>
      withContext(options, terminal, async (context) => {
        const keys = await (await useCases()).everyApiKey(context)
        const rows = keys.map((key) => [
          key.id,
          key.name,
          key.scope,
          key.taxpayerId ?? '-',
          key.createdAt,
          key.revokedAt ?? '-',
          key.expiresAt ?? '-',
        ])
        terminal.print(table([['ID', 'NAME', 'SCOPE', 'TAXPAYER', 'CREATED', 'REVOKED', 'EXPIRES'], ...rows]))
      }),
    )

  command('revoke')
    .description('stop a key from working, at once and on every replica')
    .argument('<id>', 'as `list` shows it')
    .action((id: string, options: SettingOptions) =>
      withContext(options, terminal, async (context) => {
        const key = await (await useCases()).revokeApiKey(context, id)
        terminal.print(`Revoked key ${key.id}.`)
      }),
    )
}
