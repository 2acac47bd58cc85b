import { DATE } from './written/dates.js'

const DATES = new RegExp(DATE, 'gi')

/** A number that stands on its own, and not inside a reference. Its pence may follow a space, as in a form's boxes. */
const NUMBER =
  /(?<![\w.,/])(?:GBP)?(\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d\d?)|(?= (\d\d)(?![\w.,/])))?(?![\d/%]|[.,]\d|[a-z]{3})/gi

/** Says whether a page's text has an amount, with or without its sign. Part of a date or a longer number is not it. */
export function showsAmount(text: string, pounds: number): boolean {
  const wanted = Math.abs(pounds)
  return [...text.replace(DATES, '\n').matchAll(NUMBER)].some(([, whole = '', pence, boxed]) =>
    [pence ?? '0', boxed].some((each) => each && Number(`${whole.replaceAll(',', '')}.${each}`) === wanted),
  )
}
