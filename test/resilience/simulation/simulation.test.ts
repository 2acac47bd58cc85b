import { describe, expect, it } from 'vitest'
import { SeededRandom } from '../../../bench/random.js'
import { uk } from '../../kit/reports.js'
import { neededPapers, papersLacking } from './papers.js'
import { simulate } from './simulate.js'
import { trueYear } from './true-years.js'

const SEED = Number(process.env.TEST_SEED ?? 1)
const CLIENTS = 1_000
const TIME_LIMIT_MS = 600_000

describe('invented clients with a hidden true year', () => {
  it(
    'all reach ready, and none before every paper that their year needs is in',
    () => {
      const outcomes = Array.from({ length: CLIENTS }, (_, nth) => simulate(SEED, nth))
      const failed = outcomes.filter(({ ready, faults }) => !ready || faults.length > 0)
      expect(failed.map(({ nth, faults }) => `${nth}: ${faults.join('; ') || 'never ready'}`)).toEqual([])

      const mean = (key) => (outcomes.reduce((sum, outcome) => sum + outcome[key], 0) / CLIENTS).toFixed(1)
      console.info(
        `A client's means: ${mean('questions')} questions, ${mean('rounds')} rounds, ${mean('papers')} papers sent, ${mean('staffTasks')} tasks for staff.`,
      )
    },
    TIME_LIMIT_MS,
  )

  it('are judged by a check that notices a missing paper', () => {
    const years = Array.from({ length: 20 }, (_, nth) => trueYear(uk, new SeededRandom(SEED, nth)))
    const lacking = years.map((truth) => [...new Set(papersLacking(uk, truth, truth))])
    expect(lacking).toEqual(years.map((truth) => [...neededPapers(uk, truth).keys()]))
    expect(lacking.flat().length).toBeGreaterThan(20)
  })
})
