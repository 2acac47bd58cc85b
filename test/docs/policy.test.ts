import { cpSync } from 'node:fs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { packagePath } from '../../src/package-path.js'
import { loadPolicy } from '../../src/policy/load.js'
import { folderWith, runCommand } from '../kit/command.js'
import { save } from '../kit/policy-folder.js'
import { blocksOf } from './pages.js'

/** A YAML example names its file in a comment on its first line. */
function saveExample(dir: string, yaml: string) {
  save(dir, { [yaml.slice('# '.length, yaml.indexOf('\n'))]: yaml })
}

async function copyOfShipped() {
  const at = await folderWith()
  cpSync(packagePath('policy'), at('live'), { recursive: true })
  return at
}

describe('the policy pages', () => {
  it('walk through a change that gives the output they show', async () => {
    const at = await copyOfShipped()
    const home = process.cwd()
    process.chdir(at(''))
    onTestFinished(() => process.chdir(home))
    await runCommand(['import', ...['T-001.yaml', 'T-002.yaml'].map((name) => packagePath('samples', name))])

    const printed: string[] = []
    for (const { language, body } of blocksOf('docs/changing-policy.md')) {
      if (language === 'yaml') saveExample('.', body)
      if (language !== 'console') continue
      for (const step of body.split(/^\$ /m).slice(1)) {
        const [line = '', ...shown] = step.trimEnd().split('\n')
        const [program, ...args] = line.split(' ')
        if (program === 'cp') {
          cpSync(args.at(-2) ?? '', args.at(-1) ?? '', { recursive: true })
          continue
        }
        const { code, stdout } = await runCommand(args)
        expect([line, code]).toEqual([line, 0])
        for (const part of shown.join('\n').split('...')) expect(squeezed(stdout)).toContain(squeezed(part))
        printed.push(stdout)
      }
    }
    expect(printed).toHaveLength(5)
  })

  it('show an overlay that loads, and a scenario that holds', async () => {
    const dir = (await copyOfShipped())('live')
    const examples = ['docs/policy.md', 'docs/policy-tools.md']
      .flatMap(blocksOf)
      .filter((it) => it.language === 'yaml')
    for (const { body } of examples) saveExample(dir, body)
    expect(examples).toHaveLength(3)
    expect((await runCommand(['policy', 'validate', '--policy', dir])).code).toBe(0)
  })

  it('show conditions that compile', async () => {
    const dir = (await copyOfShipped())('live')
    const conditions = blocksOf('docs/conditions.md').flatMap(({ body }) => body.split('\n'))
    const facts = conditions.map((derive, at) => ({
      id: `example${at}`,
      of: ['Employment'],
      label: 'x',
      derive,
    }))
    save(dir, { 'overrides/acme.yaml': JSON.stringify({ facts }) })
    expect((await loadPolicy({ dir, tenant: 'acme', taxYear: '2024-25' })).facts.has('example5')).toBe(true)
  })
})

function squeezed(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
