import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { describe, expect, it } from 'vitest'
import { packagePath } from '../../src/package-path.js'

/** From the top down. A part may import from any row below its own, and from nothing beside or above it. */
const LAYERS = [
  ['cli', 'library'],
  ['http'],
  ['graphql'],
  ['service'],
  ['store', 'guidance', 'intake'],
  ['coverage', 'migrations'],
  ['policy'],
  ['values'],
  ['errors', 'package-path'],
]

/** Each module's text, by its path with no extension. */
type Modules = Record<string, string>

const withoutExtension = (path: string) => path.replace(/\.[jt]sx?$/, '')
const partOf = (module: string) => module.replace(/^src\//, '').split('/')[0]
const rowOf = (module: string) => LAYERS.findIndex((row) => row.includes(partOf(module)))

/** Of every kind: values, types, re-exports and those made on use. */
function importsOf(modules: Modules, module: string): string[] {
  const found = modules[module]?.matchAll(/\b(?:from|import)\s*\(?\s*'(\.[^']*)'/g) ?? []
  return Array.from(found, ([, path]) => withoutExtension(posix.join(module, '..', path)))
}

/** A part in no row, such as the console, which is a client like any other, may share nothing. */
function wrongWay(modules: Modules): string[] {
  return Object.keys(modules).flatMap((from) =>
    importsOf(modules, from)
      .filter((to) => partOf(to) !== partOf(from) && (rowOf(from) < 0 || rowOf(to) <= rowOf(from)))
      .map((to) => `${from} -> ${to}`),
  )
}

function cycles(modules: Modules): string[] {
  const done = new Set<string>()
  function visit(module: string, trail: string[]): string[] {
    if (trail.includes(module)) return [[...trail.slice(trail.indexOf(module)), module].join(' -> ')]
    if (done.has(module)) return []
    done.add(module)
    return importsOf(modules, module).flatMap((next) => visit(next, [...trail, module]))
  }
  return Object.keys(modules).flatMap((module) => visit(module, []))
}

describe('the imports of the source', () => {
  const paths = ['src', 'migrations'].flatMap((top) =>
    readdirSync(packagePath(top), { recursive: true }).map((path) => `${top}/${path}`.replaceAll('\\', '/')),
  )
  const source = Object.fromEntries(
    paths
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => [withoutExtension(path), readFileSync(packagePath(path), 'utf8')]),
  )

  it('point one way', () => {
    expect(new Set(Object.keys(source).map(partOf))).toEqual(
      new Set([...LAYERS.flat(), 'console', 'client-page']),
    )
    expect(wrongWay(source)).toEqual([])
  })

  it('make no cycle, even of types', () => {
    expect(cycles(source)).toEqual([])
  })
})

describe('the check on imports', () => {
  it.each([
    ['upwards', 'src/policy/a', "import { b } from '../coverage/b.js'"],
    ['upwards, of a type', 'src/store/a', "import type {\n  B,\n} from '../service/b.js'"],
    ['upwards, on use', 'src/service/x/a', "const b = await import('../../http/b.js')"],
    ['sideways', 'src/intake/a', "export * from '../store/b.js'"],
    ['from the console', 'src/console/a', "import '../values/b.js'"],
    ['of the console', 'src/http/a', "import '../console/b.js'"],
    ['of a test', 'src/cli/a', "import '../../test/kit/b.js'"],
  ])('refuses one %s', (_, module, text) => {
    expect(wrongWay({ [module]: text })).toHaveLength(1)
  })

  it('names a cycle', () => {
    const modules = { a: "import './b.js'", b: "import './c.js'", c: "import type { B } from './b.js'" }
    expect(cycles(modules)).toEqual(['b -> c -> b'])
  })
})
