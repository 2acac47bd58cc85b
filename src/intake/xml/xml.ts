import { Parser } from 'htmlparser2'
import { GatewayError } from '../../errors.js'

/** Names have no namespace prefix, since each program chooses its own. */
export interface XmlElement {
  readonly name: string
  readonly attributes: Readonly<Record<string, string>>
  readonly children: XmlElement[]
  /** This is the element's own text, without its children's. */
  text: string
}

/** Real documents nest far less deeply than this, and code that walks the tree recurses. */
const DEEPEST = 100

const localName = (name: string) => name.slice(name.indexOf(':') + 1)
const malformed = (why: string) => new GatewayError('invalid-input', `The XML ${why}.`)

/**
 * Parses a document into its root element. The parser has no means to fetch or expand an entity, and
 * a document that declares any is refused.
 *
 * @throws GatewayError `invalid-input` if it is cut short, badly nested, or has a DOCTYPE.
 */
export function parseXml(text: string): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '' }
  const open = [top]
  const parser: Parser = new Parser(
    {
      onprocessinginstruction(name) {
        if (/^!doctype/i.test(name)) throw malformed('has a DOCTYPE, which is not allowed')
      },
      onopentag(name, given) {
        if (open.length > DEEPEST) throw malformed('is nested too deeply')
        const attributes = Object.fromEntries(
          Object.entries(given).map(([key, value]) => [localName(key), value]),
        )
        const element = { name: localName(name), attributes, children: [], text: '' }
        open.at(-1)?.children.push(element)
        open.push(element)
      },
      ontext(run) {
        const element = open.at(-1)
        if (element) element.text += run
      },
      onclosetag(_, implied) {
        const closesItself = text.startsWith('/>', parser.endIndex - 1)
        if (implied && !closesItself) throw malformed('has an element that is never closed')
        open.pop()
      },
    },
    { xmlMode: true },
  )
  parser.write(text)
  const [root] = top.children
  if (!root || open.length > 1) throw malformed('is cut short')
  return root
}

/** The elements at a path of names such as `Party/PartyName/Name`, in document order. */
export function allAt(element: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (parents, name) => parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
      element ? [element] : [],
    )
}

/** The text at the first of the paths that has any. */
export function textAt(element: XmlElement | undefined, ...paths: string[]): string | undefined {
  const texts = paths
    .flatMap((path) => allAt(element, path))
    .map(({ text }) => text.replace(/\s+/g, ' ').trim())
  return texts.find(Boolean)
}
