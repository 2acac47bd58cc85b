import { describe, onTestFinished } from 'vitest'
import { has, newDatabase } from '../kit/services.js'
import { describeReleasedStores } from './released-stores.js'

describe('a SQLite data folder', () => {
  describeReleasedStores('data', async () => ({}))
})

describe.runIf(has.postgres)('a Postgres database', () => {
  describeReleasedStores('postgres', async () => {
    const { url, drop } = await newDatabase()
    onTestFinished(drop)
    return { DATABASE_URL: url }
  })
})
