import { posix } from 'node:path'
import { GatewayError } from '../../errors.js'
import { quote } from '../../values/faults.js'
import { suggest } from '../../values/suggest.js'
import { readTaxYear, type TaxYear } from '../../values/tax-year.js'
import { TENANT_ID } from '../../values/tenant.js'
import { childOf, dataOf } from '../../values/tree.js'
import { type Diagnostic, inFile, PolicyError } from '../diagnostic.js'
import type { Policy } from '../policy.js'
import { BASELINE, FLAG_FILE, FORM_BOXES, type PolicyFiles } from './files.js'
import { type BoxRegistry, parseFormBoxes } from './form-boxes.js'
import { forYear, type Layer, listedUnder, parseLayer } from './layers.js'
import { without } from './merge.js'

/** A file whose name is no tenant's id, such as `Acme.yaml`, is left a stray for validation to report. */
const TENANT_FILE = new RegExp(`^overrides/(${TENANT_ID})\\.yaml$`)
const YEAR_FILE = /^coverage\.([^./]+)\.(\d{4}-\d{2})\.yaml$/

export function unknownTaxYear(taxYear: TaxYear, taxYears: readonly TaxYear[]): GatewayError {
  const message = `There is no policy for the tax year ${quote(taxYear)}. The years are ${taxYears.join(', ')}.`
  return new GatewayError('unknown-tax-year', message)
}

/** Which policy is wanted from a folder. */
export interface Selection {
  readonly taxYear: TaxYear
  readonly tenant?: string
  /** The feature flags that are on. A flag that has no file in the folder is ignored. */
  readonly flags?: readonly string[]
}

/** A folder's parsed files, which the next reading of the folder reuses where their text is unchanged. */
export type ParsedFiles = Pick<PolicyFolder, 'parsed' | 'registry' | 'definitions'>

/** Knows what each file of a policy folder is for. A file is parsed when first needed, and once. */
export class PolicyFolder {
  /** Earliest first. */
  readonly taxYears: readonly TaxYear[]
  /** File paths by tenant, and by flag. */
  readonly tenants: ReadonlyMap<string, string>
  readonly flags: ReadonlyMap<string, string>
  readonly registry: BoxRegistry
  /** The definitions that the build has already checked, keyed by policy hash. */
  readonly definitions: ReadonlyMap<string, Policy['definition']>
  private readonly yearFiles = new Map<TaxYear, string>()
  private readonly baseline: readonly Layer[]
  /** The files that have been needed so far. */
  readonly parsed = new Map<string, Layer>()

  /**
   * A file whose text is as in `before` is not parsed again.
   *
   * @throws PolicyError when the baseline or the box registry cannot even be parsed.
   */
  constructor(
    readonly files: PolicyFiles,
    before?: ParsedFiles,
  ) {
    for (const [file, layer] of before?.parsed ?? []) {
      if (layer.diagnostics.length === 0 && layer.text === files.get(file)) this.parsed.set(file, layer)
    }
    this.definitions = before?.definitions ?? new Map()
    const diagnostics: Diagnostic[] = []
    const main = this.layer(BASELINE)
    const own = { ...main, trees: main.trees.map((tree) => without(tree, 'include', 'tax_years')) }
    this.baseline = [...this.includedBy(main, diagnostics), own]
    this.registry = this.readRegistry(diagnostics, before?.registry)
    this.tenants = this.named(TENANT_FILE)
    this.flags = this.named(FLAG_FILE)
    this.taxYears = this.findYears(main, diagnostics)
    diagnostics.push(...this.baseline.flatMap((layer) => layer.diagnostics))
    if (diagnostics.length === 0 && this.taxYears.length === 0) {
      diagnostics.push(
        inFile(BASELINE, 'no tax years: add coverage.{jurisdiction}.{year}.yaml, or tax_years'),
      )
    }
    if (diagnostics.length === 0) return
    const overlays = [...this.yearFiles.values(), ...this.flags.values()]
    throw new PolicyError([...diagnostics, ...overlays.flatMap((file) => this.layer(file).diagnostics)])
  }

