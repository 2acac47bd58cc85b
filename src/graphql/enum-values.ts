/** Gives an enum's values from the domain's own words, each named in capitals and with its description. */
export function enumValues<Value extends string>(
  descriptions: Record<Value, string>,
): Record<string, { value: Value }> {
  const values = Object.entries<string>(descriptions).map(([value, description]) => [
    value.toUpperCase().replaceAll('-', '_'),
    { value, description },
  ])
  return Object.fromEntries(values)
}
