/** One comparison, both sides of it taken in the same run. */
export interface Result {
  readonly work: string
  readonly against: string
  /** The unit of both figures. */
  readonly unit: string
  readonly product: number
  readonly baseline: number
  /** Bounds on the product's figure divided by the baseline's. */
  readonly target?: { readonly least: number } | { readonly most: number }
}

export function resultText(row: string, { work, against, unit, product, baseline, target }: Result): string {
  const ratio = product / baseline
  return [
    `\n[${row}] ${work}: ${figure(product)} ${unit}`,
    `  against ${against}: ${figure(baseline)} ${unit}`,
    `  ratio ${figure(ratio)}${target ? verdict(ratio, target) : ''}`,
  ].join('\n')
}

function verdict(ratio: number, target: NonNullable<Result['target']>): string {
  const [bound, holds] =
    'least' in target
      ? [`at least ${target.least}`, ratio >= target.least]
      : [`at most ${target.most}`, ratio <= target.most]
  return `, target ${bound}: ${holds ? 'met' : 'MISSED'}`
}

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 })
}
