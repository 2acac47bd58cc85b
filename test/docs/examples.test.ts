import { describe, expect, it } from 'vitest'
import { hasProgram } from '../kit/programs.js'
import { has } from '../kit/services.js'
import { startDemo } from './demo.js'
import { type Block, blocksOf, PAGES } from './pages.js'
import { commandsIn } from './shell.js'

/** A shell example that matches one of these is not run here. Every other one is. */
const NOT_RUN = {
  'builds or installs the package, as CI itself does': /^npm /m,
  'serves until it is stopped': /coverage-gateway serve/,
  'needs Docker': /^docker /m,
  'needs Qdrant': /QDRANT_URL/,
  'writes to the part of the graph that all tests share': /graph load/,
  "is another program's": /^(pg_dump|openssl) /m,
}

/** How GraphQL, its payloads and MCP say no under a status of 200. */
const REFUSAL = /"(errors|userErrors)":\[\{|"isError":true|"error":\{/

const hasCurl = hasProgram('curl')

const isRun = ({ language, body }: Block) =>
  language === 'graphql' ||
  (language === 'sh' &&
    !Object.values(NOT_RUN).some((it) => it.test(body)) &&
    (hasCurl || !/^curl /m.test(body)))

describe("the manual's examples, in order, on a fresh demo", () => {
  for (const page of PAGES.filter((each) => blocksOf(each).some(isRun))) {
    const store = page === 'docs/graph.md' ? 'neo4j' : 'sqlite'

    it.runIf(store === 'sqlite' || has.neo4j)(`work in ${page}`, async () => {
      const { admin, run } = await startDemo(store)
      const blocks = blocksOf(page)
      for (const [at, block] of blocks.entries()) {
        if (!isRun(block)) continue
        if (block.language === 'sh') {
          for (const words of commandsIn(block.body))
            expect(await run(words), block.body).not.toMatch(REFUSAL)
          continue
        }
        const answer = await admin.graphql(block.body)
        expect(JSON.stringify(answer), block.body).not.toMatch(REFUSAL)
        expect(Object.values(answer.data), block.body).not.toContain(null)
        const shown = blocks[at + 1]
        if (shown?.language === 'json' && /^\{\s*"data"/.test(shown.body))
          expect(answer).toEqual(JSON.parse(shown.body))
      }
    })
  }

  it("include the README's query, with its answer", () => {
    expect(
      blocksOf('README.md')
        .map(({ language }) => language)
        .join(' '),
    ).toContain('graphql json')
  })

  it('would fail for a bad flag, a missing route or a curl with no address', async () => {
    const { run } = await startDemo('sqlite')
    await expect(run(['coverage-gateway', 'check', '--nonsense'])).rejects.toThrow('unknown option')
    await expect(run(['curl', '--version'])).rejects.toThrow('the only address')
    if (hasCurl) await expect(run(['curl', 'localhost:8000/nowhere'])).rejects.toThrow('404')
  })
})
