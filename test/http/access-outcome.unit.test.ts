import { expect, it } from 'vitest'
import { answerOf, outcome } from './access-outcome.js'

const json = (text: string, status = 200) =>
  new Response(text, { status, headers: { 'content-type': 'application/json' } })

it.each([
  ['let in', json('{"data":{"caller":{}}}')],
  ['let in', json('{"type":"/errors/not-found"}', 404)],
  ['forbidden', json('{"errors":[{"extensions":{"code":"forbidden"}}]}')],
  ['an empty answer (200)', json('')],
  ['a cut-off answer (200)', json('{"errors":[{"extensions":{"code":"forb')],
  ['a bare 503', json('{"type":"/errors/store-unavailable"}', 503)],
])('the access test takes an answer as %s', async (wanted, response) => {
  expect(outcome(await answerOf(response))).toBe(wanted)
})

it('the access test does not take a stream that ends unopened as let in', async () => {
  const ended = new Response('', { headers: { 'content-type': 'text/event-stream' } })
  expect(outcome(await answerOf(ended, true))).toBe('an empty answer (200)')
})
