import type { CaseFile } from '../../coverage/case-file/format.js'
import { parseCaseFile } from '../../coverage/case-file/parse.js'
import { GatewayError, invalidInput } from '../../errors.js'
import { decodeText } from '../../values/text.js'
import { bytesAt } from '../plumbing/bytes-at.js'

const PAPER_NAME = /\.(pdf|png|jpe?g)$/i

/** Reads a JSON or YAML file of one case file, or of a list of them. A refusal names the file and the entry. */
export async function caseFilesAt(path: string): Promise<CaseFile[]> {
  const bytes = await bytesAt(path)
  if (PAPER_NAME.test(path)) {
    const message = `${path} is a paper, not a case file in JSON or YAML. To add it to a case file, use \`upload\`.`
    throw new GatewayError('invalid-input', message)
  }
  const data = await parse(decodeText(bytes, path), path)
  const entries: unknown[] = Array.isArray(data) ? data : [data]
  return entries.map((entry, at) => {
    try {
      return parseCaseFile(entry)
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error
      const place = Array.isArray(data) ? `${path}, entry ${at + 1}` : path
      throw new GatewayError(error.code, `${place}: ${error.message}`, { faults: error.faults })
    }
  })
}

/** JSON is YAML too, but its own parser is far faster. The YAML reader gives a fault its line. */
async function parse(text: string, path: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch (error) {
    if (/\.json$/i.test(path) && text.trim()) throw notJson(text, path, error)
    return (await import('../../values/yaml.js')).readYaml(text, path)
  }
}

function notJson(text: string, path: string, error: unknown): GatewayError {
  // The parser names no position for some faults, and a comment is the usual one.
  const outsideStrings = text.replace(/"(?:[^"\\\n]|\\.)*"/g, (string) => '"'.repeat(string.length))
  const slip = /\/[/*]|,(?=\s*[\]}])/.exec(outsideStrings)
  const [, said = '', position] =
    /^(.*?)(?: in JSON at position (\d+)|, \.*"|$)/s.exec((error as Error).message) ?? []
  const at = slip?.index ?? (position === undefined ? undefined : Number(position))
  const why = slip ? `JSON allows no ${slip[0] === ',' ? 'comma after the last entry' : 'comments'}` : said
  const field = at === undefined ? 'JSON' : `line ${text.slice(0, at).split('\n').length}`
  return invalidInput(path, [{ field, message: `${why}.` }])
}
