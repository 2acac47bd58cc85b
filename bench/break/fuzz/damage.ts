import type { SeededRandom } from '../../random.js'

/** Values at the edge of what a field or a cell might hold. */
export const ODD_VALUES = [
  ...['', ' ', '0', '-0', '-1', '0.001', '1e309', '1e21', '99999999999999999', '.nan', '.inf', '0x1F'],
  ...['null', '~', 'true', 'no', '[]', '{}', '[[]]', '[null]', '{ id: x }', '""', '*a', '&a', '!x', '{x}'],
  ...['__proto__', 'constructor', 'toString', '{ __proto__: 1 }', '"{constructor}"', '$&', '(', '(a+)+$'],
  ...['0000-00-00', '2025-02-29', '0001-01-01', '9999-12-31', '02-29', '31/02/2025', '9999-00', '1999-00'],
  ...['end + 999999999 days', '£', '(£)', '1,2,3', '#REF!', '=A1', 'x'.repeat(70_000), '9'.repeat(400)],
  ...['\0', '"\\0"', '"\\ud800"', '\u202e', '\u00a0', '\ufeff', '😀', 'İ'],
  ...['GA190000', '1048576', '('.repeat(500_000), `"1${'\n'.repeat(500_000)}1"`],
]

export const YAML_VALUE =
  /(?<=: |- |\[|, )(?:[^\s,:[\]{}][^,:[\]{}\n]{0,200}|\[[^\]\n]{0,200}\])(?=[,\]}\n])/g
export const CSV_CELL = /[^,\n]+/g

const MARKS = [...'"\',;:|\t\r\n #-[]{}()<>&\\']

/** Applies `change` once or twice in most runs, and many times in a few. */
export function repeatedly<T>(random: SeededRandom, start: T, change: (value: T) => T): T {
  const changed = change(start)
  return random.chance(0.45) ? repeatedly(random, changed, change) : changed
}

/** Puts something else in the place of one match of `pattern`. */
export function replaceOne(
  random: SeededRandom,
  text: string,
  pattern: RegExp,
  other: (all: string[]) => string,
): string {
  const matches = [...text.matchAll(pattern)]
  if (matches.length === 0) return text
  const { index, 0: found } = random.pick(matches)
  return text.slice(0, index) + other(matches.map(([each]) => each)) + text.slice(index + found.length)
}

/** `values` matches the format's values. Most damage goes there, so that the text still parses and gets further. */
export function damageText(random: SeededRandom, original: string, values: RegExp): string {
  const odd = (text: string) => replaceOne(random, text, values, () => random.pick(ODD_VALUES))
  const swapped = (text: string) => replaceOne(random, text, values, (all) => random.pick(all))
  const lineOf = (text: string, other: (all: string[]) => string) =>
    replaceOne(random, text, /^.*\n/gm, other)
  const changes = [
    ...[odd, odd, odd, swapped, swapped],
    (text: string) =>
      replaceOne(random, text, /\w+/g, (all) => random.pick(random.chance(0.7) ? all : ODD_VALUES)),
    (text: string) =>
      replaceOne(random, text, /\d+/g, () => String(random.between(0, 10 ** random.between(1, 12)))),
    (text: string) => lineOf(text, () => ''),
    (text: string) =>
      lineOf(text, (all) =>
        random
          .pick(all)
          .slice(-300)
          .repeat(random.pick([1, 2, 300])),
      ),
    (text: string) => {
      const at = random.between(0, text.length)
      const noise = random.pick(MARKS).repeat(random.pick([1, 1, 1, 50_000]))
      return text.slice(0, at) + (random.chance(0.2) ? '' : noise + text.slice(at))
    },
  ]
  return repeatedly(random, original, (text) => random.pick(changes)(text))
}

/** Corrupts bytes as a bad disk or a broken download would. */
export function damageBytes(random: SeededRandom, original: Uint8Array): Uint8Array {
  return repeatedly(random, original, (bytes) => {
    const at = random.between(0, bytes.length)
    return random.chance(0.2)
      ? bytes.slice(0, at)
      : Uint8Array.from(bytes).fill(random.between(0, 255), at, at + 2)
  })
}
