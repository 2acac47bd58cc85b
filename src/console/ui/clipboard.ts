import { announce } from './toasts.js'

/** Copies text and, if it is given, HTML, so that an email keeps a list and a plain text box still works. */
export async function copy(what: string, { text, html }: { text: string; html?: string }): Promise<void> {
  const part = (type: string, content?: string) => content && { [type]: new Blob([content], { type }) }
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ ...part('text/plain', text), ...part('text/html', html) }),
    ])
  } catch {
    throw new Error(`The browser would not copy it. Select the ${what.toLowerCase()} and copy it yourself.`)
  }
  announce(`${what} copied.`)
}