  /**
   * Gives the layers in merge order: baseline, year, tenant, any draft of the tenant's, then flags by name.
   *
   * @throws GatewayError `unknown-tax-year`
   */
  layersFor({ taxYear, tenant, flags = [] }: Selection, draft?: Layer): Layer[] {
    if (!this.taxYears.includes(taxYear)) throw unknownTaxYear(taxYear, this.taxYears)
    const layers = (...files: (string | undefined)[]) =>
      files.flatMap((file) => (file ? this.layer(file) : []))
    const overlays = [
      ...layers(tenant && this.tenants.get(tenant)),
      ...(draft ? [draft] : []),
      ...layers(...this.active(flags).map((flag) => this.flags.get(flag))),
    ]
    return [
      ...this.baseline,
      ...layers(this.yearFiles.get(taxYear)),
      ...overlays.map((layer) => forYear(layer, taxYear, this.taxYears)),
    ]
  }

  /** Says whether a file is a year's, a tenant's or a flag's overlay, and leaves a section of the policy alone. */
  isOverlayWithout(section: string, file: string): boolean {
    const isOverlay = [this.yearFiles, this.tenants, this.flags].some((files) =>
      [...files.values()].includes(file),
    )
    return isOverlay && !this.layer(file).trees.some(({ entries }) => entries.has(section))
  }

  /** Lists every policy in the folder: each year alone, for each tenant, and with each flag on. */
  selections(): Selection[] {
    return this.taxYears.flatMap((taxYear) => [
      { taxYear },
      ...[...this.tenants.keys()].map((tenant) => ({ taxYear, tenant })),
      ...[...this.flags.keys()].map((flag) => ({ taxYear, flags: [flag] })),
    ])
  }

  /** Files that are part of no policy, such as an overlay saved as `.yml`. */
  strays(): string[] {
    const overlays = [this.yearFiles, this.tenants, this.flags].flatMap((files) => [...files.values()])
    const used = new Set([FORM_BOXES, ...this.baseline.map(({ file }) => file), ...overlays])
    return [...this.files.keys()].filter((file) => !used.has(file))
  }

  /** Those of `flags` that have a fragment, in the order they are merged. */
  active(flags: readonly string[]): string[] {
    return [...this.flags.keys()].filter((flag) => flags.includes(flag))
  }

  private layer(file: string): Layer {
    const layer =
      this.parsed.get(file) ?? parseLayer(file, this.files.get(file) ?? inFile(file, 'no such file'))
    this.parsed.set(file, layer)
    return layer
  }

  private includedBy(main: Layer, diagnostics: Diagnostic[]): Layer[] {
    return listedUnder('include', main, diagnostics).flatMap(({ value, at }) => {
      const file = posix.normalize(String(value).replaceAll('\\', '/'))
      if (this.files.has(file)) return this.layer(file)
      const message = `no YAML file ${quote(value)} inside the policy folder`
      diagnostics.push({ ...at, field: 'include', message, suggestion: suggest(file, this.files.keys()) })
      return []
    })
  }

  private readRegistry(diagnostics: Diagnostic[], before?: BoxRegistry): BoxRegistry {
    const text = this.files.get(FORM_BOXES) ?? inFile(FORM_BOXES, 'no such file')
    if (before?.text === text) return before
    try {
      if (typeof text === 'string') return parseFormBoxes(text)
      diagnostics.push(text)
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error
      diagnostics.push(...error.diagnostics)
    }
    return { text: '', byYear: new Map(), diagnostics: [] }
  }

  private named(pattern: RegExp): Map<string, string> {
    const matches = [...this.files.keys()].map((file) => pattern.exec(file))
    return new Map(matches.flatMap((match) => (match?.[1] ? [[match[1], match[0]]] : [])))
  }

  private findYears(main: Layer, diagnostics: Diagnostic[]): TaxYear[] {
    const declared = this.baseline.flatMap(({ trees }) => childOf(trees[0], 'jurisdiction') ?? []).at(-1)
    for (const file of this.files.keys()) {
      const [, jurisdiction, year] = YEAR_FILE.exec(file) ?? []
      if (!year || (declared && jurisdiction !== dataOf(declared))) continue
      if (readTaxYear(year)) this.yearFiles.set(year, file)
      else
        diagnostics.push(inFile(file, `expected a tax year such as 2024-25 in the name, got ${quote(year)}`))
    }
    const years = new Set(this.yearFiles.keys())
    for (const { value, at } of listedUnder('tax_years', main, diagnostics)) {
      const year = readTaxYear(String(value))
      const message = `expected a tax year such as 2024-25, got ${quote(value)}`
      if (year) years.add(year)
      else diagnostics.push({ ...at, field: 'tax_years', message })
    }
    return [...years].sort()
  }
}
