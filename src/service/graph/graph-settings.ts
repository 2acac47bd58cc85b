import { GatewayError } from '../../errors.js'
import type { GraphSettings } from '../../store/neo4j/graph.js'
import type { Settings } from '../settings.js'

/** Returns undefined if no Neo4j is configured. */
export function graphSettings(settings: Settings): GraphSettings | undefined {
  if (!settings.neo4jUri) return undefined
  return {
    uri: settings.neo4jUri,
    username: settings.neo4jUsername,
    password: settings.neo4jPassword ?? '',
    database: settings.neo4jDatabase,
    readOnly: settings.neo4jReadOnly,
    timeoutMs: settings.neo4jTimeoutSeconds * 1000,
  }
}

/** `subject` reads as the start of a sentence. */
export function needsNeo4j(subject: string): GatewayError {
  const message = `${subject} needs Neo4j. Set NEO4J_URI, NEO4J_USERNAME and NEO4J_PASSWORD.`
  return new GatewayError('not-configured', message)
}
